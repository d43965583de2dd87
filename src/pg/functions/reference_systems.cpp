// spatial_ref_sys, PROJ's own database, transformations and ST_DescribeSRS.
#include "pg/srs/reference_systems.h"

#include "geometry/builder.h"
#include "pg/bridge/in_place.h"
#include "pg/bridge/json.h"
#include "pg/bridge/set_function.h"
#include "srs/database.h"

extern "C" {
#include <catalog/pg_constraint.h>
#include <catalog/pg_proc.h>
#include <commands/trigger.h>
#include <utils/inval.h>
}

namespace spatial::pg {
namespace {

using Text = std::optional<std::string_view>;

Text unless_empty(std::string_view text) { return text.empty() ? std::nullopt : Text(text); }

Generator<std::tuple<std::int32_t, std::string_view, std::int32_t, Text, Text>> list_register() {
  for (const srs::RegisterEntry& entry : srs::register_entries()) {
    const std::tuple row(entry.code, entry.authority, entry.code, unless_empty(entry.wkt),
                         unless_empty(entry.proj_string));
    co_yield row;
  }
}

// Authority, code, name, WKT, PROJ string, and the south-west and north-east corners of the area of use.
using DatabaseRow =
    std::tuple<std::string_view, std::string_view, Text, Text, Text, std::optional<Value>, std::optional<Value>>;

Generator<DatabaseRow> database_rows(std::string_view authority, std::vector<std::string> codes) {
  for (const std::string& code : codes) {
    const std::optional<srs::DatabaseEntry> entry = srs::find_in_database(authority, code);
    if (!entry) continue;
    const auto corner = [&](XY Segment::* which) {
      return entry->area ? std::optional(make_point({.srid = wgs84_srid}, {*entry->area.*which})) : std::nullopt;
    };
    const DatabaseRow row(authority, code, unless_empty(entry->name), unless_empty(entry->wkt),
                          unless_empty(entry->proj_string), corner(&Segment::a), corner(&Segment::b));
    co_yield row;
  }
}

Generator<DatabaseRow> all_database_rows() {
  static constexpr std::array<std::string_view, 3> authorities{"EPSG", "ESRI", "IAU_2015"};
  for (const std::string_view authority : authorities) {
    for (const DatabaseRow& row : database_rows(authority, srs::list_codes(authority))) co_yield row;
  }
}

Generator<DatabaseRow> database_rows_covering(const Geometry& bounds, std::string_view authority) {
  require_finite(bounds);
  if (bounds.is_empty()) return database_rows(authority, {});
  return database_rows(authority, srs::list_codes_covering(authority, exact_box(transform(bounds, wgs84_srid))));
}

Generator<std::string> database_codes(std::string_view authority) {
  for (const std::string& code : srs::list_codes(authority)) co_yield code;
}

template <srs::Direction direction>
GivenValue run_pipeline(const Given& geometry, std::string_view pipeline, std::int32_t srid) {
  return transform(geometry, pipeline, direction, srid);
}

JsonbObject object_of(std::span<const srs::NamedNumber> members) {
  std::string text;
  for (const auto& [name, value] : members) text += concat(text.empty() ? "" : ",", quote_json(name), ':', value);
  return {concat('{', text, '}')};
}

auto description_row(std::string_view text) {
  constexpr std::array<std::string_view, 3> kind_names{"geographic", "projected", "geocentric"};
  const srs::Description d = srs::describe(text);
  const auto& angle = d.angular_unit;
  return std::tuple(kind_names[static_cast<std::size_t>(d.kind)], d.name, d.authority, d.unit.name, d.unit.value,
                    d.datum, d.ellipsoid_name, d.ellipsoid.semi_major_axis, d.ellipsoid.inverse_flattening,
                    d.prime_meridian.name, d.prime_meridian.value, angle ? std::optional(angle->name) : std::nullopt,
                    angle ? std::optional(angle->value) : std::nullopt, d.projection,
                    d.projection ? std::optional(object_of(d.parameters)) : std::nullopt);
}

std::optional<std::string> proj_string_of(std::int32_t srid) {
  return is_listed(srid) ? std::optional<std::string>(unless_empty(read_srs_row(srid).proj4text)) : std::nullopt;
}

auto description_of_srid(std::int32_t srid) {
  const SrsRow row = read_srs_row(srid);
  if (row.srtext.empty()) refuse("SRID ", srid, " has no srtext in spatial_ref_sys");
  return description_row(row.srtext);
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_transform, [](const Given& g, std::int32_t srid) { return transform(g, srid); })
SQL_FUNCTION(st_transform_to_text, [](const Given& g, std::string_view to) { return transform(g, g.srid(), to); })
SQL_FUNCTION(st_transform_from_text,
             [](const Given& g, std::string_view from, std::int32_t to) { return transform(g, from, to); })
SQL_FUNCTION(st_transform_between_texts,
             [](const Given& g, std::string_view from, std::string_view to) { return transform(g, from, to); })

SQL_FUNCTION(st_transformpipeline, run_pipeline<srs::Direction::forward>)
SQL_FUNCTION(st_inversetransformpipeline, run_pipeline<srs::Direction::inverse>)

SQL_SET_FUNCTION(postgis_srs, [](std::string_view authority, std::string_view code) {
  return database_rows(authority, {std::string(code)});
})
SQL_SET_FUNCTION(postgis_srs_all, all_database_rows)
SQL_SET_FUNCTION(postgis_srs_codes, database_codes)
SQL_SET_FUNCTION(postgis_srs_search, database_rows_covering)

SQL_FUNCTION(get_proj4_from_srid, proj_string_of)
SQL_FUNCTION(st_describesrs, description_row)
SQL_FUNCTION(st_describesrs_srid, description_of_srid)

SQL_SET_FUNCTION(spatial_srs_register, list_register)

// Tells every backend, at commit, to forget the table's rows and each expression into which they may have been folded.
// The server has no notion of a function whose answer changes, so this is announced as a change to what holds them.
SERVER_FUNCTION(spatial_srs_changed) {
  if (!CALLED_AS_TRIGGER(fcinfo)) {
    ereport(ERROR, errcode(ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED), errmsg("spatial_srs_changed must be a trigger"));
  }
  CacheInvalidateRelcacheAll();                  // The rows, the expressions of indexes and the keys of partitions.
  CacheInvalidateCatalog(ProcedureRelationId);   // Plans.
  CacheInvalidateCatalog(ConstraintRelationId);  // The checks of domains.
  return PointerGetDatum(nullptr);
}

}  // namespace spatial::pg
