// Splitting by a blade.
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/has_length.h"
#include "geometry/members.h"
#include "overlay/meetings.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

void split_line(const Part& atom, const SegmentIndex& blade, Vector<Value>& pieces) {
  const Path line = atom.paths()[0];
  Vector<Vertex> piece{line.vertex(0)};
  bool is_cut = false;
  // A cut takes effect once the line moves on, so none is made at its end.
  const auto extend = [&](const Vertex& vertex) {
    if (vertex.xy != piece.back().xy && std::exchange(is_cut, false) && has_length(piece, &Vertex::xy)) {
      pieces.push_back(make_atom(atom.whole().frame(), Type::line_string, piece));
      piece.erase(piece.begin(), piece.end() - 1);
    }
    extend_line(piece, vertex);
  };
  for (Index n = 1; n < line.size(); ++n) {
    poll_interrupt();
    for (const Vertex& meeting : meetings_with(blade, line.vertex(n - 1), line.vertex(n))) {
      extend(meeting);
      is_cut = true;
    }
    extend(line.vertex(n));
  }
  pieces.push_back(piece.size() > 1 ? make_atom(atom.whole().frame(), Type::line_string, piece) : extract(atom));
}

void split_area(const Geometry& polygon, const Geometry& blade_lines, Vector<Value>& pieces) {
  Strands strands;
  strands.add(polygon, first_operand);
  strands.add_within(exact_box(polygon), blade_lines, second_operand);
  const Graph graph(std::move(strands), {});
  const Choice inside = choose(label_faces(graph, FillRule::even_odd), [](Label label) { return label != 0; });
  Assembly assembly(graph, polygon.frame());
  assembly.add_surface(polygon);
  assembly.set_areas(join_faces(graph, inside, [&](Index edge) {
    bool is_blade = false;
    graph.for_each_use(edge * 2,
                       [&](const Strand& strand, bool /*forward*/) { is_blade |= strand.operand == second_operand; });
    return is_blade;
  }));
  const Value parts = assembly.finish_as(Type::collection);
  for (const Part part : parts.atoms()) pieces.push_back(extract(part));
}

}  // namespace

Value split(const Geometry& geometry, const Geometry& blade) {
  require_finite(geometry);
  require_finite(blade);
  if (geometry.has_points()) refuse("points cannot be split");
  if (geometry.has_areas() && blade.dimension() == 0) refuse("an area cannot be split by points");
  const SegmentIndex blade_index(blade);
  const Value blade_lines = paths_as_lines(blade);
  Vector<Value> pieces;
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty()) continue;
    if (atom.type() == Type::line_string) {
      split_line(atom, blade_index, pieces);
    } else {
      split_area(extract(atom), blade_lines, pieces);
    }
  }
  return collection_of(geometry.frame(), pieces);
}

}  // namespace spatial
