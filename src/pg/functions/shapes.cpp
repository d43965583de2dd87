#include "curve/curve.h"
#include "measure/measure.h"
#include "pg/bridge/in_place.h"
#include "shape/shape.h"

namespace spatial::pg {
namespace {

Value centroid_point(const Geometry& geometry) {
  const std::optional<XY> centre = centroid(geometry);
  return centre ? make_point(geometry.frame().flat(), {*centre}) : make_empty(geometry.frame().flat(), Type::point);
}

std::pair<Value, double> centre_and_radius(const Geometry& geometry) {
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return {make_empty(frame, Type::point), 0};
  const Circle circle = bounding_circle(geometry);
  return {make_point(frame, {circle.centre}), circle.radius};
}

template <class Find>
std::tuple<Value, Value, double> centre_contact_and_radius(const Geometry& geometry, const Find& find) {
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return {make_empty(frame, Type::point), make_empty(frame, Type::point), 0};
  const InscribedCircle circle = find();
  return {make_point(frame, {circle.centre}), make_point(frame, {circle.nearest}), circle.radius};
}

auto inscribed_circle_row(const Geometry& geometry) {
  return centre_contact_and_radius(geometry, [&] { return inscribed_circle(geometry); });
}

auto empty_circle_row(const Geometry& obstacles, double tolerance, const AnySrid& domain) {
  return centre_contact_and_radius(obstacles, [&] { return largest_empty_circle(obstacles, domain, tolerance); });
}

double clearance_or_infinity(const Geometry& geometry) {
  const std::optional<Clearance> clearance = minimum_clearance(geometry);
  return clearance ? clearance->distance : infinity;
}

Value clearance_line(const Geometry& geometry) {
  const Frame frame = geometry.frame().flat();
  const std::optional<Clearance> clearance = minimum_clearance(geometry);
  if (!clearance) return make_empty(frame, Type::line_string);
  return make_atom(frame, Type::line_string, std::array{clearance->line.a, clearance->line.b});
}

GivenValue boundary_of(const Given& given) {
  std::optional<GivenValue> rings = curve::rings_of(given);
  return rings ? std::move(*rings) : boundary(LoadedGeometry(given).get());
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_envelope, envelope)
SQL_FUNCTION_IN_PLACE(st_boundingdiagonal, bounding_diagonal)
SQL_FUNCTION(st_boundary, boundary_of)
SQL_FUNCTION_IN_PLACE(st_convexhull, convex_hull)
SQL_FUNCTION_IN_PLACE(st_centroid, centroid_point)
SQL_FUNCTION_IN_PLACE(st_pointonsurface, point_on_surface)
SQL_FUNCTION(st_minimumboundingradius, centre_and_radius)
SQL_FUNCTION_IN_PLACE(st_minimumboundingcircle, bounding_circle_polygon)
SQL_FUNCTION(st_maximuminscribedcircle, inscribed_circle_row)
SQL_FUNCTION(st_largestemptycircle, empty_circle_row)
SQL_FUNCTION(st_minimumclearance, clearance_or_infinity)
SQL_FUNCTION(st_minimumclearanceline, clearance_line)
SQL_FUNCTION(st_orientedenvelope, oriented_envelope)

}  // namespace spatial::pg
