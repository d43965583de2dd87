// Positions and segments, as plain values.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <cstddef>
#include <cstdint>

#include "kernel/strict_arithmetic.h"

namespace spatial {

// The number of a vertex, path, part or edge. No value holds more than 2^30 of any.
using Index = std::uint32_t;
constexpr Index no_index = ~Index{0};

// A position or a vector in the plane. Ordered by x, then y.
struct XY {
  double x = 0;
  double y = 0;

  friend bool operator==(XY, XY) = default;
  friend bool operator<(XY a, XY b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }
  friend XY operator+(XY a, XY b) { return {a.x + b.x, a.y + b.y}; }
  friend XY operator-(XY a, XY b) { return {a.x - b.x, a.y - b.y}; }
  friend XY operator*(XY a, double factor) { return {a.x * factor, a.y * factor}; }
};

// Orders points by y, then x. The lowest vertex of a figure has nothing of that figure to its left.
inline bool is_lower(XY a, XY b) { return a.y < b.y || (a.y == b.y && a.x < b.x); }

// These round. Where a sign decides something, use predicates.h.
inline double dot(XY a, XY b) { return a.x * b.x + a.y * b.y; }
inline double cross(XY a, XY b) { return a.x * b.y - a.y * b.x; }

// The vector turned a quarter counter-clockwise.
inline XY perpendicular(XY v) { return {-v.y, v.x}; }

// Whether a sum of squares is so far from overflow and underflow that it has lost no digit to either.
inline bool is_ordinary_square(double squared) { return squared > 0x1p-900 && squared < 0x1p900; }

// The length of a vector, safe from overflow and underflow.
inline double norm(XY v) {
  const double squared = dot(v, v);
  return is_ordinary_square(squared) ? std::sqrt(squared) : std::hypot(v.x, v.y);
}

inline bool is_finite(XY p) { return std::isfinite(p.x) && std::isfinite(p.y); }
inline double magnitude(XY p) { return std::max(std::abs(p.x), std::abs(p.y)); }

// A power of two that brings `size` close to 1. It and its inverse are normal doubles, even if `size` is 0.
inline double unit_scale(double size) { return std::ldexp(1.0, -std::clamp(std::ilogb(size), -1000, 1000)); }

// As ==, but a NaN equals itself.
inline bool same_number(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

// A position with its height and measure. An ordinate that the geometry lacks reads as 0.
struct Vertex {
  XY xy;
  double z = 0;
  double m = 0;

  friend bool operator==(const Vertex&, const Vertex&) = default;
};

// Both ends belong to a segment, and they may coincide.
struct Segment {
  XY a;
  XY b;
};

}  // namespace spatial
