// The least distance between two geometries, read as relate/relate.h reads them.
//
// It is the double nearest the true distance, and 0 exactly when they intersect. There is none to an empty geometry.
#pragma once

#include <optional>

#include "geometry/geometry.h"

namespace spatial {

std::optional<double> distance(const Geometry& a, const Geometry& b);

// Whether distance(a, b) <= radius. Refuses a negative or NaN radius.
bool is_within_distance(const Geometry& a, const Geometry& b, double radius);

// A shortest segment from `a` to `b`. An end that is no vertex is rounded.
std::optional<Segment> shortest_link(const Geometry& a, const Geometry& b);

}  // namespace spatial
