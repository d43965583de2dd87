// Rows to and from GeoJSON features.
#include "io/features.h"

#include "io/scanner.h"
#include "pg/bridge/aggregate.h"
#include "pg/bridge/any_value.h"
#include "pg/bridge/function.h"
#include "pg/bridge/json.h"
#include "pg/bridge/row.h"
#include "pg/functions/geojson.h"

extern "C" {
#include <lib/stringinfo.h>
}

namespace spatial::pg {
namespace {

void add_feature(const Feature& feature, const Rows& rows) {
  const auto properties =
      feature.properties ? std::optional(JsonbObject{std::string(*feature.properties)}) : std::nullopt;
  try {
    rows.add(feature.id, properties, feature.geometry);
  } catch (const ServerError& error) {  // Not all JSON fits jsonb, or the database's encoding.
    if (ERRCODE_TO_CATEGORY(error.data->sqlerrcode) == ERRCODE_DATA_EXCEPTION) {
      error.data->message =
          call_server([&] { return psprintf("feature %zu: %s", feature.number, error.data->message); });
    }
    throw;
  }
}

void from_text(std::string_view text, const Rows& rows) {
  read_features(text, geojson_defaults(), [&](const Feature& feature) { add_feature(feature, rows); });
}

void from_bytes(std::span<const std::byte> bytes, const Rows& rows) {
  const std::string_view text(reinterpret_cast<const char*>(bytes.data()), bytes.size());
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) {
    throw Error(Fault::invalid_text, "invalid GeoJSON: the text is UTF-16, not UTF-8",
                "Convert it first, as with iconv -f UTF-16 -t UTF-8.");
  }
  from_text(text, rows);
}

// A row's columns, by what they become in a feature.
class FeatureRow {
 public:
  FeatureRow(Datum row, std::string_view geometry_name, std::string_view id_name, FunctionCallInfo fcinfo)
      : fields_(fields_of(row, fcinfo)),
        geometry_(&geometry_field(fields_, geometry_name, fcinfo)),
        id_(id_name.empty() ? nullptr : find(id_name)) {
    if (!id_name.empty() && id_ == nullptr) refuse("the row has no column named ", io::excerpt(id_name));
  }
  FeatureRow(const FeatureRow&) = delete;
  FeatureRow& operator=(const FeatureRow&) = delete;

  // Each other column is a property.
  std::string write(std::int32_t decimals, bool is_pretty) const {
    std::string text = start(decimals, id_);
    text += '{';
    std::string_view separator;
    for (const Field& field : fields_) {
      if (&field == geometry_ || &field == id_) continue;
      text.append(separator).append(quote_json(field.name)).append(": ").append(json_of(field.value, field.type));
      separator = is_pretty ? ",\n " : ", ";
    }
    return std::move(text) + "}}";
  }

  // The feature that a row of (id, properties, geom) was read from. Nothing if the row has other columns.
  std::optional<std::string> write_as_read(std::int32_t decimals) const {
    const Field* id = id_ != nullptr ? id_ : find("id");
    const Field* properties = find("properties");
    if (properties == nullptr || (properties->type != JSONBOID && properties->type != JSONOID)) return std::nullopt;
    const auto has_role = [&](const Field& field) {
      return &field == geometry_ || &field == id || &field == properties;
    };
    if (!std::all_of(fields_.begin(), fields_.end(), has_role)) return std::nullopt;
    const std::string_view json = json_of(properties->value, properties->type);
    const bool is_object = json[json.find_first_not_of(" \t\r\n")] == '{';
    if (is_object || json == "null") return std::move(start(decimals, id).append(json)) + '}';
    return std::move(start(decimals, id).append(R"({"properties": )").append(json)) + "}}";
  }

 private:
  const Field* find(std::string_view name) const {
    const auto found = std::find_if(fields_.begin(), fields_.end(), [&](const Field& f) { return f.name == name; });
    return found != fields_.end() ? &*found : nullptr;
  }

  // All that comes before the value of "properties". It goes around the geometry's text, which has room to spare.
  std::string start(std::int32_t decimals, const Field* id) const {
    std::string text =
        geometry_->value.isnull ? "null" : as_geojson(LoadedGiven(geometry_->value.value).get(), decimals);
    text.insert(0, R"({"type": "Feature", "geometry": )");
    if (id != nullptr && !id->value.isnull) text.append(R"(, "id": )").append(json_of(id->value, id->type));
    text += R"(, "properties": )";
    return text;
  }

  std::span<const Field> fields_;
  const Field* geometry_;
  const Field* id_;
};

std::string as_feature(Datum row, std::string_view geometry_name, std::int32_t decimals, bool is_pretty,
                       std::string_view id_name, FunctionCallInfo fcinfo) {
  return FeatureRow(row, geometry_name, id_name, fcinfo).write(decimals, is_pretty);
}

// The state is the features' text, in the aggregate's memory context, so that the server can count it and spill.
StringInfo start_collection(FunctionCallInfo fcinfo) {
  MemoryContext context = aggregate_context(fcinfo);
  require_row_argument(fcinfo, "ST_AsFeatureCollection");
  return call_server([&] {
    MemoryContext caller = MemoryContextSwitchTo(context);
    StringInfo features = makeStringInfo();
    MemoryContextSwitchTo(caller);
    return features;
  });
}

Datum add_to_collection(std::optional<StringInfo> state, std::optional<Datum> row,
                        std::optional<std::string_view> geometry_name, std::optional<std::int32_t> given_decimals,
                        std::optional<std::string_view> id_name, FunctionCallInfo fcinfo) {
  StringInfo features = state ? *state : start_collection(fcinfo);
  if (!row) return PointerGetDatum(features);
  const FeatureRow columns(*row, geometry_name.value_or(""), id_name.value_or(""), fcinfo);
  const std::int32_t decimals = given_decimals.value_or(default_geojson_decimals);
  std::optional<std::string> feature = columns.write_as_read(decimals);
  if (!feature) feature = columns.write(decimals, false);
  if (static_cast<std::size_t>(features->len) + feature->size() > format::max_size)
    fail(Fault::limit_exceeded, "the text would be above the limit of 1 GB");
  call_server([&] {
    if (features->len > 0) appendStringInfoString(features, ", ");
    appendBinaryStringInfo(features, feature->data(), static_cast<int>(feature->size()));
  });
  return PointerGetDatum(features);
}

std::string finish_collection(std::optional<StringInfo> state) {
  std::string_view features;
  if (state) features = {(*state)->data, static_cast<std::size_t>((*state)->len)};
  constexpr std::string_view head = R"({"type": "FeatureCollection", "features": [)";
  constexpr std::string_view tail = "]}";
  std::string text;
  text.reserve(head.size() + features.size() + tail.size());
  text.append(head).append(features).append(tail);
  return text;
}

}  // namespace

SQL_FUNCTION(st_featuresfromgeojson, from_text)
SQL_FUNCTION(st_featuresfromgeojson_jsonb, [](Datum jsonb, const Rows& rows) { from_text(jsonb_text(jsonb), rows); })
SQL_FUNCTION(st_featuresfromgeojson_bytea, from_bytes)

SQL_FUNCTION(st_asgeojson_record, as_feature)
SQL_FUNCTION(spatial_features_add, add_to_collection)
SQL_FUNCTION(spatial_features_final, finish_collection)

}  // namespace spatial::pg
