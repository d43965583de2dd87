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
inline int side(const Point& a, const Point& b, const Point& c) {
  const int order = cmp(Rational((b.x - a.x) * (c.y - a.y)), Rational((b.y - a.y) * (c.x - a.x)));
  return std::clamp(order, -1, 1);
}

inline bool boxes_meet(const Point& a, const Point& b, const Point& c, const Point& d) {
  return std::min(a.x, b.x) <= std::max(c.x, d.x) && std::min(c.x, d.x) <= std::max(a.x, b.x) &&
         std::min(a.y, b.y) <= std::max(c.y, d.y) && std::min(c.y, d.y) <= std::max(a.y, b.y);
}

inline bool lies_on(const Point& p, const Point& a, const Point& b) {
  return p == a || p == b || (boxes_meet(p, p, a, b) && side(a, b, p) == 0);
}

inline bool segments_cross(const Point& a, const Point& b, const Point& c, const Point& d) {
  if (a == d || b == c || !boxes_meet(a, b, c, d)) return false;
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
