// Axis-aligned boxes in space, as Box is on the plane.
#pragma once

#include <algorithm>

#include "kernel/box.h"
#include "kernel/xyz.h"

namespace spatial {

inline bool is_finite(XYZ p) { return is_finite(p.seen_along(2)) && std::isfinite(p.z); }

// A closed box. The default one is empty: it intersects nothing finite, and adding it changes nothing.
struct Cuboid {
  XYZ low{infinity, infinity, infinity};
  XYZ high{-infinity, -infinity, -infinity};

  static Cuboid of(XYZ p) { return {p, p}; }
  static Cuboid of(XYZ a, XYZ b) {
    Cuboid box = of(a);
    box.add(b);
    return box;
  }
  template <class Vertices>
  static Cuboid of_vertices(const Vertices& vertices) {
    Cuboid box;
    for (const Vertex vertex : vertices) box.add(XYZ::of(vertex));
    return box;
  }

  // Holds the true arc between two rounded unit vectors, and all within `reach` of it.
  static Cuboid around_arc(XYZ a, XYZ b, double reach = 0) {
    // An arc over a chord of length 2h rises 1 - sqrt(1 - h²) above it: at most h², and under 0.54 h² for h < 1/2.
    const double h_squared = std::min(dot(b - a, b - a) / 4, 1.0);
    const double sagitta = h_squared < 0.25 ? 0.54 * h_squared : h_squared;
    constexpr double rounding = 0x1p-47;  // Of the unit vectors and of these sums, with room to spare.
    const double margin = sagitta + reach + rounding;
    const Cuboid chord = of(a, b);
    return {chord.low - XYZ{margin, margin, margin}, chord.high + XYZ{margin, margin, margin}};
  }

  void add(XYZ p) { add(of(p)); }
  void add(const Cuboid& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y), std::min(low.z, other.low.z)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y), std::max(high.z, other.high.z)};
  }

  XYZ centre() const { return low * 0.5 + high * 0.5; }
  bool intersects(const Cuboid& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y &&
           low.z <= other.high.z && other.low.z <= high.z;
  }

  // The shortest vector between the boxes, without its signs.
  XYZ gap(const Cuboid& other) const {
    return {std::max({low.x - other.high.x, other.low.x - high.x, 0.0}),
            std::max({low.y - other.high.y, other.low.y - high.y, 0.0}),
            std::max({low.z - other.high.z, other.low.z - high.z, 0.0})};
  }
};

inline FloatBoxOf<3> round_outward(const Cuboid& box) {
  return {{float_below(box.low.x), float_below(box.low.y), float_below(box.low.z)},
          {float_above(box.high.x), float_above(box.high.y), float_above(box.high.z)}};
}

inline Cuboid widen(const FloatBoxOf<3>& box) {
  return {{box.low[0], box.low[1], box.low[2]}, {box.high[0], box.high[1], box.high[2]}};
}

}  // namespace spatial
