// The smallest rectangle has a side along the convex hull. Three calipers follow that side round.
#include "kernel/hull.h"
#include "kernel/interrupt.h"
#include "kernel/predicates.h"
#include "shape/shape.h"

namespace spatial {
namespace {

struct Rectangle {
  std::array<XY, 4> corners;
  double area = 0;
};

// Clockwise, around four points that touch its sides. One side runs along `base`, with the points to its right.
Rectangle rectangle_on(Segment base, XY ahead, XY across, XY behind) {
  const XY along = (base.b - base.a) * unit_scale(magnitude(base.b - base.a));
  const XY right{along.y, -along.x};
  const auto share = [&](XY p, XY axis) { return axis * (dot(p - base.a, axis) / dot(axis, axis)); };
  const XY depth = share(across, right);
  if (along.x == 0 || along.y == 0) {
    const Box box = Box::of(std::array{base.a, ahead, across, behind});
    return {{box.low, XY{box.low.x, box.high.y}, box.high, XY{box.high.x, box.low.y}}, box.width() * box.height()};
  }
  const XY back = share(behind, along);
  const XY front = share(ahead, along);
  return {{base.a + back, base.a + front, base.a + (front + depth), base.a + (back + depth)},
          norm(front - back) * norm(depth)};
}

Rectangle smallest_rectangle(std::span<const XY> hull) {
  const auto side = [&](std::size_t n) { return Segment{hull[n % hull.size()], hull[(n + 1) % hull.size()]}; };
  Rectangle best;
  std::size_t ahead = 0;
  std::size_t across = 0;
  std::size_t behind = 0;
  for (std::size_t n = 0; n < hull.size(); ++n) {
    poll_interrupt();
    const Segment base = side(n);
    while (dot_sign(base, side(ahead)) > 0) ++ahead;
    across = std::max(across, ahead);
    while (cross_sign(base, side(across)) < 0) ++across;
    behind = std::max(behind, across);
    while (dot_sign(base, side(behind)) < 0) ++behind;
    const Rectangle rectangle = rectangle_on(base, side(ahead).a, side(across).a, side(behind).a);
    if (n == 0 || rectangle.area < best.area) best = rectangle;
  }
  return best;
}

}  // namespace

Value oriented_envelope(const Geometry& geometry) {
  require_finite(geometry);
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return make_empty(frame, Type::polygon);
  const double scale = working_scale(geometry);
  Vector<XY> points(geometry.xy().begin(), geometry.xy().end());
  for (XY& point : points) point = point * scale;
  Vector<XY> corners;
  for (const Index corner : hull_corners(points)) corners.push_back(points[corner]);

  const Type type = type_of_dimension(static_cast<int>(std::min<std::size_t>(corners.size() - 1, 2)));
  if (type == Type::polygon) {
    const auto [a, b, c, d] = smallest_rectangle(corners).corners;
    corners = {a, b, c, d, a};
  }
  for (XY& corner : corners) corner = corner * (1 / scale);
  Value rectangle = make_atom(frame, type, corners);
  if (!rectangle.is_finite()) fail(Fault::out_of_range, "the rectangle's corners are out of range");
  return rectangle;
}

}  // namespace spatial
