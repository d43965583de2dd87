// Axis-aligned boxes: exact ones in doubles, and outward-rounded ones in floats for indexes.
#pragma once

#include <array>
#include <bit>
#include <limits>
#include <span>

#include "kernel/coordinate.h"

namespace spatial {

constexpr double infinity = std::numeric_limits<double>::infinity();

// A closed box. The default one is empty: it intersects nothing finite, and adding it changes nothing.
struct Box {
  XY low{infinity, infinity};
  XY high{-infinity, -infinity};

  static Box of(XY p) { return {p, p}; }
  static Box of(Segment s) {
    return {{std::min(s.a.x, s.b.x), std::min(s.a.y, s.b.y)}, {std::max(s.a.x, s.b.x), std::max(s.a.y, s.b.y)}};
  }
  static Box of(std::span<const XY> points) { return points.size() == 1 ? of_one(points[0]) : of_many(points); }
  static Box everything() { return {{-infinity, -infinity}, {infinity, infinity}}; }

  // A NaN ordinate is passed over.
  void add(XY p) { add(Box{p, p}); }
  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }

  bool is_empty() const { return !(low.x <= high.x && low.y <= high.y); }
  double width() const { return high.x - low.x; }
  double height() const { return high.y - low.y; }
  XY centre() const { return low * 0.5 + high * 0.5; }
  bool contains(XY p) const { return low.x <= p.x && p.x <= high.x && low.y <= p.y && p.y <= high.y; }
  bool contains(const Box& other) const { return contains(other.low) && contains(other.high); }
  bool intersects(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
  Box intersection(const Box& other) const {
    return {{std::max(low.x, other.low.x), std::max(low.y, other.low.y)},
            {std::min(high.x, other.high.x), std::min(high.y, other.high.y)}};
  }
  Box expanded(double margin) const { return {low - XY{margin, margin}, high + XY{margin, margin}}; }

  // Holds every point whose distance from this box rounds to `distance` or less.
  Box reach(double distance) const {
    // Twice the four roundings: of that distance, two sums here, and the new side.
    constexpr double rounding = 0x1p-50;
    constexpr double underflow = 0x1p-1073;  // The same for a subnormal distance.
    return expanded(distance + (distance + std::max(magnitude(low), magnitude(high))) * rounding + underflow);
  }

  // The shortest vector between the boxes, without its signs.
  XY gap(const Box& other) const {
    return {std::max({low.x - other.high.x, other.low.x - high.x, 0.0}),
            std::max({low.y - other.high.y, other.low.y - high.y, 0.0})};
  }

  friend bool operator==(const Box&, const Box&) = default;

 private:
  static Box of_one(XY p) {
    Box box;
    box.add(p);
    return box;
  }
  static Box of_many(std::span<const XY> points);  // In point_scan.cpp.
};

// The largest float not above `value`, and the smallest not below it. Past float's range that is an infinity.
inline float float_below(double value) {
  const auto nearest = static_cast<float>(value);
  const auto bits = std::bit_cast<std::int32_t>(nearest);
  const std::int32_t step_down = bits < 0 ? 1 : -1;
  return std::bit_cast<float>(bits + (nearest > value ? step_down : 0));
}
inline float float_above(double value) { return -float_below(-value); }

// A closed box in 2 (planar) or 3 (geocentric) axes. Never holds NaN; the default one is empty.
template <std::size_t Axes>
struct FloatBoxOf {
  using Corner = std::array<float, Axes>;

  Corner low = filled(std::numeric_limits<float>::infinity());
  Corner high = filled(-std::numeric_limits<float>::infinity());

  static constexpr Corner filled(float value) {
    Corner corner{};
    corner.fill(value);
    return corner;
  }

  void add(const FloatBoxOf& other) {
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      low[axis] = std::min(low[axis], other.low[axis]);
      high[axis] = std::max(high[axis], other.high[axis]);
    }
  }

  bool is_empty() const { return low[0] > high[0]; }
  bool intersects(const FloatBoxOf& other) const {
    bool overlap = true;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      overlap &= low[axis] <= other.high[axis] && other.low[axis] <= high[axis];
    }
    return overlap;
  }
  bool contains(const FloatBoxOf& other) const {
    bool inside = true;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      inside &= low[axis] <= other.low[axis] && other.high[axis] <= high[axis];
    }
    return inside;
  }

  friend bool operator==(const FloatBoxOf&, const FloatBoxOf&) = default;
};

using FloatBox = FloatBoxOf<2>;

inline FloatBox round_outward(const Box& box) {
  if (box.is_empty()) return {};
  return {{float_below(box.low.x), float_below(box.low.y)}, {float_above(box.high.x), float_above(box.high.y)}};
}

inline Box widen(const FloatBox& box) { return {{box.low[0], box.low[1]}, {box.high[0], box.high[1]}}; }

}  // namespace spatial
