// Bounds on a great-circle arc from the degrees of its ends, with no trigonometry.
#pragma once

#include <algorithm>
#include <optional>

#include "kernel/sphere.h"

namespace spatial::globe {

// Far more than the rounding of sines and cosines can move a position.
constexpr double degree_rounding = 1e-12;

// An edge that spans more longitude may cross the 180th meridian or pass a pole. The bound below holds up to here.
constexpr double widest_bounded_edge = 179;

// Holds the longitudes and latitudes of the arc, but for the longitude of an end at a pole. Nothing if it is too wide.
//
// An arc that spans L < 180 degrees of longitude stays between those of its ends. Along it, the tangent of the latitude
// is a sinusoid of the longitude, and so exceeds that of the higher end by a factor of at most 1 / cos(L / 2). That
// raises the latitude by at most half the factor's logarithm, and by under L^2 / 4 in radians. Their ratio grows with
// L, and at 179 degrees they are 2.37 and 2.44.
inline std::optional<Box> degrees_around(Segment edge) {
  const Box ends = Box::of(edge);
  if (ends.width() > widest_bounded_edge) return std::nullopt;
  const XY margin{degree_rounding, ends.width() * ends.width() * (radians_per_degree / 4) + degree_rounding};
  return Box{ends.low - margin, ends.high + margin};
}

}  // namespace spatial::globe
