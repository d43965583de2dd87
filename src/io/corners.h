// The corners of a geometry's box, for formats that write it with its heights.
#pragma once

#include "geometry/geometry.h"

namespace spatial::io {

// The lowest and the highest X, Y and Z of a geometry that is not empty. NaN is passed over.
inline std::array<Vertex, 2> corners_of(const Given& geometry) {
  const Box box = exact_box(geometry);
  if (!geometry.has_z()) return {Vertex{box.low}, Vertex{box.high}};
  double lowest = geometry.z().front();
  double highest = lowest;
  for (const double z : geometry.z()) {
    lowest = std::fmin(lowest, z);
    highest = std::fmax(highest, z);
  }
  return {Vertex{box.low, lowest}, Vertex{box.high, highest}};
}

}  // namespace spatial::io
