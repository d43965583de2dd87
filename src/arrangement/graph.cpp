#include "arrangement/graph.h"

#include <utility>

#include "arrangement/globe_faces.h"
#include "arrangement/noder.h"
#include "arrangement/plane_faces.h"
#include "kernel/disjoint_sets.h"
#include "kernel/equal_points.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Stands for the number of a node that is still to be made.
constexpr Index needs_node = no_index - 1;

}  // namespace

Graph::Graph(Strands strands, const Precision& precision) : strands_(std::move(strands)) {
  node(strands_, precision);
  if (strands_.is_on_globe()) {
    landmark_ = globe::landmark_for(strands_);
    build<Spherical>();
  } else {
    build<Planar>();
  }
}

template <class Space>
void Graph::build() {
  Vector<Index> node_at = merge_vertices(std::span(strands_.points<Space>()));
  strands_.for_each_strand([&](Index first, Index last) { add_strand(first, last, node_at); });
  order_around_nodes<Space>();
  trace_faces();
}

// Returns needs_node for the first vertex at each position that is passed twice or where a strand turns straight back,
// and no_index for the others.
template <class Point>
Vector<Index> Graph::merge_vertices(std::span<const Point> points) {
  Vector<Index> node_at(strands_.size(), no_index);
  first_at_.resize(strands_.size());
  match_equal_points(points, [&](Index vertex, Index first) {
    if (first != vertex) {
      node_at[first] = needs_node;
      if (vertex >= 2 && first_at_[vertex - 2] == first) node_at[first_at_[vertex - 1]] = needs_node;
    }
    first_at_[vertex] = first;
  });
  return node_at;
}

void Graph::add_strand(Index first, Index last, Vector<Index>& node_at) {
  const auto node_for = [&](Index vertex) {
    Index& node = node_at[first_at_[vertex]];
    if (node >= needs_node) {
      node = node_count();
      nodes_.push_back({first_at_[vertex]});
    }
    return node;
  };
  const XY* xy = strands_.xy.data();
  const auto lowest = static_cast<Index>(std::min_element(xy + first, xy + last, is_lower) - xy);
  const Index start = node_for(first);
  Index from = start;
  for (Index vertex = first + 1, since = first; vertex <= last; ++vertex) {
    if (vertex != last && vertex != lowest && node_at[first_at_[vertex]] == no_index) continue;
    const Index to = node_for(vertex);
    add_use(since, vertex, from, to);
    since = vertex;
    from = to;
  }
  if (strands_.strand_of(first).layer == no_index) nodes_[start].ends_a_line = nodes_[from].ends_a_line = true;
}

void Graph::add_use(Index first, Index last, Index from, Index to) {
  poll_interrupt();
  const auto number = static_cast<Index>(uses_.size());
  if (const HalfEdge known = last == first + 1 ? find_segment(from, to) : no_index; known != no_index) {
    const Index next = std::exchange(uses_[first_uses_[known / 2]].next_on_edge, number);
    uses_.push_back({first, last, known, next});
    return;
  }
  uses_.push_back({first, last, half_edge_count()});
  first_uses_.push_back(number);
  attach(from);
  attach(to);
}

// Looks around the node with fewer edges, which is linear in sum for a planar graph.
HalfEdge Graph::find_segment(Index from, Index to) const {
  const bool backward = degree(to) < degree(from);
  if (backward) std::swap(from, to);
  HalfEdge half = nodes_[from].any_out;
  for (Index n = degree(from); n > 0; --n, half = turn(half)) {
    if (end(half) != to) continue;
    if (const auto [first, last] = vertices_of(half / 2); last == first + 1) return backward ? twin(half) : half;
  }
  return no_index;
}

// Adds a half-edge to the circle of those that leave the node.
void Graph::attach(Index node) {
  const HalfEdge half = half_edge_count();
  Node& hub = nodes_[node];
  const HalfEdge next = hub.degree++ == 0 ? half : std::exchange(halves_[hub.any_out].clockwise, half);
  hub.any_out = half;
  halves_.push_back({node, next});
}

template <class Space>
void Graph::order_around_nodes() {
  Vector<std::pair<typename Space::Line, HalfEdge>> fan;
  for (const Node& hub : nodes_) {
    poll_interrupt();
    if (hub.degree < 3) continue;
    fan.clear();
    for (HalfEdge half = hub.any_out; fan.size() < hub.degree; half = turn(half))
      fan.emplace_back(first_line<Space>(half), half);
    sort(fan, [](const auto& a, const auto& b) { return compare_directions(a.first, b.first) < 0; });
    HalfEdge before = fan.back().second;
    for (const auto& [direction, half] : fan) halves_[half].clockwise = std::exchange(before, half);
  }
}

// A face is one cycle of half-edges, and the outer cycles of the parts that lie in it.
void Graph::trace_faces() {
  Index cycle_count = outside + 1;
  for (HalfEdge first = 0; first < half_edge_count(); ++first) {
    if (left_face(first) != no_index) continue;
    for (HalfEdge half = first; left_face(half) == no_index; half = follow(half)) {
      poll_interrupt();
      halves_[half].left_face = cycle_count;
    }
    ++cycle_count;
  }

  DisjointSets faces(cycle_count);
  if (strands_.is_on_globe()) {
    globe::join_cycles(*this, faces);
  } else {
    join_cycles(*this, faces);
  }

  Vector<Index> numbers(cycle_count, outside);
  for (Index cycle = outside + 1; cycle < cycle_count; ++cycle) {
    numbers[cycle] = faces.find(cycle) == cycle ? face_count_++ : numbers[faces.find(cycle)];
  }
  for (Half& half : halves_) half.left_face = numbers[half.left_face];
}

}  // namespace spatial
