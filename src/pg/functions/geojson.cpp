// GeoJSON, and the casts to json and jsonb.
#include "pg/functions/geojson.h"

#include "pg/bridge/function.h"
#include "pg/bridge/json.h"
#include "pg/bridge/jsonb_encoder.h"
#include "pg/srs/reference_systems.h"
#include "pg/srs/restore.h"

namespace spatial::pg {
namespace {

constexpr int cast_decimals = 15;

// The bits of ST_AsGeoJSON's options.
constexpr std::int32_t with_box = 1;
constexpr std::int32_t short_crs = 2;
constexpr std::int32_t long_crs = 4;
constexpr std::int32_t short_crs_unless_wgs84 = 8;

std::string crs_member(std::int32_t srid, std::int32_t options) {
  const bool is_wanted =
      (options & (short_crs | long_crs)) != 0 || ((options & short_crs_unless_wgs84) != 0 && srid != wgs84_srid);
  const std::optional<CrsName> name = is_wanted ? find_crs_name(srid) : std::nullopt;
  if (!name) return {};
  return (options & long_crs) != 0 ? name->urn() : name->short_form();
}

std::string with_options(const Given& geometry, std::int32_t decimals, std::int32_t options) {
  const std::string crs = crs_member(geometry.srid(), options);
  return write_geojson(geometry, {.decimals = decimals, .with_box = (options & with_box) != 0, .crs = crs});
}

// to_json() of a whole row must not fail for an SRID that has no row. But in a restore that row may be yet to come, and
// a generated column would lose its name.
std::string cast_to_json(const Given& geometry) {
  return with_options(geometry, cast_decimals, is_restoring() || is_listed(geometry.srid()) ? short_crs : 0);
}

// Only the name of a reference system can hold an escape.
Datum cast_to_jsonb(const Given& geometry) {
  std::string text = cast_to_json(geometry);
  return text.find('\\') == std::string::npos ? encode_jsonb(from_utf8(text)) : to_datum(JsonbObject{std::move(text)});
}

std::optional<GivenValue> from_geojson(std::string_view text) {
  return read_geojson_as_given(text, geojson_defaults());
}

}  // namespace

std::string as_geojson(const Given& geometry, std::int32_t decimals) {
  return with_options(geometry, decimals, short_crs_unless_wgs84);
}

GeoJsonDefaults geojson_defaults() { return {wgs84_srid, find_srid}; }

SQL_FUNCTION(st_asgeojson, with_options)
SQL_FUNCTION(st_asgeojson_text,
             [](std::string_view text) { return with_options(read_text_as_given(text), default_geojson_decimals, 0); })
SQL_FUNCTION(json_geometry, cast_to_json)
SQL_FUNCTION(jsonb_geometry, cast_to_jsonb)

SQL_FUNCTION(st_geomfromgeojson, from_geojson)
SQL_FUNCTION(st_geomfromgeojson_jsonb, [](Datum jsonb) { return from_geojson(jsonb_text(jsonb)); })

}  // namespace spatial::pg
