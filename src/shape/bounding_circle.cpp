// Welzl's incremental method on the shuffled corners of the hull. Exact signs choose the points that fix the circle.
#include <array>
#include <numbers>

#include "distance/distance.h"
#include "kernel/estimate.h"
#include "kernel/hull.h"
#include "kernel/predicates.h"
#include "kernel/random.h"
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

  XY centre() const { return c ? circle_centre(a, b, *c) : interpolate({a, b}, 0.5); }
};

// In an order that is always the same, and unrelated to their positions.
Vector<XY> shuffled_corners(std::span<const XY> points) {
  const Vector<Index> hull = hull_corners(points);
  Vector<XY> corners;
  corners.reserve(hull.size());
  RandomStream random(1);
  for (const Index corner : hull) {
    corners.push_back(points[corner]);
    std::swap(corners.back(), corners[random.bits() % corners.size()]);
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

// One estimate serves both ordinates, and nearly always settles them.
XY circle_centre(XY a, XY b, XY c) {
  const Offset<Estimate> to_b(a, b);
  const Offset<Estimate> to_c(a, c);
  const Estimate inverse = Estimate(0.5) / cross(to_b, to_c);
  const Estimate weight_b = dot(to_b, to_b) * inverse;
  const Estimate weight_c = dot(to_c, to_c) * inverse;
  const std::optional<double> x = (to_c.y * weight_b - to_b.y * weight_c + a.x).nearest();
  const std::optional<double> y = (to_b.x * weight_c - to_c.x * weight_b + a.y).nearest();
  const auto centre_x = [](XY p, XY q, XY r) {
    return rounded_quotient([&]<class Number>() {
      const Offset<Number> u(p, q);
      const Offset<Number> v(p, r);
      const Number divisor = cross(u, v) * 2;
      return std::pair(divisor * p.x + v.y * dot(u, u) - u.y * dot(v, v), divisor);
    });
  };
  return {x ? *x : centre_x(a, b, c), y ? *y : centre_x({a.y, a.x}, {b.y, b.x}, {c.y, c.x})};
}

Circle bounding_circle(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.vertex_count() == 1) return {geometry.xy().front()};
  const Vector<XY> corners = shuffled_corners(geometry.xy());
  const XY centre = find_support(corners).centre();
  double least = 0;
  for (const XY p : corners) least = std::max(least, DistanceBounds(p, {centre, centre}).low);
  double radius = 0;
  for (const XY p : corners) {
    poll_interrupt();
    if (DistanceBounds(p, {centre, centre}).high >= least) radius = std::max(radius, rounded_distance(centre, p));
  }
  return {centre, radius};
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
  const auto quarter = static_cast<std::size_t>(segments_per_quarter);
  FixedBuilder builder(frame, Type::polygon, 4 * quarter + 1);
  const std::array axes{XY{0, reach}, XY{reach, 0}, XY{0, -reach}, XY{-reach, 0}};
  for (std::size_t n = 0; n < quarter; ++n) {
    poll_interrupt();
    const double cosine = std::cos(static_cast<double>(n) * step);
    const double sine = std::sin(static_cast<double>(n) * step);
    for (std::size_t k = 0; k < axes.size(); ++k) {
      builder.xy()[k * quarter + n] = centre + (axes[k] * cosine - perpendicular(axes[k]) * sine);
    }
  }
  builder.xy().back() = centre + XY{0, reach};
  return Value(builder.finish());
}

}  // namespace spatial
