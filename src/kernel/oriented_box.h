// A rectangle at any angle. Unlike an upright box, it stays thin around a long slanting segment.
#pragma once

#include "kernel/box.h"

namespace spatial {

struct OrientedBox {
  // Coordinates must be smaller than this, so that no product of two overflows.
  static constexpr double largest_coordinate = 0x1p500;
  // Turning a point, finding the centre and gap() each err by a few ulps of the largest coordinate of the two boxes.
  // That box's margin is 64 to 128 such ulps, and each of the four shadows in gap() includes it.
  static constexpr double relative_margin = 0x1p-46;
  // Products that underflow err by up to 2^-1075 each, whatever their size.
  static constexpr double least_margin = 0x1p-1060;
  // A direction shorter than this is too near underflow to be scaled to length 1. Any axis serves for so small a box.
  static constexpr double shortest_direction = 0x1p-900;

  XY centre;
  XY axis{1, 0};  // Of length 1.
  XY half;        // Half its extent along the axis, and across.

  // A point's coordinates along an axis and across it.
  static XY turned(XY axis, XY p) { return {dot(axis, p), cross(axis, p)}; }

  // From the box of some points' turned coordinates, with a margin for all rounding.
  static OrientedBox around(XY axis, const Box& turned) {
    const double margin = std::max(magnitude(turned.low), magnitude(turned.high)) * relative_margin + least_margin;
    const XY middle = turned.centre();
    return {axis * middle.x + perpendicular(axis) * middle.y,
            axis,
            {turned.width() / 2 + margin, turned.height() / 2 + margin}};
  }

  static OrientedBox around(Segment segment) {
    const XY axis = axis_along(segment.b - segment.a);
    return around(axis, Box::of(Segment{turned(axis, segment.a), turned(axis, segment.b)}));
  }

  static XY axis_along(XY direction) {
    const double length = norm(direction);
    return length > shortest_direction ? direction * (1 / length) : XY{1, 0};
  }

  // At most the distance between anything in the two, and positive if they are clearly apart. It is the widest gap
  // between their shadows on their four axes, of which one separates any two rectangles that do not meet (the
  // separating axis theorem).
  [[gnu::always_inline]] double gap(const OrientedBox& other) const {
    const double cosine = std::abs(dot(axis, other.axis));
    const double sine = std::abs(cross(axis, other.axis));
    const auto seen_from = [&](const OrientedBox& own, XY far) {
      const XY offset = turned(own.axis, other.centre - centre);
      return std::max(std::abs(offset.x) - own.half.x - (far.x * cosine + far.y * sine),
                      std::abs(offset.y) - own.half.y - (far.x * sine + far.y * cosine));
    };
    return std::max(seen_from(*this, other.half), seen_from(other, half));
  }
};

}  // namespace spatial
