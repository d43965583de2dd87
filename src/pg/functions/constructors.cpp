#include "pg/bridge/gathered.h"
#include "pg/bridge/in_place.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

using Geometries = std::span<const Geometry>;
using Ordinate = std::optional<double>;
using Srid = std::optional<std::int32_t>;

Value point_of(double x, double y, Ordinate z, Ordinate m, Srid srid) {
  const Frame frame{checked_srid(srid.value_or(unknown_srid)), z.has_value(), m.has_value()};
  return make_point(frame, {{x, y}, z.value_or(0), m.value_or(0)});
}

Value rectangle_of(double x_min, double y_min, double x_max, double y_max, std::int32_t srid) {
  return make_rectangle({.srid = checked_srid(srid)}, {x_min, y_min}, {x_max, y_max});
}

Value polygon_of(const Geometry& shell, std::optional<Geometries> holes) {
  return make_polygon(shell, holes.value_or(Geometries{}));
}

std::optional<Value> line_of_pair(const Geometry& first, const Geometry& second) {
  for (const Type type : {first.type(), second.type()}) {
    if (dimension_of(type) == 2) {
      refuse("a line is made of points and lines, not of a ", type_name(type));
    }
  }
  return make_line(std::array{first, second});
}

Value line_of_multi_point(const Geometry& points) {
  require_type(points, Type::multi_point, "the geometry");
  std::optional<Value> line = make_line({&points, 1});
  return line ? std::move(*line) : make_empty(points.frame(), Type::line_string);
}

std::optional<GivenValue> collect_pair(const std::optional<Given>& first, const std::optional<Given>& second) {
  if (first && second) return collect_as_given(std::array{*first, *second});
  if (first) return GivenValue::copy_of(*first);
  return second ? std::optional(GivenValue::copy_of(*second)) : std::nullopt;
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_makepoint, [](double x, double y, Ordinate z, Ordinate m) { return point_of(x, y, z, m, {}); })
SQL_FUNCTION_IN_PLACE(st_point, [](double x, double y, Srid srid) { return point_of(x, y, {}, {}, srid); })
SQL_FUNCTION_IN_PLACE(st_pointz, [](double x, double y, double z, Srid srid) { return point_of(x, y, z, {}, srid); })
SQL_FUNCTION_IN_PLACE(st_pointm, [](double x, double y, double m, Srid srid) { return point_of(x, y, {}, m, srid); })
SQL_FUNCTION_IN_PLACE(st_pointzm, point_of)

SQL_FUNCTION_IN_PLACE(st_makeline, line_of_pair)
SQL_FUNCTION_IN_PLACE(st_makeline_array, make_line)
SQL_FUNCTION_IN_PLACE(spatial_makeline_final, [](const Gathered& rows) { return make_line(rows.geometries); })
SQL_FUNCTION_IN_PLACE(st_linefrommultipoint, line_of_multi_point)

SQL_FUNCTION_IN_PLACE(st_makeenvelope, rectangle_of)
SQL_FUNCTION_IN_PLACE(st_makepolygon, polygon_of)
SQL_FUNCTION_IN_PLACE(st_polygon, [](const Geometry& shell, std::int32_t srid) {
  return Value::copy_of(make_polygon(shell, {}), checked_srid(srid));
})

SQL_FUNCTION_IN_PLACE(st_collect, collect_pair)
SQL_FUNCTION_IN_PLACE(st_collect_array, [](std::span<const Given> all) {
  return all.empty() ? std::nullopt : std::optional(collect_as_given(all));
})
SQL_FUNCTION_IN_PLACE(spatial_collect_final,
                      [](const GatheredAs<Given>& rows) { return collect_as_given(rows.geometries); })

}  // namespace spatial::pg
