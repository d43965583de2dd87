// The signs that every topological decision rests on. All are exact for any finite doubles, under overflow and
// underflow too, so no two contradict each other.
//
// Each is a floating-point filter, after Shewchuk: the determinant in doubles decides if it exceeds a bound on its own
// error. Otherwise the slower arithmetic of estimate.h does. docs/internals/kernels.md derives the bounds.
#pragma once

#include <span>

#include "kernel/box.h"

namespace spatial {

inline int compare(double a, double b) { return static_cast<int>(a > b) - static_cast<int>(a < b); }

namespace detail {
int cross_sign_exactly(Segment u, Segment v);
}

// Whether two products, each of two differences of doubles, surely compare as they would with no rounding. An overflow
// makes it false.
inline bool is_order_certain(double left, double right) {
  constexpr double rounding_error = 0x1p-51;     // Each product carries three roundings of 2^-53. This is four.
  constexpr double underflow_error = 0x1p-1022;  // Far more than two products can lose.
  return std::abs(left - right) > (std::abs(left) + std::abs(right)) * rounding_error + underflow_error;
}

// +1 if v points to the left of u, -1 if to the right, 0 if they are parallel or one has no length.
inline int cross_sign(Segment u, Segment v) {
  const double left = (u.b.x - u.a.x) * (v.b.y - v.a.y);
  const double right = (u.b.y - u.a.y) * (v.b.x - v.a.x);
  if (is_order_certain(left, right)) [[likely]] {
    return left > right ? 1 : -1;
  }
  return detail::cross_sign_exactly(u, v);
}

// +1 if the angle between u and v is acute, -1 if obtuse, 0 if right.
inline int dot_sign(Segment u, Segment v) { return cross_sign(u, {perpendicular(v.a), perpendicular(v.b)}); }

// The side of the line from a to b on which c lies: +1 left, -1 right, 0 on it. Swapping two arguments negates it.
inline int orient(XY a, XY b, XY c) { return cross_sign({a, b}, {a, c}); }

inline bool on_segment(XY p, Segment s) {
  return p == s.a || p == s.b || (Box::of(s).contains(p) && orient(s.a, s.b, p) == 0);
}

// Orders directions by their angle from the +x axis, counter-clockwise, in (0, 360]: -1 if u comes first. Both
// have some length.
inline int compare_directions(Segment u, Segment v) {
  const auto in_first_half = [](Segment s) { return s.b.y > s.a.y || (s.b.y == s.a.y && s.b.x < s.a.x); };
  if (in_first_half(u) != in_first_half(v)) return in_first_half(u) ? -1 : 1;
  return -cross_sign(u, v);
}

enum class Contact : std::uint8_t {
  none,
  crossing,  // One shared point, which is an end of neither.
  touch,     // One shared point, which is an end of at least one.
  overlap,   // A shared stretch.
};

// Neither the order of the two nor their directions matter. A segment of no length is its point.
Contact contact(Segment s, Segment t);

// The sign of a closed ring's signed area: +1 if it runs counter-clockwise.
int ring_orientation(std::span<const XY> ring);

// +1 if d is inside the circle through a, b and c, which run counter-clockwise; -1 if outside; 0 if on it.
int in_circle(XY a, XY b, XY c, XY d);

}  // namespace spatial
