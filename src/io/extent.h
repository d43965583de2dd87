// The corners of a geometry's box, for formats that write it with its heights.
#pragma once

#include "geometry/geometry.h"

namespace spatial::io {

// The lowest and the highest X, Y and Z of a geometry that is not empty.
inline std::array<Vertex, 2> corners_of(const Geometry& geometry) {
  const Box box = exact_box(geometry);
  if (!geometry.has_z()) return {Vertex{box.low}, Vertex{box.high}};
  const auto [lowest, highest] = std::minmax_element(geometry.z().begin(), geometry.z().end());
  return {Vertex{box.low, *lowest}, Vertex{box.high, *highest}};
}

}  // namespace spatial::io
