// The unit sphere, on which a geodetic value lies. X points to longitude 0, Y to longitude 90 and Z to the north pole.
// An edge is the shorter great-circle arc between its ends, and a ring encloses the smaller of its two sides.
#pragma once

#include <numbers>
#include <span>

#include "kernel/box.h"
#include "kernel/memory.h"
#include "kernel/xyz.h"

namespace spatial {

constexpr double radians_per_degree = std::numbers::pi / 180;

// The cosine and the sine. Exact at multiples of 90, and negated exactly by half a turn.
XY on_circle(double degrees);

// From longitude and latitude in degrees. Exact at multiples of 90, so that 180 is -180 and a pole is one point.
XYZ unit_vector(XY degrees);
Vector<XYZ> unit_vectors(std::span<const XY> degrees);

// Of a vector of any length.
XY degrees_of(XYZ direction);

// Leaves the zero vector as it is.
inline XYZ normalized(XYZ v) {
  const double length = norm(v);
  return length > 0 ? XYZ{v.x / length, v.y / length, v.z / length} : XYZ{};
}

// The unit vector to the left of the arc from a to b, accurate however short or long that is. Zero if a is b.
inline XYZ pole_of(XYZ a, XYZ b) { return normalized(cross(a + b, b - a)); }

inline double angle_between(XYZ a, XYZ b) { return 2 * std::atan2(norm(a - b), norm(a + b)); }

// The area of the side of a ring that lacks `outside`: positive if that side is on the ring's left.
double area_without(std::span<const XYZ> ring, XYZ outside);

// How often a ring winds counter-clockwise around a point that is not on it, counted so that it encloses its smaller
// side. Of two sides that are equal, each to within 2^-30 of the sphere, the left one is enclosed. It comes from an
// area in doubles, so the point must be well clear of the ring.
int winding_number(std::span<const XYZ> ring, XYZ point);
inline bool encloses(std::span<const XYZ> ring, XYZ point) { return winding_number(ring, point) % 2 != 0; }

// For an edge between opposite points, given in degrees.
[[noreturn]] void refuse_half_turn(XY a, XY b);

// These boxes have a margin for the rounding of unit vectors.
using GlobeBox = FloatBoxOf<3>;

GlobeBox box_around(XYZ point, double radius = 0);
inline GlobeBox whole_globe() { return box_around({}, 1); }
GlobeBox box_of_arcs(std::span<const XYZ> chain);
GlobeBox expanded(const GlobeBox& box, double margin);

inline bool box_holds(const GlobeBox& box, XYZ p) {
  return box.low[0] <= p.x && p.x <= box.high[0] && box.low[1] <= p.y && p.y <= box.high[1] && box.low[2] <= p.z &&
         p.z <= box.high[2];
}

inline constexpr std::array<XYZ, 6> axis_ends{{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};

// What the box of a ring's edges lacks to hold its inside too. `edges` is that box or a larger one.
GlobeBox box_of_enclosed_axes(std::span<const XYZ> ring, const GlobeBox& edges);

}  // namespace spatial
