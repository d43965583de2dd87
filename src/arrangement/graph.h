// The plane or the globe as noded strands divide it: a half-edge structure (or DCEL), in flat arrays with integer
// links.
//
// Nodes are where strands meet or end, and the lowest vertex of each. An edge is the whole chain of segments between
// two nodes, so the graph is small where little crosses. Strands that lie on each other share an edge, and each is one
// use of it. An edge may have the same node at both ends, and the same face on both sides.
//
// The half-edges out of a node are sorted by angle. To follow() them from one to the next goes once around a cycle with
// a face on its left. A face has one such cycle for its outline, and one for each connected part that lies in it. If a
// part may lie in another, a ray to the left from its lowest node finds the cycle next to it, and so its face. All of
// this asks only for exact signs of the noded vertices, so the structure is that of the drawing, with no case left to a
// tolerance.
#pragma once

#include <utility>

#include "arrangement/strands.h"
#include "geometry/precision.h"
#include "kernel/sequence.h"

namespace spatial {

// Edge e is the half-edges 2e and 2e + 1. The first runs the way of the first strand that uses the edge. Edges and
// nodes are numbered in the order in which the strands reach them.
using HalfEdge = Index;

inline HalfEdge twin(HalfEdge half) { return half ^ 1; }

// One flag for each face or edge.
using Choice = Vector<std::uint8_t>;

// The faces for which keeps(value) holds, of one value a face.
template <class T, class Keeps>
Choice choose(const Vector<T>& values, Keeps&& keeps) {
  Choice chosen(values.size());
  std::transform(values.begin(), values.end(), chosen.begin(), keeps);
  return chosen;
}

class Graph {
 public:
  static constexpr Index outside = 0;  // The unbounded face. On the globe, the one with the landmark.

  // Nodes the strands, as node() does, and keeps them. A vertex, below, is a number in strands().
  Graph(Strands strands, const Precision& precision);

  const Strands& strands() const { return strands_; }
  const globe::Position& landmark() const { return landmark_; }  // On the globe, a point that is clear of all edges.
  Index node_count() const { return static_cast<Index>(nodes_.size()); }
  Index half_edge_count() const { return static_cast<Index>(halves_.size()); }
  Index edge_count() const { return half_edge_count() / 2; }
  Index face_count() const { return face_count_; }

  XY position(Index node) const { return strands_.xy[vertex_of(node)]; }
  Index vertex_of(Index node) const { return nodes_[node].vertex; }
  Index degree(Index node) const { return nodes_[node].degree; }
  HalfEdge any_out(Index node) const { return nodes_[node].any_out; }
  Index start(HalfEdge half) const { return halves_[half].start; }
  Index end(HalfEdge half) const { return start(twin(half)); }
  Index left_face(HalfEdge half) const { return halves_[half].left_face; }
  Index right_face(HalfEdge half) const { return left_face(twin(half)); }

  // The next half-edge clockwise out of the same node, and the next one around the left face.
  HalfEdge turn(HalfEdge half) const { return halves_[half].clockwise; }
  HalfEdge follow(HalfEdge half) const { return turn(twin(half)); }

  // The first vertex of the strands that has the same position as this one.
  Index first_at(Index vertex) const { return first_at_[vertex]; }

  // The first and the last vertex of the strand along an edge.
  std::pair<Index, Index> vertices_of(Index edge) const {
    const EdgeUse& use = uses_[first_uses_[edge]];
    return {use.first, use.last};
  }

  // The segment by which a half-edge leaves its start.
  template <class Space>
  typename Space::Line first_line(HalfEdge half) const {
    const auto [first, last] = vertices_of(half / 2);
    const auto& points = strands_.points<Space>();
    return half % 2 == 0 ? strands_.line<Space>(first) : typename Space::Line{points[last], points[last - 1]};
  }

  // Calls visit(vertex) for the vertices of the strands along a half-edge, all but its start.
  template <class Visitor>
  void for_each_step(HalfEdge half, Visitor&& visit) const {
    poll_interrupt();
    const EdgeUse& use = uses_[first_uses_[half / 2]];
    if (half % 2 == 0) {
      for (Index vertex = use.first; vertex < use.last;) visit(++vertex);
    } else {
      for (Index vertex = use.last; vertex > use.first;) visit(--vertex);
    }
  }

  // Calls visit(strand, runs_forward) for each time that a strand runs along the half-edge, either way.
  template <class Visitor>
  void for_each_use(HalfEdge half, Visitor&& visit) const {
    for (Index n = first_uses_[half / 2]; n != no_index; n = uses_[n].next_on_edge) {
      visit(strands_.strand_of(uses_[n].first), uses_[n].half == half);
    }
  }

  // Whether a strand that is a line ends there.
  bool ends_a_line(Index node) const { return nodes_[node].ends_a_line; }

 private:
  struct Node {
    Index vertex = 0;
    HalfEdge any_out = no_index;
    Index degree = 0;
    bool ends_a_line = false;
  };
  // The vertices of a strand from one node to the next. Only single segments can lie on each other.
  struct EdgeUse {
    Index first = 0;
    Index last = 0;
    HalfEdge half = 0;
    Index next_on_edge = no_index;
  };
  struct Half {
    Index start = 0;
    HalfEdge clockwise = 0;
    Index left_face = no_index;
  };

  template <class Space>
  void build();
  template <class Point>
  Vector<Index> merge_vertices(std::span<const Point> points);
  void add_strand(Index first, Index last, Vector<Index>& node_at);
  void add_use(Index first, Index last, Index from, Index to);
  HalfEdge find_segment(Index from, Index to) const;
  void attach(Index node);
  template <class Space>
  void order_around_nodes();
  void trace_faces();

  Strands strands_;
  globe::Position landmark_;
  Vector<Node> nodes_;
  Vector<Half> halves_;
  Vector<Index> first_at_;
  Vector<EdgeUse> uses_;      // In the order of the strands.
  Vector<Index> first_uses_;  // By edge: the first use on it.
  Index face_count_ = 1;
};

}  // namespace spatial
