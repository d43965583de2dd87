#include "arrangement/plane_faces.h"

#include <algorithm>
#include <ranges>

#include "geometry/ray_shooting.h"

namespace spatial {
namespace {

std::span<const XY> points_of(const Graph& graph, Index edge) {
  const auto [first, last] = graph.vertices_of(edge);
  return std::span(graph.strands().xy).subspan(first, last + 1 - first);
}

// The connected parts of a graph.
struct Parts {
  explicit Parts(const Graph& graph) : by_node(graph.node_count()) {
    DisjointSets joined(graph.node_count());
    for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
      poll_interrupt();
      joined.merge(graph.start(half), graph.end(half));
    }
    Vector<Index> lowest;
    for (Index node = 0; node < graph.node_count(); ++node) {
      const Index first = joined.find(node);
      if (first == node) lowest.push_back(node);
      by_node[node] = first == node ? static_cast<Index>(lowest.size() - 1) : by_node[first];
      if (Index& best = lowest[by_node[node]]; is_lower(graph.position(node), graph.position(best))) best = node;
    }
    outer.reserve(lowest.size());
    for (const Index node : lowest) outer.push_back(leftmost_from(graph, node));
  }

  static HalfEdge leftmost_from(const Graph& graph, Index lowest) {
    poll_interrupt();
    const HalfEdge any = graph.any_out(lowest);
    HalfEdge leftmost = any;
    for (HalfEdge half = graph.turn(any); half != any; half = graph.turn(half)) {
      if (cross_sign(graph.first_line<Planar>(leftmost), graph.first_line<Planar>(half)) > 0) leftmost = half;
    }
    return leftmost;
  }

  Vector<Index> by_node;
  // By part: the leftmost half-edge from its lowest node, which has its surroundings on the left.
  Vector<HalfEdge> outer;
};

// The cycle to the right of a segment, looking up it.
Index cycle_right_of(const Graph& graph, Index segment) {
  const auto ends_before = [&](Index edge) { return graph.vertices_of(edge).second <= segment; };
  const HalfEdge along = 2 * *std::ranges::partition_point(std::views::iota(Index{0}, graph.edge_count()), ends_before);
  const auto [from, to] = graph.strands().segment(segment);
  return from.y < to.y ? graph.right_face(along) : graph.left_face(along);
}

}  // namespace

// A ray joins the outer cycle of each part to the cycle next to its left. The parts that cannot nest lie outside, and
// enclose nothing, so the others' faces are the same without them.
void join_cycles(const Graph& graph, DisjointSets& cycles) {
  const Parts parts(graph);
  const auto part_of = [&](Index edge) { return parts.by_node[graph.start(2 * edge)]; };
  Vector<Box> boxes(parts.outer.size());
  for (Index edge = 0; boxes.size() > 1 && edge < graph.edge_count(); ++edge) {
    poll_interrupt();
    boxes[part_of(edge)].add(Box::of(points_of(graph, edge)));
  }
  const Vector<Nesting> nestings = possible_nestings(boxes);

  Vector<HalfEdge> inner;
  Vector<Segment> starts;
  for (Index part = 0; part < parts.outer.size(); ++part) {
    if (nestings[part] == Nesting::inner) {
      inner.push_back(parts.outer[part]);
      starts.push_back(graph.first_line<Planar>(inner.back()));
    } else {
      cycles.merge(graph.left_face(parts.outer[part]), Graph::outside);
    }
  }
  if (inner.empty()) return;

  RayShooting rays(starts);
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    if (nestings[part_of(edge)] != Nesting::none) rays.add(points_of(graph, edge), graph.vertices_of(edge).first);
  }
  const Vector<Index> hits = rays.first_hits();
  for (std::size_t n = 0; n < inner.size(); ++n) {
    poll_interrupt();
    cycles.merge(graph.left_face(inner[n]), hits[n] == no_index ? Graph::outside : cycle_right_of(graph, hits[n]));
  }
}

}  // namespace spatial
