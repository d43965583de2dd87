#include "kernel/small_vector.h"
#include "kernel/sort.h"
#include "overlay/overlay.h"
#include "shape/shape.h"
#include "structure/structure.h"
#include "surface/surface.h"
#include "validity/validity.h"

namespace spatial {
namespace {

bool is_closed_part(const Part& part) {
  if (part.is_empty()) return false;
  if (is_polyhedral(part.type())) {
    return part.whole().is_plain() ? encloses_solid(part) : is_closed(plain(extract_as_given(part)));
  }
  if (is_single(part.type()) && dimension_of(part.type()) == 1) return part.xy().front() == part.xy().back();
  for (Index n = 0; part.whole().is_malformed() && is_atom(part.type()) && n < part.paths().size(); ++n) {
    if (!part.paths()[n].is_closed()) return false;
  }
  for (const Part member : part.members()) {
    poll_interrupt();
    if (!member.is_empty() && !is_closed_part(member)) return false;
  }
  return true;
}

// The numbers of the vertices at which an odd number of lines end, in stored order.
SmallVector<Index, 4> odd_ends(const Geometry& geometry) {
  struct End {
    XY position;
    Index vertex;
  };
  SmallVector<End, 4> ends;
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.type() != Type::line_string || atom.is_empty()) continue;
    const Path line = atom.paths()[0];
    ends.push_back({line.xy().front(), line.begin_vertex()});
    ends.push_back({line.xy().back(), line.end_vertex() - 1});
  }
  sort(ends, [](End a, End b) { return a.position == b.position ? a.vertex < b.vertex : a.position < b.position; });
  SmallVector<Index, 4> odd;
  for (const auto& [position, vertex] : ends) {
    if (!odd.empty() && geometry.xy()[odd.back()] == position) {
      odd.pop_back();
    } else {
      odd.push_back(vertex);
    }
  }
  sort(odd);
  return odd;
}

void add_outlines(Builder& builder, const Part& part) {
  if (is_polyhedral(part.type())) {
    for (const Vector<Vertex>& line : free_edges(part)) builder.add_atom(Type::line_string, line);
  } else if (!is_atom(part.type())) {
    for (const Part member : part.members()) add_outlines(builder, member);
  } else if (dimension_of(part.type()) == 2) {
    for (const Path ring : part.paths()) builder.add_atom(Type::line_string, ring);
  }
}

Value boundary_of_lines(const Geometry& geometry) {
  const SmallVector<Index, 4> ends = odd_ends(geometry);
  if (ends.empty()) return make_empty(geometry.frame(), Type::multi_point);
  FixedBuilder builder(geometry.frame(), Type::multi_point, ends.size());
  for (std::size_t n = 0; n < ends.size(); ++n) builder.set(n, geometry.vertex(ends[n]));
  return Value(builder.finish());
}

Value boundary_of_areas(const Geometry& geometry) {
  Builder builder(geometry.frame());
  builder.begin(Type::multi_line_string);
  add_outlines(builder, geometry.root());
  builder.end();
  Value lines = builder.finish();
  return lines.atom_count() == 1 ? extract(lines.atom(0)) : std::move(lines);
}

bool holds_polyhedral(const Part& part) {
  for (const Part member : part.members()) {
    poll_interrupt();
    if (is_polyhedral(member.type()) || holds_polyhedral(member)) return true;
  }
  return false;
}

// The union of a collection's areas, if their own rings are not its outline. Polyhedral surfaces keep their free edges.
std::optional<Value> merged_areas(const Geometry& collection) {
  if (holds_polyhedral(collection.root())) return std::nullopt;
  Builder builder(collection.frame());
  builder.begin(Type::multi_polygon);
  for (const Part atom : collection.atoms()) {
    poll_interrupt();
    if (dimension_of(atom.type()) == 2 && !atom.is_empty()) builder.add_part_as(Type::polygon, atom);
  }
  builder.end();
  const Value areas = builder.finish();
  if (areas.atom_count() < 2 || is_valid(areas)) return std::nullopt;
  return unite(std::array<Geometry, 1>{areas});
}

}  // namespace

bool is_closed(const Given& geometry) { return is_closed_part(geometry.root()); }

Value boundary(const Geometry& geometry) {
  require_finite(geometry);
  const Type type = geometry.type();
  if (type == Type::point || type == Type::multi_point) return make_empty(geometry.frame(), type);
  if (type == Type::line_string || type == Type::multi_line_string) return boundary_of_lines(geometry);
  if (type == Type::polygon && geometry.path_count() == 1) return Value(*shell_of(geometry));
  if (type != Type::collection) return boundary_of_areas(geometry);
  const std::optional<Value> merged = merged_areas(geometry);
  Value lines = merged ? boundary_of_areas(*merged) : boundary_of_areas(geometry);
  Value points = boundary_of_lines(geometry);
  if (lines.is_empty()) return points.is_empty() ? make_empty(geometry.frame(), type) : std::move(points);
  return points.is_empty() ? std::move(lines) : collect(std::array<Geometry, 2>{points, lines});
}

}  // namespace spatial
