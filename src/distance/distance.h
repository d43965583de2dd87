// Distances between two geometries, read as relate/relate.h reads them. There is none to an empty geometry.
//
//   Question                 Method                                                 File
//   Nearest points           Branch and bound on the two stored trees               distance.cpp
//   Nearest to one point     The same on one tree                                   nearest.cpp
//   Farthest points          Pruning by boxes, then every pair or rotating calipers greatest_distance.cpp
//   Hausdorff distance       Early break (Taha and Hanbury, 2015)                   hausdorff.cpp
//   Fréchet distance         Dynamic programming (Eiter and Mannila, 1994)          frechet.cpp
//   Nearest points in space  Branch and bound on segments and faces                 distance_3d.cpp
//   Farthest points in space Branch and bound on two k-d trees (Har-Peled, 2001)    farthest_3d.cpp
//
// Unless noted, a distance is the double nearest the true one. Correct rounding is dear, so each search compares rough
// distances with known error bounds, and rounds only those that the bounds cannot tell from the best.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "geometry/geometry.h"
#include "geometry/segment_index.h"
#include "kernel/separation.h"
#include "kernel/xyz.h"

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

// The discrete Fréchet distance: the shortest leash on which two walkers can step through the vertices of their
// geometries, each in stored order and never back. `fraction` adds steps as above.
//
// Good to a few units in the last place. Memory is linear. Time is the number of pairs of vertices that are within a
// first walk's leash of each other: nearly linear for lines that are alike, and quadratic at worst.
std::optional<double> frechet_distance(const Geometry& a, const Geometry& b, double fraction = 1);

// In space, a polygon is a flat face and a closed surface is hollow. A geometry without Z stands at any height, so the
// answer is then the planar one.
//
// Lengths are computed in doubles. Whether the least is 0 is decided exactly, unless a segment pierces a face within
// rounding of its edge. The greatest is good to a few units in the last place.
std::optional<double> distance_3d(const Geometry& a, const Geometry& b);
bool is_within_distance_3d(const Geometry& a, const Geometry& b, double radius);
bool intersects_3d(const Geometry& a, const Geometry& b);
std::optional<double> greatest_distance_3d(const Geometry& a, const Geometry& b);
bool is_fully_within_distance_3d(const Geometry& a, const Geometry& b, double radius);

struct SpaceLink {
  XYZ from;
  XYZ to;
  double length = infinity;
};

// Both geometries must have Z.
std::optional<SpaceLink> shortest_link_3d(const Geometry& a, const Geometry& b);
std::optional<SpaceLink> longest_link_3d(const Geometry& a, const Geometry& b);

// The rest is for other searches to build on.

struct NearSegment {
  PathSegment segment;
  double distance = 0;
};

// The nearest within `limit`, and of equals the first. A point inside an area is as far as the area's rings are.
std::optional<NearSegment> nearest_segment(const SegmentIndex& index, XY point, double limit = infinity);

// At most the rounded distance between any points of the two boxes. The factor undoes four roundings of 2^-53 with room
// to spare, and the last term does the same among subnormal numbers.
inline double least_distance(const Box& a, const Box& b) { return norm(a.gap(b)) * (1 - 0x1p-50) - 0x1p-1073; }

// A rough distance from a point to a segment is taken in plain doubles. It carries about a dozen roundings of 2^-53,
// each of a number no larger than `size`: the sum of the segment's extent and the point's offset from it.
constexpr double rough_distance_error(double size) { return size * 0x1p-47; }
// That holds for sizes whose squares are far from overflow and underflow.
constexpr bool suits_rough_distance(double size) { return size >= 0x1p-400 && size <= 0x1p400; }

// Bounds on rounded_distance(), at a fraction of its cost.
struct DistanceBounds {
  double low = 0;
  double high = 0;

  DistanceBounds(XY point, Segment segment) {
    const XY along = segment.b - segment.a;
    const XY offset = point - segment.a;
    const double squared_length = dot(along, along);
    const double size = magnitude(along) + magnitude(offset);
    if (!suits_rough_distance(size)) {
      low = high = rounded_distance(point, segment);
      return;
    }
    const double fraction = squared_length > 0 ? std::clamp(dot(offset, along) / squared_length, 0.0, 1.0) : 0;
    const XY gap = offset - along * fraction;
    const double rough = std::sqrt(dot(gap, gap));
    low = rough - rough_distance_error(size);
    high = rough + rough_distance_error(size);
  }
};

}  // namespace spatial
