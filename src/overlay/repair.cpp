// Making geometries valid.
#include "arrangement/arrangement.h"
#include "geometry/has_length.h"
#include "geometry/members.h"
#include "kernel/options.h"
#include "overlay/combination.h"
#include "relate/relate.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// Without its non-finite vertices. A path left with too few repeats its first.
Value finite_part(const Geometry& geometry) {
  return rewrite_paths(geometry, geometry.frame(), [](const Part& atom, const Path& path, Builder& builder) {
    Vector<Vertex> kept = vertices_of(path);
    std::erase_if(kept, [](const Vertex& vertex) { return !is_finite(vertex.xy); });
    if (kept.empty()) return;
    const int dimension = dimension_of(atom.type());
    const std::size_t fewest = std::array{1U, 2U, 4U}[dimension];
    if (dimension == 2 && kept.back().xy != kept.front().xy) kept.push_back(kept.front());
    while (kept.size() < fewest) kept.push_back(kept.front());
    builder.add(kept);
  });
}

// The points of paths that have no length, unless something in `parts` holds them.
void add_shrunken_paths(const Geometry& geometry, Vector<Value>& parts) {
  const Value rest = collection_of(geometry.frame(), parts);
  Vector<Value> points;
  for (const Path path : geometry.paths()) {
    if (!has_length_in(geometry.frame(), path.xy()) && locate(rest, path.xy().front()) == Location::exterior)
      points.push_back(make_point(geometry.frame(), path.vertex(0)));
  }
  if (!points.empty()) parts.push_back(unite(views_of(points)));
}

Value repair_by_linework(const Geometry& areas) {
  Strands strands;
  strands.add(areas, first_operand);
  const Graph graph(std::move(strands), {});
  const Choice faces = faces_at_odd_depth(graph);
  Choice spare_edges(graph.edge_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    spare_edges[edge] = faces[graph.left_face(edge * 2)] == faces[graph.right_face(edge * 2)] ? 1 : 0;
  }
  Assembly assembly(graph, areas.frame());
  assembly.add_surface(areas);
  assembly.set_areas(join_faces(graph, faces));
  assembly.set_lines(spare_edges, Loops::whole);
  return assembly.finish(Type::polygon);
}

Value fill_ring(const Geometry& owner, const Path& ring) {
  Strands strands;
  strands.add({&owner, strands.layer_count++, first_operand}, ring.xy(), ring.begin_vertex());
  const Graph graph(std::move(strands), {});
  Assembly assembly(graph, owner.frame());
  assembly.add_surface(owner);
  assembly.set_areas(join_faces(graph, label_faces(graph, FillRule::non_zero)));
  return assembly.finish(Type::polygon);
}

// A hole that lies outside its shell is an area of its own.
void add_repaired_polygon(const Part& polygon, bool keep_collapsed, Vector<Value>& parts) {
  const Geometry owner(polygon.whole());
  Value shell = fill_ring(owner, polygon.paths()[0]);
  if (shell.is_empty() && keep_collapsed) shell = make_atom(owner.frame(), Type::line_string, polygon.paths()[0]);
  Vector<Value> holes;
  for (Index n = 1; n < polygon.paths().size(); ++n) {
    Value hole = fill_ring(owner, polygon.paths()[n]);
    (intersects(shell, hole) ? holes : parts).push_back(std::move(hole));
  }
  parts.push_back(holes.empty() ? std::move(shell) : overlay(SetOperation::difference, shell, unite(views_of(holes))));
}

Value repair_by_structure(const Geometry& areas, bool keep_collapsed) {
  Vector<Value> parts;
  for (const Part polygon : areas.atoms()) {
    if (!polygon.is_empty()) add_repaired_polygon(polygon, keep_collapsed, parts);
  }
  return unite(views_of(parts));
}

}  // namespace

RepairOptions RepairOptions::parse(std::string_view text) {
  RepairOptions options;
  for (const Option& option : parse_options(text)) {
    if (option.is("method")) {
      options.method =
          option.choose<RepairMethod>({{"linework", RepairMethod::linework}, {"structure", RepairMethod::structure}});
    } else if (option.is("keepcollapsed")) {
      options.keep_collapsed = option.choose<bool>({{"true", true}, {"false", false}});
    } else {
      option.refuse_unknown("method and keepcollapsed");
    }
  }
  return options;
}

Value make_valid(const Geometry& geometry, const RepairOptions& options) {
  if (!geometry.is_finite()) return make_valid(finite_part(geometry), options);
  if (is_valid(geometry)) return Value::copy_of(geometry);
  if (geometry.type() == Type::collection) {
    return change_members(geometry, [&](const Geometry& member) { return make_valid(member, options); });
  }
  const bool by_linework = options.method == RepairMethod::linework;
  const bool is_planar_form =
      geometry.type() == Type::polygon || geometry.type() == Type::multi_polygon || geometry.type() == Type::triangle;
  Vector<Value> parts;
  if (geometry.has_lines()) {
    parts.push_back(
        atoms_where(geometry, [&](const Part& line) { return has_length_in(geometry.frame(), line.xy()); }));
  } else if (!is_planar_form) {
    parts.push_back(unite(alone(geometry)));  // A broken surface becomes its footprint.
  } else {
    parts.push_back(by_linework ? repair_by_linework(geometry) : repair_by_structure(geometry, options.keep_collapsed));
  }
  if (by_linework || options.keep_collapsed) add_shrunken_paths(geometry, parts);
  Value repaired = most_specific(geometry.frame(), parts, type_of_dimension(geometry.dimension()));
  return is_atom(geometry.type()) ? std::move(repaired) : as_multi(repaired);
}

}  // namespace spatial
