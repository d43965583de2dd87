// Great-circle arcs, and the signs that every topological decision on the globe rests on. They have the names and the
// contracts of the plane's, in predicates.h.
//
// A position stands for the direction (cos lat cos lon, cos lat sin lon, sin lat), in which the sines and cosines are
// rounded and the products are not. Every sign is exact for those directions, so no two contradict each other. The
// points of a meridian and of its opposite lie in one plane, as do those of the equator.
//
// Each sign is a floating-point filter on the rounded unit vectors, and then a polynomial in the sines and cosines for
// estimate.h. Degrees must be finite. docs/internals/kernels.md derives the bounds.
#pragma once

#include <tuple>

#include "kernel/predicates.h"
#include "kernel/sphere.h"

namespace spatial::globe {

struct Position {
  XY degrees;         // As given.
  XY around;          // The longitude's cosine and sine. At a pole, those of 0.
  double radius = 0;  // The latitude's cosine.
  XYZ unit;           // The direction with its products rounded.

  static Position of(XY degrees);
  static Position towards(XYZ direction) { return of(degrees_of(direction)); }

  bool is_pole() const { return radius == 0; }

  // Whether the directions are the same, whatever degrees name them. A sine and a cosine cannot both grow from one
  // angle to the next, so different pairs of them are never parallel.
  friend bool operator==(const Position& a, const Position& b) {
    return a.unit.z == b.unit.z && a.around == b.around && a.radius == b.radius;
  }
  // An order for finding equals.
  friend bool operator<(const Position& a, const Position& b) {
    return std::tie(a.unit.z, a.radius, a.around.x, a.around.y) < std::tie(b.unit.z, b.radius, b.around.x, b.around.y);
  }
};

// Shorter than half a circle. Both ends belong to it, and they may coincide.
struct Arc {
  Position a;
  Position b;

  bool is_point() const { return a == b; }
  // Whether the ends are opposite, so that it is no arc at all. Nothing else here takes such a one.
  bool is_half_turn() const { return a.unit + b.unit == XYZ{}; }

  // These round.
  double angle() const { return angle_between(a.unit, b.unit); }
  XYZ pole() const { return pole_of(a.unit, b.unit); }
  XYZ nearest_to(XYZ point) const;

  // The point of its circle at an angle from `a`, which is negative behind it.
  XYZ point_at(double angle) const { return a.unit * std::cos(angle) + cross(pole(), a.unit) * std::sin(angle); }

  // Both hold the whole arc. The quick one is loose around a long arc.
  GlobeBox box() const { return box_of_arcs(std::array{a.unit, b.unit}); }
  GlobeBox quick_box() const;
};

// Refuses a half turn.
void require_course(const Arc& arc);

namespace detail {

// More than the error of a filter that multiplies the chords u and v: 256 e (U + V) + 2^-94, in the terms below.
inline double filter_bound(XYZ u, XYZ v) {
  constexpr double first_order = 0x1p-45;
  constexpr double second_order = 0x1p-94;
  return (magnitude(u) + magnitude(v)) * first_order + second_order;
}

// The sign of the determinant of three directions, or 0 if doubles cannot tell. Each is given to within 2^-50 an axis.
//
// Let U and V be the magnitudes of u and v, and e = 2^-53. The six terms' factors from `a` add up to under 3.5, and
// u and v are off by at most 18 e, which moves the sum by under 63 e (U + V) + 2^-95. That `a` is off by 8 e moves it
// by 48 e U V, and rounding by 18 e U V, where U V is at most U + V. That makes 129 e (U + V) + 2^-95.
inline int rough_orient(XYZ a, XYZ b, XYZ c) {
  const XYZ u = b - a;
  const XYZ v = c - a;
  const double volume = dot(cross(u, v), a);
  const double bound = filter_bound(u, v);
  return static_cast<int>(volume > bound) - static_cast<int>(volume < -bound);
}

int orient_exactly(const Position& a, const Position& b, const Position& c);

}  // namespace detail

// The side of the great circle from a to b on which c lies: +1 left, -1 right, 0 on it. Swapping two arguments negates
// it.
inline int orient(const Position& a, const Position& b, const Position& c) {
  const int side = detail::rough_orient(a.unit, b.unit, c.unit);
  return side != 0 ? side : detail::orient_exactly(a, b, c);
}

// +1 if the angle between the poles of u and v is acute, -1 if obtuse, 0 if right or if one has no length. So
// dot_sign(arc, {p, q}) says whether q is further along an arc than p.
int dot_sign(const Arc& u, const Arc& v);

bool on_segment(const Position& p, const Arc& s);
Contact contact(const Arc& s, const Arc& t);

// To *nudge* a point is to move it by (e^2, e^3, e) for an infinitely small e: north, but at a pole. It then lies on
// no arc's circle (simulation of simplicity). This is the side to which that takes the points of the circle from a to
// b. It is 0 only if a and b are equal or opposite.
int nudged_side(const Position& a, const Position& b);
inline int nudged_side(const Arc& arc) { return nudged_side(arc.a, arc.b); }

// Orders arcs that leave or pass one point by their direction there, counter-clockwise from that of the nudge: -1 if u
// comes first. Neither may end at the point.
int compare_directions(const Arc& u, const Arc& v);

}  // namespace spatial::globe
