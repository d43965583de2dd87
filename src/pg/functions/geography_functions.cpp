// Measures, predicates and constructions on the globe.
#include "pg/bridge/in_place.h"
#include "pg/type/geography.h"

namespace spatial::pg {
namespace {

template <auto measure>
auto measured(const Geometry& geography, bool use_spheroid) {
  return measure(geography, figure_for(geography, use_spheroid));
}

// Whatever might be refused is left to segmentize().
bool has_no_edge_to_cut(format::Tag tag, double metres) {
  return tag.type() == Type::point && tag.srid() == wgs84_srid && metres > 0;
}

}  // namespace

SQL_FUNCTION(st_area_geography, measured<globe::area>)
SQL_FUNCTION(st_length_geography, measured<globe::length>)
SQL_FUNCTION(st_perimeter_geography, measured<globe::perimeter>)
SQL_FUNCTION_IN_PLACE(st_centroid_geography, measured<globe::centroid>)

SQL_FUNCTION(st_distance_geography, [](const Geometry& a, const Geometry& b, bool use_spheroid) {
  return globe::distance(a, b, figure_for(a, use_spheroid));
})
SQL_FUNCTION(geography_distance_knn,
             [](const Geometry& a, const Geometry& b) { return globe::distance(a, b, figure_for(a, false)); })
SQL_FUNCTION(st_dwithin_geography, [](const Geometry& a, const Geometry& b, double metres, bool use_spheroid) {
  return globe::is_within_distance(a, b, metres, figure_for(a, use_spheroid));
})

SQL_FUNCTION(st_intersects_geography, intersects)
SQL_FUNCTION(st_covers_geography, covers)
SQL_FUNCTION(st_coveredby_geography, covered_by)

SQL_FUNCTION(st_azimuth_geography,
             [](const Geometry& a, const Geometry& b) { return globe::azimuth(a, b, figure_for(a)); })
// The azimuth between two equal points is NULL.
SQL_FUNCTION_IN_PLACE(st_project_geography, [](const Geometry& g, double metres, std::optional<double> azimuth) {
  return globe::project(g, {metres, azimuth.value_or(0)}, figure_for(g));
})
SQL_EDIT(st_segmentize_geography, has_no_edge_to_cut,
         [](const Geometry& g, double metres) { return globe::segmentize(g, metres, figure_for(g)); })

SQL_FUNCTION(st_buffer_geography, [](const Geometry& g, double metres, std::optional<std::string_view> options) {
  return globe::buffer(g, metres, BufferStyle::parse(options.value_or("")), figure_for(g));
})
SQL_FUNCTION(st_buffer_geography_segments, [](const Geometry& g, double metres, int segments) {
  return globe::buffer(g, metres, {.quarter_segments = segments}, figure_for(g));
})

}  // namespace spatial::pg
