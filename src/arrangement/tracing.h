// The third stage: walks the chosen faces and edges of a graph into rings and lines.
//
// Faces are first joined into regions. The border of a region is then followed with the region on the left, taking at
// each node the sharpest turn to the left that is a border. Such a walk may pass a node twice, and is cut there into
// simple loops: JTS's maximal and minimal edge rings.
//
// Each region then makes a valid polygon. Its rings are edges of a planar graph, so they do not cross, and each edge
// has the region on one side only, so they share no edge. Its interior is connected, because its faces were joined
// across edges. So just one of its rings runs counter-clockwise, which is the shell, and no hole needs a search for its
// shell. Both functions take linear time.
#pragma once

#include <cstdint>
#include <span>

#include "arrangement/graph.h"
#include "kernel/disjoint_sets.h"

namespace spatial {

// Paths, each as the numbers of its vertices in the graph's strands.
class Walks {
 public:
  Index size() const { return static_cast<Index>(starts_.size() - 1); }
  std::span<const Index> operator[](Index n) const {
    return std::span(vertices_).subspan(starts_[n], starts_[n + 1] - starts_[n]);
  }
  std::span<const Index> all() const { return vertices_; }

  void add(std::span<const Index> walk) {
    vertices_.insert(vertices_.end(), walk.begin(), walk.end());
    starts_.push_back(static_cast<Index>(vertices_.size()));
  }

 private:
  Vector<Index> vertices_;
  Vector<Index> starts_{0};
};

// For each face, the region that it is part of, or no_index. A region is connected across edges, and becomes a polygon.
using Regions = Vector<Index>;

// Joins chosen faces wherever they share an edge, unless parts(edge).
template <class Parts>
Regions join_faces(const Graph& graph, const Choice& faces, Parts&& parts) {
  DisjointSets joined(graph.face_count());
  for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
    poll_interrupt();
    const Index left = graph.left_face(half);
    const Index right = graph.right_face(half);
    if (faces[left] != 0 && faces[right] != 0 && !parts(half / 2)) joined.merge(left, right);
  }
  Regions regions(graph.face_count());
  for (Index face = 0; face < regions.size(); ++face) regions[face] = faces[face] != 0 ? joined.find(face) : no_index;
  return regions;
}

inline Regions join_faces(const Graph& graph, const Choice& faces) {
  return join_faces(graph, faces, [](Index /*edge*/) { return false; });
}

// Simple rings with their region on the left. So each bounded region has one shell, and is a valid polygon.
// On the globe a shell has its smaller side on the left, and a region may have none.
struct Rings {
  Walks walks;
  Choice is_shell;
  Choice is_on_hole;           // By half-edge.
  Vector<std::uint32_t> keys;  // Twice the region, and 1 more for a hole.
  Vector<Index> order;         // By key.

  Index region_of(Index ring) const { return keys[ring] / 2; }
};

// Rings are found in the order of their lowest half-edges, and one that touches no other starts where that one does.
Rings trace_rings(const Graph& graph, const Regions& regions);

// A closed line has no boundary, so it is simple with another line only if it comes in two halves.
enum class Loops : std::uint8_t { whole, halved_where_met };

// The chosen edges, as lines that run the way of their input, and end wherever an input line does or anything else
// meets them.
Walks trace_lines(const Graph& graph, const Choice& edges, Loops loops);

}  // namespace spatial
