// Locates many points in one geometry by walking from each to the next, and noting the rings that it steps over.
//
// A ray from each point would cross every ring between it and the outside. A walk crosses few, if the points come in
// Hilbert order. The walker stands an infinitesimal step right of its point, and a far smaller one above it
// (simulation of simplicity). So it never stands on a ring or walks through a vertex, and each step is counted exactly.
#pragma once

#include "geometry/oriented_index.h"

namespace spatial {

class Walker {
 public:
  // The geometry must outlive it, and OrientedIndex must accept its box.
  explicit Walker(const SegmentIndex& index);

  const OrientedIndex& segments() const { return segments_; }

  // The atoms whose rings wind an odd number of times around the walker, once it stands at a point of the box.
  std::span<const Index> polygons_around(XY point);

 private:
  void step_over(Index polygon);

  const Geometry* geometry_;
  OrientedIndex segments_;
  XY place_;
  Vector<Index> inside_;
  Vector<Index> slots_;  // By atom: where it is in inside_, or no_index.
};

// Sorts points so that each is near the last, and drops repeats.
void order_for_walking(Vector<XY>& points);

}  // namespace spatial
