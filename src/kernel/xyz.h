// A position or a vector in space.
#pragma once

#include <array>

#include "kernel/coordinate.h"

namespace spatial {

struct XYZ {
  double x = 0;
  double y = 0;
  double z = 0;

  static XYZ of(const Vertex& vertex) { return {vertex.xy.x, vertex.xy.y, vertex.z}; }

  double along(int axis) const { return std::array{x, y, z}[static_cast<std::size_t>(axis)]; }

  // As seen along axis 0, 1 or 2, from its positive end.
  XY seen_along(int axis) const {
    if (axis == 0) return {y, z};
    return axis == 1 ? XY{z, x} : XY{x, y};
  }

  friend auto operator<=>(const XYZ&, const XYZ&) = default;
  friend XYZ operator+(XYZ a, XYZ b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend XYZ operator-(XYZ a, XYZ b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend XYZ operator*(XYZ a, double factor) { return {a.x * factor, a.y * factor, a.z * factor}; }

  // These round, as those of XY do.
  friend double dot(XYZ a, XYZ b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend XYZ cross(XYZ a, XYZ b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
  friend double magnitude(XYZ p) { return std::max({std::abs(p.x), std::abs(p.y), std::abs(p.z)}); }
  friend double norm(XYZ v) {
    const double squared = dot(v, v);
    return is_ordinary_square(squared) ? std::sqrt(squared) : std::hypot(v.x, v.y, v.z);
  }
};

}  // namespace spatial
