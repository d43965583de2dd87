// Great-circle arcs, and the signs that every predicate on the globe rests on.
#pragma once

#include "kernel/sphere.h"

namespace spatial::globe {

struct Position {
  XY degrees;
  XYZ unit;

  static Position of(XY degrees) { return {degrees, unit_vector(degrees)}; }
  static Position towards(XYZ direction) { return {degrees_of(direction), normalized(direction)}; }

  // Whatever longitude names a pole or the antimeridian.
  friend bool operator==(const Position& a, const Position& b) { return a.unit == b.unit; }
};

// The side of the great circle from a to b on which c lies: +1 left, -1 right, 0 on it. Swapping two arguments negates
// it. Where two of them share a meridian it is the true sign; elsewhere, that for the unit vectors.
int orient(const Position& a, const Position& b, const Position& c);

// Shorter than half a circle. Both ends belong to it, and they may coincide.
struct Arc {
  Position a;
  Position b;

  bool is_point() const { return a == b; }
  double angle() const { return angle_between(a.unit, b.unit); }
  XYZ pole() const { return pole_of(a.unit, b.unit); }
  GlobeBox box() const { return box_of_arcs(std::array{a.unit, b.unit}); }

  // Between a point of its circle and the angle to that from `a`, which is negative behind it.
  XYZ point_at(double angle) const { return a.unit * std::cos(angle) + cross(pole(), a.unit) * std::sin(angle); }
  double angle_to(XYZ point) const {
    return std::atan2(dot(cross(pole(), a.unit), point - a.unit), dot(a.unit, point));
  }

  bool contains(const Position& point) const;
  XYZ nearest_to(XYZ point) const;
};

// Whether they share a point.
bool meet(const Arc& s, const Arc& t);

}  // namespace spatial::globe
