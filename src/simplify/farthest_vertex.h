// The search at the heart of Douglas-Peucker.
#pragma once

#include <span>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

// Finds the vertex of a section that is farthest from the segment between its ends.
//
// It scans, which on a zigzag or a spiral would take quadratic time in all. So once scans have cost too much it builds
// convex hulls over aligned blocks of vertices, and from then on looks only at their corners.
class FarthestVertex {
 public:
  struct Found {
    Index vertex = no_index;
    double distance = -1;
  };

  // What scans may cost before the hulls are built: more than even splits of any path come to.
  static constexpr std::ptrdiff_t scans_per_vertex = 32;

  // `scale` is the working_scale() of the vertices.
  FarthestVertex(std::span<const XY> vertices, double scale)
      : vertices_(vertices), scale_(scale), scans_left_(scans_per_vertex * std::ssize(vertices)) {}

  // Among those strictly between `first` and `last`. Of equals, the first that it looks at.
  Found between(Index first, Index last) {
    scans_left_ -= last - first;
    if (last - first < 2) return {};
    if (scans_left_ < 0) return between_by_hulls(first, last);
    Found found = among(vertices_.subspan(first + 1, last - first - 1), {vertices_[first], vertices_[last]}, scale_);
    found.vertex += first + 1;
    return found;
  }

  // A plain scan, of one vertex or more.
  static Found among(std::span<const XY> vertices, Segment segment, double scale);

 private:
  // The hull of fewer vertices would save little over scanning them.
  static constexpr Index smallest_block = 32;

  Found between_by_hulls(Index first, Index last);
  void build_hulls();

  std::span<const XY> vertices_;
  double scale_;
  std::ptrdiff_t scans_left_;
  Vector<Vector<Vector<Index>>> hulls_;  // By level, then block. Blocks double from one level to the next.
};

}  // namespace spatial
