// Signs that hold with room to spare, so that no rounding in an overlay could change them.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "kernel/box.h"

namespace spatial {

enum class Approach : std::uint8_t {
  apart,
  crossing,  // With each end clear of the other segment.
  close,     // Neither is certain.
};

class Clearance {
 public:
  // For points in that box.
  explicit Clearance(const Box& box) {
    const double size = std::max(magnitude(box.low), magnitude(box.high));
    if (size < largest_size) margin_ = size * share;
  }

  // As orient(), but 0 unless the point is clear of the line.
  int side(Segment line, XY point) const {
    const XY along = line.b - line.a;
    const double product = cross(along, point - line.a);
    const double least = (std::abs(along.x) + std::abs(along.y)) * margin_ + std::numeric_limits<double>::min();
    return static_cast<int>(product > least) - static_cast<int>(product < -least);
  }

  Approach between(Segment s, Segment t) const {
    const int t_sides = side(s, t.a) * side(s, t.b);
    if (t_sides > 0) return Approach::apart;
    const int s_sides = side(t, s.a) * side(t, s.b);
    if (s_sides > 0) return Approach::apart;
    return s_sides < 0 && t_sides < 0 ? Approach::crossing : Approach::close;
  }

  // Where `next` starts at the end of `s`: they are close if it runs back along it, and otherwise count as apart.
  Approach at_joint(Segment s, Segment next) const {
    const bool goes_on = dot(s.b - s.a, next.b - next.a) > 0 || (side(s, next.b) != 0 && side(next, s.a) != 0);
    return goes_on ? Approach::apart : Approach::close;
  }

 private:
  // Of the largest coordinate, so 16 ulps or more. The error of the cross product takes a quarter of that, and the rest
  // is more than noding moves an edge or snaps it to a vertex.
  static constexpr double share = 0x1p-48;
  // Above this a product could overflow, and nothing counts as clear.
  static constexpr double largest_size = 0x1p500;

  double margin_ = infinity;
};

}  // namespace spatial
