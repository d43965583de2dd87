// Proofs that no disc fits within the union of a geometry's members, which need not be valid or apart.
#pragma once

#include <algorithm>
#include <span>

#include "geometry/geometry.h"

namespace spatial {

// Far more than rounding can move an outline that is drawn at that distance around the box.
inline double rounding_slack(const Box& box, double distance) {
  return (std::max(magnitude(box.low), magnitude(box.high)) + distance) * 0x1p-38 + 0x1p-1000;
}

// A unit vector along a path's longest segment.
XY longest_direction(std::span<const XY> path);

// The box of the points' coordinates along an axis and across it.
Box turned_box(XY axis, std::span<const XY> points);

// True only if none of that radius fits. The geometry is not empty. Takes O(n log n), and far less than a check of
// validity.
bool is_too_thin_for_disc(const Geometry& geometry, double radius);

}  // namespace spatial
