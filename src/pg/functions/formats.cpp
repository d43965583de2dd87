// Writing GML, KML, SVG, X3D and degrees as text, and geohashes and encoded polylines both ways.
#include "geometry/builder.h"
#include "io/io.h"
#include "io/sexagesimal.h"
#include "io/x3d.h"
#include "pg/bridge/in_place.h"
#include "pg/functions/boxes.h"
#include "pg/srs/reference_systems.h"
#include "pg/srs/registered.h"

namespace spatial::pg {
namespace {

using OptionalText = std::optional<std::string_view>;
using OptionalInteger = std::optional<std::int32_t>;

constexpr int default_decimals = 15;

// The bits of ST_AsGML's options.
constexpr std::int32_t long_crs = 1;
constexpr std::int32_t without_dimension = 2;
constexpr std::int32_t lines_as_line_strings = 4;
constexpr std::int32_t latitude_first = 16;
constexpr std::int32_t envelope_only = 32;

std::optional<std::string> as_gml(std::int32_t version, const Given& geometry, OptionalInteger decimals,
                                  OptionalInteger options, OptionalText prefix, OptionalText id) {
  if (version != 2 && version != 3) refuse("the GML version is 2 or 3, not ", version);
  const auto has = [&](std::int32_t bits) { return (options.value_or(0) & bits) != 0; };
  if (has(~(long_crs | without_dimension | lines_as_line_strings | latitude_first | envelope_only))) {
    refuse("the options of ST_AsGML are a sum of 1, 2, 4, 16 and 32, not ", *options);
  }
  const std::optional<CrsName> name = geometry.is_empty() ? std::nullopt : find_crs_name(geometry.srid());
  const std::string srs_name = !name ? "" : has(long_crs) ? name->urn() : name->short_form();
  // A URN promises the register's order of axes. A geometry's is left to the caller, as in PostGIS.
  const bool urn_swaps = name && has(long_crs) && geometry.frame().geodetic && lists_latitude_first(*name);
  return write_gml(geometry, {.version = version == 2 ? GmlOptions::Version::two : GmlOptions::Version::three,
                              .decimals = decimals.value_or(default_decimals),
                              .prefix = prefix.value_or("gml"),
                              .srs_name = srs_name,
                              .envelope_only = has(envelope_only),
                              .id = id.value_or(""),
                              .with_dimension = !has(without_dimension),
                              .lines_as_curves = !has(lines_as_line_strings),
                              .latitude_first = has(latitude_first) || urn_swaps});
}

std::optional<std::string> as_gml2(const Given& geometry, OptionalInteger decimals, OptionalInteger options,
                                   OptionalText prefix, OptionalText id) {
  return as_gml(2, geometry, decimals, options, prefix, id);
}

std::optional<std::string> as_kml(const Geometry& geometry, std::int32_t decimals, std::string_view prefix) {
  if (geometry.srid() == wgs84_srid) return write_kml(geometry, decimals, prefix);
  return write_kml(plain(transform(geometry, wgs84_srid)), decimals, prefix);
}

std::string as_svg(const Given& geometry, std::int32_t relative, std::int32_t decimals) {
  return write_svg(geometry, relative != 0 ? SvgMoves::relative : SvgMoves::absolute, decimals);
}

std::string as_x3d(const Geometry& geometry, OptionalInteger decimals, OptionalInteger options) {
  constexpr std::int32_t y_first = 1;
  constexpr std::int32_t geo_coordinates = 2;
  const auto has = [&](std::int32_t bit) { return (options.value_or(0) & bit) != 0; };
  if (has(geo_coordinates) && geometry.srid() != wgs84_srid) {
    refuse("X3D's GeoCoordinate needs SRID ", wgs84_srid, ", not ", geometry.srid());
  }
  return write_x3d(geometry, {decimals.value_or(default_decimals), has(y_first), has(geo_coordinates)});
}

std::optional<std::string> geohash(const Geometry& geometry, std::int32_t length) {
  return write_geohash(geometry, length > 0 ? std::optional<std::size_t>(length) : std::nullopt);
}

Box geohash_cell(std::string_view hash, OptionalInteger length) {
  return read_geohash(length.value_or(-1) < 0 ? hash : hash.substr(0, static_cast<std::size_t>(*length)));
}

Value geohash_polygon(std::string_view hash, OptionalInteger length) {
  const auto [low, high] = geohash_cell(hash, length);
  return make_atom({}, Type::polygon, std::array{low, XY{low.x, high.y}, high, XY{high.x, low.y}, low});
}

}  // namespace

SQL_FUNCTION(st_asgml, as_gml2)
SQL_FUNCTION(st_asgml_version, as_gml)
SQL_FUNCTION(st_asgml_text, [](std::string_view text) { return as_gml2(read_text(text), {}, {}, {}, {}); })
SQL_FUNCTION(st_askml, as_kml)
SQL_FUNCTION(st_askml_text, [](std::string_view text) { return as_kml(read_text(text), default_decimals, ""); })
SQL_FUNCTION(st_assvg, as_svg)
SQL_FUNCTION(st_assvg_text, [](std::string_view text) { return as_svg(read_text_as_given(text), 0, default_decimals); })
SQL_FUNCTION(st_asx3d, as_x3d)
SQL_FUNCTION(st_aslatlontext, write_sexagesimal)

SQL_FUNCTION(st_geohash, geohash)
SQL_FUNCTION(st_box2dfromgeohash, geohash_cell)
SQL_FUNCTION_IN_PLACE(st_geomfromgeohash, geohash_polygon)
SQL_FUNCTION_IN_PLACE(st_pointfromgeohash, [](std::string_view hash, OptionalInteger length) {
  return make_point({}, {geohash_cell(hash, length).centre()});
})

SQL_FUNCTION(st_asencodedpolyline, write_polyline)
SQL_FUNCTION_IN_PLACE(st_linefromencodedpolyline, read_polyline)

}  // namespace spatial::pg
