// The search at the heart of Douglas-Peucker.
#pragma once

#include <span>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

// Finds the vertex of a stretch that is farthest from the segment between its ends.
//
// It scans, which on a zigzag or a spiral would take quadratic time in all. So once scans have cost too much it builds
// convex hulls over aligned blocks of vertices, and from then on looks only at their corners.
class FarthestVertex {
 public:
  struct Found {
    Index vertex = no_index;
    double distance = -1;
  };

  // `scale` is the working_scale() of the vertices.
  FarthestVertex(std::span<const XY> vertices, double scale)
      : vertices_(vertices), scale_(scale), scans_left_(32 * std::ssize(vertices)) {}

  // Among those strictly between `first` and `last`. Of equals, the first that it looks at.
  Found between(Index first, Index last);

 private:
  static constexpr Index smallest_block = 32;

  void build_hulls();

  std::span<const XY> vertices_;
  double scale_;
  std::ptrdiff_t scans_left_;
  Vector<Vector<Vector<Index>>> hulls_;  // By level, then block. Blocks double from one level to the next.
};

}  // namespace spatial
