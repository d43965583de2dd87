// The least distance in space. A polygon is a flat face, and a closed surface is hollow.
//
// Lengths are computed in doubles. Whether one is 0 is decided exactly, unless a segment pierces a face within rounding
// of its edge. A geometry without Z stands at any height, so the answer is then the planar one.
#pragma once

#include <optional>

#include "geometry/geometry.h"
#include "kernel/xyz.h"

namespace spatial {

struct SpaceLink {
  XYZ from;
  XYZ to;
  double length = infinity;
};

// Both must have Z. Nothing if one is empty.
std::optional<SpaceLink> shortest_link_3d(const Geometry& a, const Geometry& b);

std::optional<double> distance_3d(const Geometry& a, const Geometry& b);
bool is_within_distance_3d(const Geometry& a, const Geometry& b, double radius);
bool intersects_3d(const Geometry& a, const Geometry& b);

}  // namespace spatial
