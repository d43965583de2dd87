// Distances between two geometries, read as relate/relate.h reads them.
//
// Each is the double nearest the true distance, and there is none to an empty geometry.
#pragma once

#include <optional>

#include "geometry/geometry.h"

namespace spatial {

// The least distance, which is 0 exactly when they intersect.
std::optional<double> distance(const Geometry& a, const Geometry& b);

// Whether distance(a, b) <= radius. Refuses a negative or NaN radius.
bool is_within_distance(const Geometry& a, const Geometry& b, double radius);

// The commonest case, which needs no search: each has one vertex, and that is finite.
inline bool are_points(const Given& a, const Given& b) {
  return a.vertex_count() == 1 && b.vertex_count() == 1 && a.is_finite() && b.is_finite();
}
bool are_within_distance(XY a, XY b, double radius);

// A shortest segment from `a` to `b`. An end that is no vertex is rounded.
std::optional<Segment> shortest_link(const Geometry& a, const Geometry& b);

// The same three for the two points that are farthest apart.
std::optional<double> greatest_distance(const Geometry& a, const Geometry& b);
bool is_fully_within_distance(const Geometry& a, const Geometry& b, double radius);
std::optional<Segment> longest_link(const Geometry& a, const Geometry& b);

// The discrete Hausdorff distance: the farthest that a vertex of either is from the points, lines and rings of the
// other. Below 1, `fraction` adds samples at about each such share of every segment.
std::optional<double> hausdorff_distance(const Geometry& a, const Geometry& b, double fraction = 1);

}  // namespace spatial
