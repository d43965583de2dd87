// What the files of this folder share about geodetic values.
#pragma once

#include <cmath>

#include "geometry/geometry.h"
#include "kernel/sphere.h"

namespace spatial::globe {

inline bool is_one_point(const Given& geometry) { return geometry.type() == Type::point && !geometry.is_empty(); }

// With its longitude wrapped, and a latitude just past a pole moved onto it. Refuses what is no position on the globe.
XY brought_into_range(XY degrees);
inline XY checked_position(XY degrees) {
  return std::abs(degrees.x) <= 180 && std::abs(degrees.y) <= 90 ? degrees : brought_into_range(degrees);
}

// A line of two vertices may join opposite points, since it has a length. Whatever needs its course refuses it.
void require_known_course(const Given& geography);

// The square of the straight distance between two boxes.
double squared_gap(const GlobeBox& a, const GlobeBox& b);

}  // namespace spatial::globe
