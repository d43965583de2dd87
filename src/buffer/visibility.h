// How far the rays of a one-sided buffer get before they run into their own line.
//
// The rays leave a segment side by side, or a vertex as a fan. Either way they never cross, so one number orders them,
// and the first hits are the lower envelope of the line's segments over that number, as in a visibility polygon. It is
// found by divide and conquer, in about O(k log k) for the k segments that are in the way.
//
// A hit is seldom a pair of doubles. It is then put a few ulps to the right of the segment that was hit, where that
// segment's own strip covers it. So rounding neither carries a strip over the line nor opens a crack along it.
#pragma once

#include <optional>
#include <span>

#include "geometry/segment_index.h"
#include "geometry/value.h"

namespace spatial {

// Points this close to each other, at coordinates of that size, may be one point rounded in two ways. It is 8 to 16
// ulps.
inline double rounding_margin(double size) { return size * 0x1p-49; }

class Visibility {
 public:
  // The line has its strip on its right.
  explicit Visibility(std::span<const XY> line);
  Visibility(const Visibility&) = delete;
  Visibility& operator=(const Visibility&) = delete;

  // These give the path on which the rays end, in their order, or nothing if all reach their full length. Rays that are
  // too close together to be told apart add no point to it.

  // The rays from a segment of the line to `top`, which is the same moved squarely to its right.
  std::optional<Vector<XY>> beside(Segment foot, Segment top) const;
  // The rays from a vertex of the line to `rim`, which runs counter-clockwise around it by up to half a turn.
  std::optional<Vector<XY>> around(XY apex, std::span<const XY> rim) const;

 private:
  Value line_;
  SegmentIndex index_;
};

}  // namespace spatial
