// How the patches of a polyhedral surface are joined.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"
#include "kernel/xyz.h"

namespace spatial {

class Mesh {
 public:
  // A stretch of a patch's ring between two corners, with no corner of a neighbour's edge in between.
  struct Edge {
    Index from = 0;
    Index to = 0;
    Index patch = 0;

    std::pair<Index, Index> ends() const { return std::minmax(from, to); }
  };

  explicit Mesh(const Part& surface);

  // Corners are the distinct positions of the vertices, in ascending order.
  const Vertex& corner(Index n) const { return corners_[n]; }
  Index corner_count() const { return static_cast<Index>(corners_.size()); }

  // Calls visit(seam) for each group of edges that join the same two corners.
  template <class Visitor>
  Flow for_each_seam(Visitor&& visit) const {
    for (auto first = edges_.begin(); first != edges_.end();) {
      poll_interrupt();
      const auto end = std::find_if(first, edges_.end(), [&](const Edge& e) { return e.ends() != first->ends(); });
      if (stops(visit, std::span<const Edge>(first, end))) return Flow::stop;
      first = end;
    }
    return Flow::proceed;
  }

 private:
  Vector<Index> find_corners(const Part& surface);
  void sort_edges();
  void split_at_junctions();

  Vector<Vertex> corners_;
  Vector<Edge> edges_;
};

using Seam = std::span<const Mesh::Edge>;

}  // namespace spatial
