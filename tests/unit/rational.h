// Plane geometry in GMP's rationals: slow, obviously right, and sharing no code with the kernel.
#pragma once

#include <gmpxx.h>

#include "kernel/coordinate.h"

namespace spatial::oracle {

using Rational = mpq_class;

struct Point {
  Rational x;
  Rational y;

  Point() = default;
  Point(Rational x_value, Rational y_value) : x(std::move(x_value)), y(std::move(y_value)) {}
  Point(XY p) : x(p.x), y(p.y) {}

  friend bool operator==(const Point& a, const Point& b) { return a.x == b.x && a.y == b.y; }
  friend bool operator<(const Point& a, const Point& b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }
  friend Point operator+(const Point& a, const Point& b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(const Point& a, const Point& b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(const Point& a, const Rational& k) { return {a.x * k, a.y * k}; }
};

inline Rational cross(const Point& a, const Point& b) { return a.x * b.y - a.y * b.x; }
inline Rational dot(const Point& a, const Point& b) { return a.x * b.x + a.y * b.y; }
inline int side(const Point& a, const Point& b, const Point& c) { return sgn(cross(b - a, c - a)); }

inline bool lies_on(const Point& p, const Point& a, const Point& b) {
  const auto beyond = [](const Rational& v, const Rational& from, const Rational& to) {
    return (v < from && v < to) || (v > from && v > to);
  };
  return !beyond(p.x, a.x, b.x) && !beyond(p.y, a.y, b.y) && side(a, b, p) == 0;
}

inline bool segments_cross(const Point& a, const Point& b, const Point& c, const Point& d) {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

inline Point meeting_of_lines(const Point& a, const Point& b, const Point& c, const Point& d) {
  return a + (b - a) * (cross(c - a, d - c) / cross(b - a, d - c));
}

inline Rational squared_distance(const Point& p, const Point& a, const Point& b) {
  Rational share = a == b ? Rational(0) : Rational(dot(p - a, b - a) / dot(b - a, b - a));
  share = std::clamp(share, Rational(0), Rational(1));
  const Point gap = p - a - (b - a) * share;
  return dot(gap, gap);
}

// The points halfway from `value` to the doubles beside it.
inline std::pair<Rational, Rational> rounding_range(double value) {
  return {(Rational(value) + std::nextafter(value, -HUGE_VAL)) / 2,
          (Rational(value) + std::nextafter(value, HUGE_VAL)) / 2};
}

inline bool is_nearest(double value, const Rational& truth) {
  const auto [low, high] = rounding_range(value);
  return low <= truth && truth <= high;
}

// A distance that is not 0 never rounds to 0.
inline bool is_nearest_root(double value, const Rational& square) {
  if (value == 0 || square == 0) return value == 0 && square == 0;
  const auto [low, high] = rounding_range(value);
  return (value == std::nextafter(0.0, 1.0) || low * low <= square) && square <= high * high;
}

}  // namespace spatial::oracle
