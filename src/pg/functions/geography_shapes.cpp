// Geographies made from others, and between the globe and the map.
#include "globe/along.h"
#include "globe/planar.h"
#include "pg/bridge/gathered.h"
#include "pg/bridge/in_place.h"
#include "pg/type/geography.h"
#include "simplify/simplify.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

std::optional<Value> points_along(const Geometry& line, double fraction, bool use_spheroid,
                                  std::optional<bool> repeat) {
  const Ruler ruler = globe::ruler_for(line, figure_for(line, use_spheroid));
  Value points = repeat.value_or(false) ? points_at_fractions(line, fraction, &ruler)
                                        : point_at_fraction(line, fraction, Metric::planar, &ruler);
  return points.is_empty() ? std::nullopt : std::optional(std::move(points));
}

std::optional<Value> substring(const Geometry& lines, double from, double to) {
  const Ruler ruler = globe::ruler_for(lines, figure_for(lines));
  return line_substring(lines, from, to, &ruler);
}

std::optional<Value> closest_point(const Geometry& a, const Geometry& b) {
  const std::optional<Segment> ends = globe::nearest_points(a, b);
  return ends ? std::optional(make_point(a.frame().flat(), {ends->a})) : std::nullopt;
}

std::optional<Value> shortest_line(const Geometry& a, const Geometry& b) {
  const std::optional<Segment> ends = globe::nearest_points(a, b);
  if (!ends) return std::nullopt;
  return make_atom(a.frame().flat(), Type::line_string, std::array{ends->a, ends->b});
}

std::optional<Value> project_past(const Geometry& from, const Geometry& to, double metres) {
  const std::optional<double> azimuth = globe::azimuth(from, to, figure_for(from));
  if (!azimuth && metres != 0) return std::nullopt;
  return globe::project(to, {metres, azimuth.value_or(0)}, figure_for(from));
}

// Joining vertices or lines anew can make an edge between opposite points, which to_geography() refuses.
std::optional<GivenValue> simplified(const Geometry& geography, double metres, std::optional<bool> keep_collapsed) {
  require_not_negative(metres, "the tolerance");
  const Value simple = simplify(geography, metres / figure_for(geography).greatest_radius(),
                                keep_collapsed.value_or(false) ? Collapsed::keep : Collapsed::drop);
  return simple.is_empty() && !geography.is_empty() ? std::nullopt : std::optional(to_geography(simple));
}

std::optional<GivenValue> line_through(const Gathered& rows) {
  const std::optional<Value> line = make_line(rows.geometries);
  return line ? std::optional(to_geography(*line)) : std::nullopt;
}

}  // namespace

SQL_FUNCTION(st_geogfromplanar, [](const Geometry& planar, double metres) {
  const std::int32_t srid = geodetic_srid(planar.srid());
  return globe::from_planar(planar, srid, metres, figure_of(srid));
})
SQL_FUNCTION(st_planarfromgeog,
             [](const Geometry& g, double metres) { return globe::to_map(g, metres, figure_for(g)); })
SQL_FUNCTION(spatial_window, [](const Geometry& planar) {
  geodetic_srid(planar.srid());  // Refuses what is not in degrees.
  return globe::reach(globe::box_of_window(planar), 0, globe::Spheroid::wgs84());
})

SQL_FUNCTION(st_lineinterpolatepoints_geography, points_along)
SQL_FUNCTION(st_linesubstring_geography, substring)
SQL_FUNCTION(st_linelocatepoint_geography, [](const Geometry& line, const Geometry& point, bool use_spheroid) {
  return globe::fraction_nearest(line, point, figure_for(line, use_spheroid));
})

SQL_FUNCTION_IN_PLACE(st_closestpoint_geography, closest_point)
SQL_FUNCTION_IN_PLACE(st_shortestline_geography, shortest_line)
SQL_FUNCTION(st_project_past, project_past)
SQL_FUNCTION(st_simplify_geography, simplified)

SQL_FUNCTION(spatial_refuse_grid, []() -> Value { fail(Fault::unsupported, "overlay of geography takes no gridSize"); })

SQL_FUNCTION(spatial_makeline_final_geography, line_through)
SQL_FUNCTION(spatial_collect_final_geography,
             [](const GatheredAs<Given>& rows) { return to_geography(collect_as_given(rows.geometries)); })

}  // namespace spatial::pg
