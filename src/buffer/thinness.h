// Proofs that no disc fits within the union of a geometry's members, which need not be valid or apart. Erosion by
// that radius then leaves nothing, and the members need not be checked or united. Either of two tests proves it:
//
//   - Projection. A disc projects onto any axis as an interval as long as its diameter. So none fits if the members'
//     projections merge into no interval that long. This serves parallel strips.
//   - Grid. A disc holds the whole grid cell of its centre, if the cells' diagonal is its radius. So none fits if the
//     members' boxes, their areas summed, fill no cell. This serves scattered small parts, such as raster cells.
#pragma once

#include <algorithm>
#include <span>

#include "geometry/geometry.h"

namespace spatial {

// Far more than rounding can move an outline that is drawn at that distance around the box.
inline double rounding_slack(const Box& box, double distance) {
  constexpr double relative = 0x1p-38;    // Over 16,000 ulps, where noding moves an edge by a few.
  constexpr double absolute = 0x1p-1000;  // For where that product underflows.
  return (std::max(magnitude(box.low), magnitude(box.high)) + distance) * relative + absolute;
}

// A unit vector along a path's longest segment.
XY longest_direction(std::span<const XY> path);

// The box of the points' coordinates along an axis and across it.
Box turned_box(XY axis, std::span<const XY> points);

// True only if none of that radius fits. The geometry is not empty. Takes O(n log n), and far less than a check of
// validity.
bool is_too_thin_for_disc(const Geometry& geometry, double radius);

}  // namespace spatial
