// ST_AsFlatGeobuf, and how a row's columns become a feature's properties.
#include "flatgeobuf/flatgeobuf.h"

#include <algorithm>

#include "pg/bridge/aggregate.h"
#include "pg/bridge/any_value.h"
#include "pg/bridge/function.h"
#include "pg/bridge/json.h"
#include "pg/bridge/row.h"
#include "pg/srs/reference_systems.h"

extern "C" {
#include <utils/date.h>
#include <utils/datetime.h>
#include <utils/fmgrprotos.h>
#include <utils/json.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

using flatgeobuf::ColumnType;

ColumnType column_type_for(Oid type) {
  switch (type) {
    case BOOLOID: return ColumnType::boolean;
    case INT2OID: return ColumnType::int16;
    case INT4OID: return ColumnType::int32;
    case INT8OID: return ColumnType::int64;
    case FLOAT4OID: return ColumnType::float32;
    case FLOAT8OID:
    case NUMERICOID: return ColumnType::float64;
    case DATEOID:
    case TIMESTAMPOID:
    case TIMESTAMPTZOID: return ColumnType::date_time;
    case BYTEAOID: return ColumnType::binary;
    case JSONOID:
    case JSONBOID: return ColumnType::json;
    default:
      return call_server([&] { return type_is_array(type) || type_is_rowtype(type); }) ? ColumnType::json
                                                                                       : ColumnType::string;
  }
}

double double_of(Datum value, Oid type) {
  return DatumGetFloat8(type == NUMERICOID ? call_server([&] { return DirectFunctionCall1(numeric_float8, value); })
                                           : value);
}

// A time with a zone is given in UTC.
std::string_view iso_8601(Datum value, Oid type) {
  const int zone = 0;
  return call_server([&] { return JsonEncodeDateTime(nullptr, value, type, &zone); });
}

// A system that no reader could look up goes with its definition.
flatgeobuf::SystemDescription description_of(std::int32_t srid) {
  if (srid == unknown_srid) return {};
  if (!is_listed(srid)) return {.name = CrsName{"EPSG", srid}};
  const SrsRow row = read_srs_row(srid);
  const std::optional<CrsName> name = row.name();
  const srs::RegisterEntry* entry = name ? srs::find_register_entry(name->code) : nullptr;
  if (entry != nullptr && entry->authority == name->authority) return {.name = name};
  return {.wkt = row.srtext};
}

class Layer {
 public:
  Layer(std::span<const Field> fields, const Field& geometry, bool with_index, std::pmr::memory_resource* memory)
      : file_(with_index, memory), columns_(memory), geometry_(static_cast<std::size_t>(&geometry - fields.data())) {
    for (const Field& field : fields) {
      const Oid base = base_type(field.type);
      columns_.push_back({field.type, base, column_type_for(base)});
      if (&field != &geometry) file_.add_column(field.name, columns_.back().written);
    }
  }

  void add(std::span<const Field> fields) {
    if (!std::ranges::equal(fields, columns_, {}, &Field::type, &Column::type)) {
      refuse("the rows of one FlatGeobuf must all have the same columns");
    }
    flatgeobuf::Properties properties;
    for (std::size_t n = 0; n < fields.size(); ++n) {
      if (n == geometry_ || fields[n].value.isnull) continue;
      add_property(properties, static_cast<std::uint16_t>(n < geometry_ ? n : n - 1), columns_[n],
                   fields[n].value.value);
    }
    const NullableDatum geometry = fields[geometry_].value;
    if (geometry.isnull) return file_.add(nullptr, properties);
    const LoadedGiven loaded(geometry.value);
    const Given& given = loaded.get();
    if (given.is_malformed()) {
      const Value mended = plain(given);
      file_.add(&mended, properties);
    } else {
      file_.add(&given, properties);
    }
  }

  Datum encode() const {
    std::byte* result = nullptr;
    file_.encode(description_of(file_.srid()), [&](std::size_t size) {
      result = allocate(VARHDRSZ + size);
      SET_VARSIZE(result, VARHDRSZ + size);
      return result + VARHDRSZ;
    });
    return PointerGetDatum(result);
  }

 private:
  struct Column {
    Oid type;
    Oid base;
    ColumnType written;
  };

  static void add_property(flatgeobuf::Properties& properties, std::uint16_t number, const Column& column,
                           Datum value) {
    const auto add = [&](auto converted) { properties.add(number, converted); };
    switch (column.written) {
      case ColumnType::boolean: return add(DatumGetBool(value));
      case ColumnType::int16: return add(DatumGetInt16(value));
      case ColumnType::int32: return add(DatumGetInt32(value));
      case ColumnType::int64: return add(std::int64_t{DatumGetInt64(value)});
      case ColumnType::float32: return add(DatumGetFloat4(value));
      case ColumnType::float64: return add(double_of(value, column.base));
      case ColumnType::date_time: return add(iso_8601(value, column.base));
      case ColumnType::binary: return add(Detoasted(pointer_from<varlena>(value)).payload());
      case ColumnType::json:
        return add(column.base == JSONBOID ? jsonb_text(value) : json_of({value, false}, column.base));
      case ColumnType::string:
        if (column.base == TEXTOID || column.base == VARCHAROID)
          return add(Detoasted(pointer_from<varlena>(value)).text());
        return add(output_text(value, column.base));
    }
  }

  flatgeobuf::File file_;
  std::pmr::vector<Column> columns_;  // The geometry's too.
  std::size_t geometry_;
};

std::optional<Datum> add_row(std::optional<Layer*> state, std::optional<Datum> row, std::optional<bool> with_index,
                             std::optional<std::string_view> geometry_name, FunctionCallInfo fcinfo) {
  if (!state) require_row_argument(fcinfo, "ST_AsFlatGeobuf");
  if (row) {
    const std::span<const Field> fields = fields_of(*row, fcinfo);
    if (!state) {
      const Field& geometry = geometry_field(fields, geometry_name.value_or(""), fcinfo);
      state = &make_aggregate_state<Layer>(fcinfo, fields, geometry, with_index == true);
    }
    (*state)->add(fields);
  }
  return state ? std::optional(PointerGetDatum(*state)) : std::nullopt;
}

}  // namespace

SQL_FUNCTION(spatial_flatgeobuf_add, add_row)
SQL_FUNCTION(spatial_flatgeobuf_final, [](const Layer* layer) { return layer->encode(); })

}  // namespace spatial::pg
