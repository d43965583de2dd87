// What can be read off the graph of some lines, with no second operand.
#include <optional>
#include <span>
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/members.h"
#include "geometry/segment_index.h"
#include "kernel/disjoint_sets.h"
#include "kernel/predicates.h"
#include "overlay/dangles.h"
#include "overlay/general_position.h"
#include "overlay/monotone_chains.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

Graph graph_of(std::span<const Geometry> inputs) {
  Strands strands;
  for (const Geometry& input : inputs) strands.add(input, first_operand);
  return {std::move(strands), {}};
}

// One whose faces are right, if not its edges.
Graph graph_of_faces(std::span<const Geometry> inputs, const Frame& frame) {
  return allows_shortcuts(frame) ? Graph(strands_without_dangles(inputs), {}) : graph_of(inputs);
}

// The polygon within a geometry that is one simple ring.
std::optional<Value> lone_face(const Geometry& geometry) {
  const bool is_one_ring = geometry.path_count() == 1 && !geometry.has_points() && geometry.path(0).is_closed();
  if (!is_one_ring || !allows_shortcuts(geometry.frame())) return std::nullopt;
  return fill_simple_ring(geometry.frame(), geometry.xy());
}

Regions each_face_alone(const Graph& graph) {
  Regions regions(graph.face_count());
  for (Index face = 0; face < regions.size(); ++face) regions[face] = face;
  return regions;
}

// The faces that lie within the holes of an even number of others. Faces whose shells adjoin are at one level.
Choice alternate_levels(const Graph& graph) {
  const Choice on_hole = trace_rings(graph, each_face_alone(graph)).is_on_hole;
  // Each face stands here twice, as filled and as not, and each edge ties the states on its two sides together.
  DisjointSets states(std::size_t{2} * graph.face_count());
  for (HalfEdge half = 0; half < graph.half_edge_count(); ++half) {
    poll_interrupt();
    const Index flip = on_hole[half] | on_hole[twin(half)];
    states.merge(2 * graph.left_face(half), 2 * graph.right_face(half) + flip);
    states.merge(2 * graph.left_face(half) + 1, 2 * graph.right_face(half) + 1 - flip);
  }
  Choice filled(graph.face_count());
  for (Index face = 0; face < filled.size(); ++face)
    filled[face] = states.find(2 * face) != states.find(2 * Graph::outside) ? 1 : 0;
  return filled;
}

// Whether the paths are rings that at most touch, as the boundary of a valid area is.
bool are_separate_rings(const Geometry& geometry) {
  for (const Path path : geometry.paths()) {
    if (!path.is_closed()) return false;
  }
  return SegmentIndex(geometry).self_join([](const Segment& s, const Segment& t) {
    const Contact kind = contact(s, t);
    return stop_if(kind == Contact::crossing || kind == Contact::overlap);
  }) == Flow::proceed;
}

}  // namespace

Value node_lines(const Geometry& lines) {
  if (lines.has_points() || lines.has_areas()) refuse("only lines can be noded, not a ", type_name(lines.type()));
  require_finite(lines);
  if (allows_shortcuts(lines.frame()) && lines.path_count() == 1 && is_plainly_simple(lines.xy()))
    return make_atom(lines.frame(), Type::line_string, lines.xy());
  const Graph graph = graph_of(alone(lines));
  Assembly assembly(graph, lines.frame());
  assembly.set_lines(Choice(graph.edge_count(), 1), Loops::whole);
  return assembly.finish(Type::collection);
}

Value polygonize(std::span<const Geometry> inputs) {
  const Frame frame = widest_frame(inputs);
  for (const Geometry& input : inputs) require_finite(input);
  if (const std::optional<Value> face = inputs.size() == 1 ? lone_face(inputs.front()) : std::nullopt)
    return collection_of(frame, {&*face, 1});
  const Graph graph = graph_of_faces(inputs, frame);
  if (graph.edge_count() == 0) return make_empty(frame, Type::collection);
  Regions regions = each_face_alone(graph);
  regions[Graph::outside] = no_index;
  Assembly assembly(graph, frame);
  assembly.set_areas(regions);
  return assembly.finish_as(Type::collection);
}

Value build_area(const Geometry& geometry) {
  require_finite(geometry);
  if (std::optional<Value> face = lone_face(geometry)) return std::move(*face);
  const Graph graph = graph_of_faces(alone(geometry), geometry.frame());
  if (graph.edge_count() == 0) return make_empty(geometry.frame(), Type::polygon);
  return assemble_areas(graph, geometry.frame(),
                        are_separate_rings(geometry) ? faces_at_odd_depth(graph) : alternate_levels(graph));
}

}  // namespace spatial
