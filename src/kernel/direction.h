// A position's direction in either kind of number of estimate.h, for the exact signs on the globe.
#pragma once

#include "kernel/estimate.h"
#include "kernel/great_circle.h"

namespace spatial::globe {

template <class Number>
struct Direction {
  Number x;
  Number y;
  Number z;

  static Direction of(const Position& p) {
    return {Number(p.radius) * p.around.x, Number(p.radius) * p.around.y, p.unit.z};
  }

  // The cross product of a and b. The difference keeps an estimate sharp where they are close.
  static Direction normal(const Position& a, const Position& b) { return cross(of(a), of(b) - of(a)); }

  friend Direction operator-(const Direction& a, const Direction& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend Direction operator*(const Direction& a, const Number& k) { return {a.x * k, a.y * k, a.z * k}; }
  friend Number dot(const Direction& a, const Direction& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend Direction cross(const Direction& a, const Direction& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  }
};

// The determinant of three directions.
template <class Number>
Number volume(const Position& a, const Position& b, const Position& c) {
  using D = Direction<Number>;
  const D start = D::of(a);
  return dot(start, cross(D::of(b) - start, D::of(c) - start));
}

// Whether one circle through the poles holds both.
inline bool share_meridian(const Position& a, const Position& b) {
  return a.is_pole() || b.is_pole() || a.around == b.around || a.around == b.around * -1;
}

}  // namespace spatial::globe
