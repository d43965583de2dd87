// The planar intersection, on a chart of both shapes.
#include "geometry/builder.h"
#include "globe/chart.h"
#include "globe/globe.h"
#include "globe/shape.h"
#include "overlay/overlay.h"

namespace spatial::globe {
namespace {

// Each of them once.
Value points_on(const Geometry& points, const Geometry& other) {
  Builder builder({points.srid(), points.has_z(), points.has_m()});
  builder.begin(Type::multi_point);
  for (Index n = 0; n < points.vertex_count(); ++n) {
    poll_interrupt();
    if (locate(other, points.xy()[n]) != Location::exterior)
      builder.add_atom(Type::point, points.vertex(n));
  }
  builder.end();
  return to_geodetic(unite(alone(builder.finish())), points.srid());
}

}  // namespace

Value intersection(const Geometry& a, const Geometry& b) {
  if (!intersects(a, b)) {
    const int dimension = std::min(a.dimension(), b.dimension());
    if (dimension < 0) return Value::copy_of(a.is_empty() ? a : b);
    return make_empty(a.frame().flat(), type_of_dimension(dimension));
  }
  // A map's rounding could move a point or a line off the edge that it lies on.
  if (a.dimension() < 2 && covers(b, a)) return Value::copy_of(a);
  if (b.dimension() < 2 && covers(a, b)) return Value::copy_of(b);
  if (a.dimension() == 0) return points_on(a, b);
  if (b.dimension() == 0) return points_on(b, a);
  Chart chart(std::array{a, b}, 0);
  const Value first = chart.draw(a);
  const Value second = chart.draw(b);
  return chart.lift(overlay(SetOperation::intersection, first, second));
}

}  // namespace spatial::globe
