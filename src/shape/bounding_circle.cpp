// Welzl's incremental method on the shuffled corners of the hull. Exact signs choose the points that fix the circle.
#include <numbers>

#include "kernel/estimate.h"
#include "kernel/hull.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "shape/shape.h"

namespace spatial {
namespace {

// The circle through three points, or the one whose diameter joins two.
struct Support {
  XY a;
  XY b;
  std::optional<XY> c;

  bool covers(XY p) const {
    if (!c) return dot_sign({p, a}, {p, b}) <= 0;
    return in_circle(a, b, *c, p) * orient(a, b, *c) >= 0;
  }

  XY centre() const {
    if (!c) return interpolate({a, b}, 0.5);
    const Offset<Exact> u(a, b);
    const Offset<Exact> v(a, *c);
    const Exact divisor = cross(u, v) * 2;
    return {nearest_quotient(divisor * a.x + v.y * dot(u, u) - u.y * dot(v, v), divisor),
            nearest_quotient(divisor * a.y + u.x * dot(v, v) - v.x * dot(u, u), divisor)};
  }
};

// In an order that is always the same, and unrelated to their positions.
Vector<XY> shuffled_corners(std::span<const XY> points) {
  Vector<XY> corners;
  std::uint64_t state = 1;
  for (const Index corner : hull_corners(points)) {
    state = state * 6364136223846793005 + 1442695040888963407;
    corners.push_back(points[corner]);
    std::swap(corners.back(), corners[(state >> 33) % corners.size()]);
  }
  return corners;
}

// No three of the points are in line.
Support find_support(std::span<const XY> points) {
  Support support{points[0], points[0], {}};
  for (std::size_t i = 1; i < points.size(); ++i) {
    poll_interrupt();
    if (support.covers(points[i])) continue;
    support = {points[i], points[0], {}};
    for (std::size_t j = 1; j < i; ++j) {
      poll_interrupt();
      if (support.covers(points[j])) continue;
      support = {points[i], points[j], {}};
      for (const XY p : points.first(j)) {
        poll_interrupt();
        if (!support.covers(p)) support.c = p;
      }
    }
  }
  return support;
}

}  // namespace

Circle bounding_circle(const Geometry& geometry) {
  require_finite(geometry);
  const Vector<XY> corners = shuffled_corners(geometry.xy());
  Circle circle{find_support(corners).centre()};
  for (const XY p : corners) {
    poll_interrupt();
    circle.radius = std::max(circle.radius, rounded_distance(circle.centre, p));
  }
  return circle;
}

Value bounding_circle_polygon(const Geometry& geometry, std::int32_t segments_per_quarter) {
  if (segments_per_quarter < 1) refuse("the segments per quarter must be at least 1, not ", segments_per_quarter);
  require_room_for(4.0 * segments_per_quarter + 1);
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return make_empty(frame, Type::point);
  const auto [centre, radius] = bounding_circle(geometry);
  if (radius == 0) return make_point(frame, {centre});

  // The sides touch the circle from outside, with a margin for the rounding of their ends.
  const double step = std::numbers::pi / 2 / segments_per_quarter;
  const double reach = (radius + radius * 0x1p-49 + magnitude(centre) * 0x1p-51) / std::cos(step / 2);
  if (!std::isfinite(magnitude(centre) + reach)) fail(Fault::out_of_range, "the bounding circle is out of range");
  Builder builder(frame);
  builder.begin(Type::polygon);
  for (const XY axis : {XY{0, reach}, XY{reach, 0}, XY{0, -reach}, XY{-reach, 0}}) {
    for (std::int32_t n = 0; n < segments_per_quarter; ++n) {
      poll_interrupt();
      builder.add(centre + (axis * std::cos(n * step) + XY{axis.y, -axis.x} * std::sin(n * step)));
    }
  }
  builder.add(centre + XY{0, reach});
  builder.end();
  return builder.finish();
}

}  // namespace spatial
