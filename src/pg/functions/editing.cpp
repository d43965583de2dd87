#include "edit/edit.h"
#include "geometry/loan.h"
#include "pg/bridge/in_place.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

GivenValue affine_2d(const Given& geometry, double a, double b, double d, double e, double dx, double dy) {
  return apply({.x = {a, b, 0, 0, dx}, .y = {d, e, 0, 0, dy}}, geometry);
}

GivenValue affine_3d(const Given& geometry, double a, double b, double c, double d, double e, double f, double g,
                     double h, double i, double dx, double dy, double dz) {
  return apply({.x = {a, b, c, 0, dx}, .y = {d, e, f, 0, dy}, .z = {g, h, i, 0, dz}}, geometry);
}

GivenValue translate(const Given& geometry, double dx, double dy, std::optional<double> dz) {
  return apply(Affine::translation(dx, dy, dz.value_or(0)), geometry);
}

GivenValue scale(const Given& geometry, double x, double y, std::optional<double> z) {
  return apply(Affine::scaling({{x, y}, z.value_or(1), 1}), geometry);
}

GivenValue scale_by_point(const Given& geometry, const AnySrid& factor, const std::optional<AnySrid>& origin) {
  const Vertex given = required_vertex(factor, "the factor");
  const Vertex factors{given.xy, factor.has_z() ? given.z : 1, factor.has_m() ? given.m : 1};
  return apply(Affine::scaling(factors, origin ? required_vertex(*origin, "the origin") : Vertex{}), geometry);
}

GivenValue translate_and_scale(const Given& geometry, double dx, double dy, double x, double y) {
  return apply({.x = {x, 0, 0, 0, dx * x}, .y = {0, y, 0, 0, dy * y}}, geometry);
}

GivenValue rotate(const Given& geometry, double angle, std::optional<double> x, std::optional<double> y) {
  return apply(Affine::rotation_about_z(angle, {x.value_or(0), y.value_or(0)}), geometry);
}

// An empty geometry can turn about its own centroid.
GivenValue rotate_about_point(const Given& geometry, double angle, const AnySrid& origin) {
  if (geometry.is_empty()) return unchanged(geometry);
  return apply(Affine::rotation_about_z(angle, required_vertex(origin, "the origin").xy), geometry);
}

// A point without an SRID is taken to be in the line's.
const Geometry& in_srid_of(const Given& line, const AnySrid& point) {
  CommonSrid common;
  common.check(line.srid());
  if (point.srid() != unknown_srid) common.check(point.srid());
  return point;
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_affine, affine_2d)
SQL_FUNCTION_IN_PLACE(st_affine_3d, affine_3d)
SQL_FUNCTION_IN_PLACE(st_translate, translate)
SQL_FUNCTION_IN_PLACE(st_scale, scale)
SQL_FUNCTION_IN_PLACE(st_scale_geometry, scale_by_point)
SQL_FUNCTION_IN_PLACE(st_transscale, translate_and_scale)
SQL_FUNCTION_IN_PLACE(st_rotate, rotate)
SQL_FUNCTION_IN_PLACE(st_rotate_geometry, rotate_about_point)
SQL_FUNCTION_IN_PLACE(st_rotatex,
                      [](const Given& g, double angle) { return apply(Affine::rotation_about_x(angle), g); })
SQL_FUNCTION_IN_PLACE(st_rotatey,
                      [](const Given& g, double angle) { return apply(Affine::rotation_about_y(angle), g); })
SQL_FUNCTION_IN_PLACE(st_flipcoordinates, [](const Given& g) { return swap_ordinates(g, "xy"); })
SQL_FUNCTION_IN_PLACE(st_swapordinates, [](const Given& g, CStringView names) { return swap_ordinates(g, names.text); })
SQL_FUNCTION_IN_PLACE(st_shiftlongitude, shift_longitude)

SQL_FUNCTION_IN_PLACE(st_reverse, [](const Given& g) { return reverse(g); })
SQL_FUNCTION_IN_PLACE(st_forcepolygoncw, [](const Given& g) { return with_winding(g, Winding::clockwise); })
SQL_FUNCTION_IN_PLACE(st_forcepolygonccw, [](const Given& g) { return with_winding(g, Winding::counter_clockwise); })
SQL_FUNCTION(st_ispolygoncw, [](const Given& g) { return has_winding(g, Winding::clockwise); })
SQL_FUNCTION(st_ispolygonccw, [](const Given& g) { return has_winding(g, Winding::counter_clockwise); })

SQL_FUNCTION_IN_PLACE(st_segmentize, segmentize)
SQL_FUNCTION_IN_PLACE(st_chaikinsmoothing, smooth)

SQL_FUNCTION_IN_PLACE(st_addpoint, [](const Given& line, const AnySrid& point, std::optional<std::int32_t> position) {
  return insert_point(line, in_srid_of(line, point), position.value_or(-1));
})
SQL_FUNCTION_IN_PLACE(st_setpoint, [](const Given& line, std::int32_t position, const AnySrid& point) {
  return replace_point(line, position, in_srid_of(line, point));
})
SQL_FUNCTION_IN_PLACE(st_removepoint, remove_point)
SQL_FUNCTION_IN_PLACE(st_scroll,
                      [](const Geometry& line, const AnySrid& point) { return scroll(line, in_srid_of(line, point)); })

SQL_FUNCTION(st_snap, snap)

}  // namespace spatial::pg
