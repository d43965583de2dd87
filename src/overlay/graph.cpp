#include "overlay/graph.h"

#include <utility>

#include "kernel/disjoint_sets.h"
#include "kernel/sort.h"
#include "overlay/noder.h"
#include "overlay/strand_index.h"

namespace spatial {
namespace {

// Adding 0 makes -0 hash as 0 does.
std::uint64_t hash_of(XY p) {
  const std::uint64_t x = std::bit_cast<std::uint64_t>(p.x + 0.0);
  const std::uint64_t y = std::bit_cast<std::uint64_t>(p.y + 0.0);
  const std::uint64_t mixed = (x ^ x >> 32) * 0x9E3779B97F4A7C15 + y;
  return (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93;
}

}  // namespace

Graph::Graph(Strands strands, const Precision& precision) : strands_(std::move(strands)) {
  node(strands_, precision);
  merge_vertices();
  merge_segments();
  order_around_nodes();
  trace_faces();
}

void Graph::merge_vertices() {
  const auto bits = static_cast<unsigned>(std::bit_width(strands_.size() | 1)) + 1;
  Vector<Index> table(std::size_t{1} << bits, no_index);
  vertex_nodes_.assign(strands_.size(), no_index);
  nodes_.reserve(strands_.size());
  for (Index vertex = 0; vertex < strands_.size(); ++vertex) {
    poll_interrupt();
    if (!strands_.starts_segment(vertex) && (vertex == 0 || !strands_.starts_segment(vertex - 1))) continue;
    const XY point = strands_.xy[vertex];
    std::size_t slot = hash_of(point) >> (64 - bits);
    while (table[slot] != no_index && position(table[slot]) != point) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] == no_index) {
      table[slot] = node_count();
      nodes_.push_back({point});
    }
    vertex_nodes_[vertex] = table[slot];
  }
}

void Graph::merge_segments() {
  halves_.reserve(std::size_t{2} * strands_.size());
  last_use_.reserve(strands_.size());
  earlier_use_.assign(strands_.size(), no_index);
  for (Index vertex = 0; vertex < strands_.size(); ++vertex) {
    poll_interrupt();
    if (!strands_.starts_segment(vertex)) continue;
    const Index from = vertex_nodes_[vertex];
    const Index to = vertex_nodes_[vertex + 1];
    if (const HalfEdge known = find(from, to); known != no_index) {
      earlier_use_[vertex] = std::exchange(last_use_[known / 2], vertex);
    } else {
      attach(from);
      attach(to);
      last_use_.push_back(vertex);
    }
  }
}

// Looks around the node with fewer edges, which is linear in sum for a planar graph.
HalfEdge Graph::find(Index from, Index to) const {
  const bool backward = degree(to) < degree(from);
  if (backward) std::swap(from, to);
  HalfEdge half = nodes_[from].any_out;
  for (Index n = degree(from); n > 0; --n, half = turn(half)) {
    if (end(half) == to) return backward ? twin(half) : half;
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

// Of each connected part. A strand that comes to a node that another reached first is in that one's part.
Vector<Index> Graph::lowest_nodes() const {
  const std::size_t count = strands_.strands.size();
  DisjointSets parts(count);
  Vector<Index> finder;
  finder.reserve(node_count());
  Vector<Index> lowest(count, no_index);
  const auto lower = [&](Index& best, Index node) {
    if (best == no_index || is_lower(position(node), position(best))) best = node;
  };
  for (Index vertex = 0; vertex < strands_.size(); ++vertex) {
    poll_interrupt();
    const Index strand = strands_.origins[vertex].strand;
    const Index node = node_at(vertex);
    if (node == finder.size()) {
      finder.push_back(strand);
      lower(lowest[strand], node);
    } else if (node != no_index && finder[node] != strand) {
      parts.merge(finder[node], strand);
    }
  }
  for (Index strand = 0; strand < count; ++strand) {
    if (parts.find(strand) != strand && lowest[strand] != no_index)
      lower(lowest[parts.find(strand)], std::exchange(lowest[strand], no_index));
  }
  std::erase(lowest, no_index);
  return lowest;
}

void Graph::order_around_nodes() {
  Vector<std::pair<Segment, HalfEdge>> fan;
  for (const Node& hub : nodes_) {
    poll_interrupt();
    if (hub.degree < 3) continue;
    fan.clear();
    for (HalfEdge half = hub.any_out; fan.size() < hub.degree; half = turn(half)) fan.emplace_back(segment(half), half);
    sort(fan, [](const auto& a, const auto& b) { return compare_directions(a.first, b.first) < 0; });
    HalfEdge before = fan.back().second;
    for (const auto& [direction, half] : fan) halves_[half].clockwise = std::exchange(before, half);
  }
}

// For each connected part, a half-edge that has the part's surroundings on its left: the leftmost from its lowest node.
Vector<HalfEdge> Graph::outer_half_edges() const {
  Vector<HalfEdge> outer;
  for (const Index node : lowest_nodes()) {
    poll_interrupt();
    HalfEdge leftmost = nodes_[node].any_out;
    for (HalfEdge half = turn(leftmost); half != nodes_[node].any_out; half = turn(half)) {
      if (cross_sign(segment(leftmost), segment(half)) > 0) leftmost = half;
    }
    outer.push_back(leftmost);
  }
  return outer;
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
  const Vector<HalfEdge> outer = outer_half_edges();
  const std::optional<StrandIndex> index = outer.size() > 1 ? std::make_optional<StrandIndex>(strands_) : std::nullopt;
  for (const HalfEdge half : outer) {
    Index around = outside;
    if (const Index hit = index ? index->first_hit(LeftwardRay(segment(half))) : no_index; hit != no_index) {
      const HalfEdge along = find(node_at(hit), node_at(hit + 1));
      around = strands_.xy[hit].y < strands_.xy[hit + 1].y ? right_face(along) : left_face(along);
    }
    faces.merge(left_face(half), around);
  }

  Vector<Index> numbers(cycle_count, outside);
  for (Index cycle = outside + 1; cycle < cycle_count; ++cycle) {
    numbers[cycle] = faces.find(cycle) == cycle ? face_count_++ : numbers[faces.find(cycle)];
  }
  for (Half& half : halves_) half.left_face = numbers[half.left_face];
}

}  // namespace spatial
