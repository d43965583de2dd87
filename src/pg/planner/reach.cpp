// What indexes are searched with for the rows within a distance. Bad arguments reach everything, and their refusal is
// left to the query's own function. Otherwise a plan with an index could fail where another does not.
#include "geometry/builder.h"
#include "globe/quadrangle.h"
#include "pg/bridge/function.h"
#include "pg/index/full_box.h"
#include "pg/type/geography.h"

namespace spatial::pg {
namespace {

Value diagonal_of(const FloatBox& box) {
  if (box.is_empty()) return make_empty({}, Type::line_string);
  const std::array corners{widen(box).low, widen(box).high};
  return make_atom({}, Type::line_string, std::span<const XY>(corners));
}

// A value whose box holds all that lies within `radius` of this one.
Value reach(const Head& head, double radius) { return diagonal_of(reach_of(head.box(), radius)); }

// The same in X, Y and Z. It has no M, which &&& would compare.
Value reach_3d(const Geometry& geometry, double radius) {
  const FullBox full = full_box(geometry);
  const Box xy = widen(reach_of(geometry.box(), radius));
  // The heights go as the X of a planar box.
  const Box z = widen(reach_of({{full.low[z_axis], 0}, {full.high[z_axis], 0}}, radius));
  if (xy.is_empty()) return make_empty({}, Type::line_string);
  const std::array corners{Vertex{xy.low, z.low.x}, Vertex{xy.high, z.high.x}};
  return make_atom({.has_z = !z.is_empty()}, Type::line_string, std::span<const Vertex>(corners));
}

// A little more than the angle that `metres` can span.
double angle_of(double metres, double least_radius) {
  constexpr double rounding = 0x1p-40;  // Far more than a distance can be out by, as a part of itself.
  return least_radius > 0 ? metres / least_radius * (1 + rounding) : infinity;
}

// 0 if the SRID has no ellipsoid.
double least_radius(const Head& head, bool use_spheroid) {
  try {
    return figure_of(geodetic_srid(head.srid()), use_spheroid ? Figure::spheroid : Figure::sphere).least_radius();
  } catch (const Error&) {
    return 0;
  }
}

}  // namespace

SQL_FUNCTION(spatial_reach, reach)
SQL_FUNCTION(spatial_reach_3d, reach_3d)
SQL_FUNCTION(spatial_reach_degrees, [](const Head& head, double metres, double radius) {
  return diagonal_of(globe::window_around(head.box(), angle_of(metres, radius)));
})
SQL_FUNCTION(spatial_least_radius, least_radius)
SQL_FUNCTION(spatial_geodetic, [](const Geometry& geometry, bool is_on_wgs84) {
  return globe::to_geodetic(geometry, is_on_wgs84 ? wgs84_srid : geodetic_srid(geometry.srid()));
})
SQL_FUNCTION(spatial_wgs84_metres, [](double metres, double radius) {
  return angle_of(metres, radius) * globe::Spheroid::wgs84().greatest_radius();
})

}  // namespace spatial::pg
