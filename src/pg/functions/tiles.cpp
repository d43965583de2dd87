// Vector tiles, and how a row's columns become a feature's attributes.
#include "tiles/tiles.h"

#include <charconv>

#include "io/scanner.h"
#include "pg/bridge/aggregate.h"
#include "pg/bridge/any_value.h"
#include "pg/bridge/in_place.h"
#include "pg/bridge/row.h"
#include "pg/functions/boxes.h"

extern "C" {
#include <catalog/pg_type.h>
#include <utils/jsonb.h>
}

namespace spatial::pg {
namespace {

constexpr std::int32_t default_extent = 4096;
constexpr std::int32_t default_buffer = 256;

std::optional<std::int64_t> integer_of(Datum value, Oid type) {
  switch (type) {
    case INT2OID: return DatumGetInt16(value);
    case INT4OID: return DatumGetInt32(value);
    case INT8OID: return DatumGetInt64(value);
    default: return std::nullopt;
  }
}

// An integer if it is one that fits. What no double holds stays as text.
TileValue json_number(Numeric number) {
  const std::string_view text = to_utf8(call_server([&] { return numeric_normalize(number); }));
  const auto reads_as = [&](auto& value) {
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    return error == std::errc{} && end == text.end();
  };
  if (std::int64_t integer = 0; reads_as(integer)) return integer;
  if (double real = 0; reads_as(real)) return real;
  return text;
}

// The members of an object that are strings, numbers or booleans.
void add_members(Vector<TileAttribute>& attributes, Datum jsonb) {
  const auto text_of = [](const JsonbValue& string) {
    return to_utf8({string.val.string.val, static_cast<std::size_t>(string.val.string.len)});
  };
  JsonbIterator* members = call_server([&] { return JsonbIteratorInit(&DatumGetJsonbP(jsonb)->root); });
  std::string_view key;
  for (JsonbValue item{};;) {
    poll_interrupt();
    const JsonbIteratorToken token = call_server([&] { return JsonbIteratorNext(&members, &item, true); });
    if (token == WJB_DONE) return;
    if (token == WJB_KEY) key = text_of(item);
    if (token != WJB_VALUE) continue;
    if (item.type == jbvString) attributes.push_back({key, text_of(item)});
    if (item.type == jbvNumeric) attributes.push_back({key, json_number(item.val.numeric)});
    if (item.type == jbvBool) attributes.push_back({key, item.val.boolean});
  }
}

void add_attributes(Vector<TileAttribute>& attributes, const Field& field) {
  const Datum value = field.value.value;
  const auto add = [&](TileValue converted) { attributes.push_back({field.name, converted}); };
  switch (const Oid type = base_type(field.type)) {
    case BOOLOID: return add(DatumGetBool(value));
    case FLOAT4OID: return add(DatumGetFloat4(value));
    case FLOAT8OID: return add(DatumGetFloat8(value));
    case JSONBOID: return add_members(attributes, value);
    default:
      const std::optional<std::int64_t> integer = integer_of(value, type);
      return add(integer ? TileValue(*integer) : output_text(value, type));
  }
}

const Field& id_field(std::span<const Field> fields, std::string_view name) {
  for (const Field& field : fields) {
    if (field.name == name && integer_of(0, base_type(field.type))) return field;
  }
  refuse("the row has no integer column named ", io::excerpt(name));
}

std::optional<std::uint64_t> feature_id(const Field* field) {
  if (field == nullptr || field->value.isnull) return std::nullopt;
  const std::int64_t id = *integer_of(field->value.value, base_type(field->type));
  return id < 0 ? std::nullopt : std::optional<std::uint64_t>(id);
}

std::optional<Datum> add_row(std::optional<TileLayer*> state, std::optional<Datum> row,
                             std::optional<std::string_view> name, std::optional<std::int32_t> extent,
                             std::optional<std::string_view> geometry_name, std::optional<std::string_view> id_name,
                             FunctionCallInfo fcinfo) {
  if (!state) {
    require_row_argument(fcinfo, "ST_AsMVT");
    state = &make_aggregate_state<TileLayer>(fcinfo, name.value_or("default"), extent.value_or(default_extent));
  }
  if (!row) return PointerGetDatum(*state);

  const std::span<const Field> fields = fields_of(*row, fcinfo);
  const Field& geometry = geometry_field(fields, geometry_name.value_or(""), fcinfo);
  const Field* id = id_name ? &id_field(fields, *id_name) : nullptr;
  if (geometry.value.isnull) return PointerGetDatum(*state);

  Vector<TileAttribute> attributes;
  attributes.reserve(fields.size() - (id != nullptr ? 2 : 1));
  for (const Field& field : fields) {
    if (&field != &geometry && &field != id && !field.value.isnull) add_attributes(attributes, field);
  }
  (*state)->add(LoadedGeometry(geometry.value.value).get(), feature_id(id), attributes);
  return PointerGetDatum(*state);
}

Datum encode(const TileLayer* layer) {
  const std::string tile = layer->encode();
  return make_varlena(std::as_bytes(std::span(tile)));
}

// A worker's layer travels as a tile, and stays one until it is combined.
std::optional<Datum> combine(std::optional<TileLayer*> state, std::optional<std::span<const std::byte>> other,
                             FunctionCallInfo fcinfo) {
  if (!other) return state ? std::optional(PointerGetDatum(*state)) : std::nullopt;
  const std::string_view tile(reinterpret_cast<const char*>(other->data()), other->size());
  if (!state) return PointerGetDatum(&make_aggregate_state<TileLayer>(fcinfo, tile));
  (*state)->absorb(tile);
  return PointerGetDatum(*state);
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_tileenvelope, [](std::int32_t zoom, std::int32_t x, std::int32_t y, const Geometry& world,
                                          double margin) { return tile_envelope({zoom, x, y}, world, margin); })
SQL_FUNCTION(st_asmvtgeom, [](const Geometry& g, const Box& bounds, std::optional<std::int32_t> extent,
                              std::optional<std::int32_t> buffer, std::optional<bool> clips) {
  return tile_geometry(g, {bounds, extent.value_or(default_extent), buffer.value_or(default_buffer), clips != false});
})

SQL_FUNCTION(spatial_tile_add, add_row)
SQL_FUNCTION(spatial_tile_combine, combine)
SQL_FUNCTION(spatial_tile_serialize, encode)
SQL_FUNCTION(spatial_tile_deserialize, [](std::span<const std::byte> tile) { return make_varlena(tile); })
SQL_FUNCTION(spatial_tile_final, [](std::optional<const TileLayer*> layer) {
  return layer && !(*layer)->is_empty() ? encode(*layer) : make_varlena({});
})

}  // namespace spatial::pg
