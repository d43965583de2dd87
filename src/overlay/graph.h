// The plane as noded strands divide it: nodes, edges and faces, in flat arrays with integer links.
#pragma once

#include "kernel/sequence.h"
#include "overlay/precision.h"
#include "overlay/strands.h"

namespace spatial {

// Edge e is the half-edges 2e and 2e + 1. The first runs the way of the first strand that uses the edge. Edges and
// nodes are numbered in the order in which the strands reach them.
using HalfEdge = Index;

inline HalfEdge twin(HalfEdge half) { return half ^ 1; }

class Graph {
 public:
  static constexpr Index outside = 0;  // The unbounded face.

  // Nodes the strands. Those that lie on each other share edges.
  Graph(Strands strands, const Precision& precision);

  const Strands& strands() const { return strands_; }
  Index node_count() const { return static_cast<Index>(nodes_.size()); }
  Index half_edge_count() const { return static_cast<Index>(halves_.size()); }
  Index edge_count() const { return half_edge_count() / 2; }
  Index face_count() const { return face_count_; }

  XY position(Index node) const { return nodes_[node].position; }
  Index degree(Index node) const { return nodes_[node].degree; }
  Index start(HalfEdge half) const { return halves_[half].start; }
  Index end(HalfEdge half) const { return start(twin(half)); }
  Index left_face(HalfEdge half) const { return halves_[half].left_face; }
  Index right_face(HalfEdge half) const { return left_face(twin(half)); }

  // The next half-edge clockwise out of the same node, and the next one around the left face.
  HalfEdge turn(HalfEdge half) const { return halves_[half].clockwise; }
  HalfEdge follow(HalfEdge half) const { return turn(twin(half)); }

  // The node at a vertex of the strands, or no_index if its strand has shrunk to that point.
  Index node_at(Index vertex) const { return vertex_nodes_[vertex]; }

  // Calls visit(strand, runs_forward) for each time that a strand runs along the half-edge, either way.
  template <class Visitor>
  void for_each_use(HalfEdge half, Visitor&& visit) const {
    for (Index segment = last_use_[half / 2]; segment != no_index; segment = earlier_use_[segment]) {
      visit(strands_.strand_of(segment), vertex_nodes_[segment] == start(half));
    }
  }

 private:
  struct Node {
    XY position;
    HalfEdge any_out = no_index;
    Index degree = 0;
  };
  struct Half {
    Index start = 0;
    HalfEdge clockwise = 0;
    Index left_face = no_index;
  };

  void merge_vertices();
  void merge_segments();
  HalfEdge find(Index from, Index to) const;
  void attach(Index node);
  void order_around_nodes();
  void trace_faces();
  Vector<Index> lowest_nodes() const;
  Vector<HalfEdge> outer_half_edges() const;
  Segment segment(HalfEdge half) const { return {position(start(half)), position(end(half))}; }

  Strands strands_;
  Vector<Node> nodes_;
  Vector<Half> halves_;
  Vector<Index> vertex_nodes_;
  Vector<Index> last_use_;     // By edge: a segment of the strands.
  Vector<Index> earlier_use_;  // By segment: the one before on the same edge.
  Index face_count_ = 1;
};

}  // namespace spatial
