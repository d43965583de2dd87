// Finds what lies next to the left of each of many segments, which tells what surrounds a ring or a part of a graph.
//
// This is batched point location by a randomized trapezoidal decomposition, of which only the cells that hold a ray are
// made. It asks only for exact signs, and searches no tree of boxes, so nested rings and long strips cost what other
// input does.
#pragma once

#include <cstdint>
#include <span>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial {

// What its box allows for one of several shapes that do not cross.
enum class Nesting : std::uint8_t {
  none,   // It neither lies in another nor holds one, so the rays can do without it.
  outer,  // It lies in no other, and needs no ray.
  inner,  // It may lie in another, and may hold one.
};

// Compares only a few pairs for each box. If more overlap, all count as inner.
Vector<Nesting> possible_nestings(std::span<const Box> boxes);

// Each ray is a LeftwardRay: it leaves a segment just above that one's start, and so hits no vertex.
// Any two of the starts and the added segments must be equal, or neither cross nor overlap.
class RayShooting {
 public:
  // No start may run downward. They must outlive this.
  explicit RayShooting(std::span<const Segment> starts);

  // Puts a path in the rays' way. Its segments are numbered from `first_number`.
  void add(std::span<const XY> path, Index first_number);

  // For each ray, the number of a segment that it hits first, or no_index.
  Vector<Index> first_hits();

 private:
  struct Numbered : Segment {
    std::size_t number = 0;  // As wide as leaves no padding, which would slow each move.
  };

  void shoot(std::span<Numbered> rays, std::span<Numbered> targets, std::span<Index> hits);

  std::span<const Segment> starts_;
  Vector<double> heights_;    // Of the rays, in ascending order between the two infinities.
  Vector<Numbered> targets_;  // The segments that span one of those heights, turned upward.
};

}  // namespace spatial
