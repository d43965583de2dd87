// The greatest distance in space, which is between two vertices. It is good to a few units in the last place.
//
// A geometry without Z stands at any height, so the answer is then the planar one.
#pragma once

#include <optional>

#include "distance/distance_3d.h"

namespace spatial {

// Both must have Z. Nothing if one is empty.
std::optional<SpaceLink> longest_link_3d(const Geometry& a, const Geometry& b);

std::optional<double> greatest_distance_3d(const Geometry& a, const Geometry& b);
// Refuses a negative or NaN radius.
bool is_fully_within_distance_3d(const Geometry& a, const Geometry& b, double radius);

}  // namespace spatial
