#include "curve/curve.h"
#include "measure/measure.h"
#include "pg/bridge/function.h"
#include "shape/median.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

using Direction = std::optional<Segment>;

Direction between(const Geometry& from, const Geometry& to) {
  const std::optional<Vertex> a = vertex_of(from, "each geometry");
  const std::optional<Vertex> b = vertex_of(to, "each geometry");
  return a && b ? Direction({a->xy, b->xy}) : std::nullopt;
}

Direction along(const Geometry& line) {
  if (line.type() != Type::line_string || line.is_empty()) return std::nullopt;
  return Segment{line.xy().front(), line.xy().back()};
}

std::optional<double> turn(const Direction& from, const Direction& to) {
  return from && to ? clockwise_angle(*from, *to) : std::nullopt;
}

std::optional<double> azimuth_of_points(const Geometry& from, const Geometry& to) {
  const Direction direction = between(from, to);
  return direction ? azimuth(*direction) : std::nullopt;
}

// An empty fourth point stands for none, whatever its SRID.
std::optional<double> angle_of_points(const Geometry& a, const Geometry& b, const Geometry& c, const AnySrid& d) {
  if (d.is_empty()) return turn(between(b, a), between(b, c));
  CommonSrid common;
  common.check(a.srid());
  common.check(d.srid());
  return turn(between(a, b), between(c, d));
}

}  // namespace

SQL_FUNCTION(st_area, curve::area)
SQL_FUNCTION(st_length, curve::length)
SQL_FUNCTION(st_3dlength, curve::length_3d)
SQL_FUNCTION(st_perimeter, curve::perimeter)
SQL_FUNCTION(st_3dperimeter, curve::perimeter_3d)

SQL_FUNCTION(st_azimuth, azimuth_of_points)
SQL_FUNCTION(st_angle, angle_of_points)
SQL_FUNCTION(st_angle_lines, [](const Geometry& from, const Geometry& to) { return turn(along(from), along(to)); })

SQL_FUNCTION(st_geometricmedian, [](const Geometry& points, std::optional<double> tolerance, std::int32_t most_steps,
                                    std::optional<bool> must_converge) {
  return geometric_median(points, {tolerance, most_steps, must_converge.value_or(false)});
})

}  // namespace spatial::pg
