// The type annotation_text, and SVG maps.
#include "maps/maps.h"

#include "pg/bridge/aggregate.h"
#include "pg/bridge/function.h"
#include "pg/bridge/row.h"

extern "C" {
#include <access/htup_details.h>
#include <catalog/pg_type.h>
#include <funcapi.h>
#include <utils/array.h>
#include <utils/lsyscache.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// In the order of the columns of annotation_text.
auto columns_of(auto& annotation) {
  auto& given = annotation.attributes;
  return std::tie(annotation.value, annotation.location, annotation.leader_line, given.font_family, given.font_size,
                  given.font_weight, given.font_style, given.fill, given.stroke, given.stroke_width,
                  given.horizontal_alignment, given.vertical_alignment, given.rotation);
}

void read(std::optional<double>& number, Datum datum) { number = DatumGetFloat8(datum); }
void read(std::optional<Value>& geometry, Datum datum) { geometry = Value::copy_of(LoadedGeometry(datum).get()); }
void read(std::optional<std::string>& text, Datum datum) {
  const Detoasted plain(pointer_from<varlena>(datum));
  text = to_utf8({reinterpret_cast<const char*>(plain.payload().data()), plain.payload().size()});
}

Annotation annotation_from(Datum row, CommonSrid& common) {
  poll_interrupt();
  const Vector<Field> fields = fields_of(row);
  Annotation annotation;
  auto field = fields.begin();
  const auto read_next = [&](auto& column) {
    if (const NullableDatum given = (field++)->value; !given.isnull) read(column, given.value);
  };
  std::apply([&](auto&... columns) { (read_next(columns), ...); }, columns_of(annotation));
  if (annotation.location) common.check(annotation.location->srid());
  if (annotation.leader_line) common.check(annotation.leader_line->srid());
  return annotation;
}

// These read a label from text, from annotation_text, and from an array of that without its NULLs.
Label plain_label(Datum text, CommonSrid& /*common*/) {
  Label label(1);
  read(label.front().value, text);
  return label;
}

Label single_label(Datum row, CommonSrid& common) {
  Label label;
  label.push_back(annotation_from(row, common));
  return label;
}

Label array_label(Datum array, CommonSrid& common) {
  ArrayIterator elements = call_server([&] { return array_create_iterator(DatumGetArrayTypeP(array), 0, nullptr); });
  Label label;
  for (NullableDatum row{}; array_iterate(elements, &row.value, &row.isnull);) {
    if (!row.isnull) label.push_back(annotation_from(row.value, common));
  }
  return label;
}

// A value of the function's result type, annotation_text[].
Datum make_label(const Label& label, FunctionCallInfo fcinfo) {
  const Oid type = call_server([&] { return get_element_type(get_func_rettype(fcinfo->flinfo->fn_oid)); });
  TupleDesc description = call_server([&] { return lookup_rowtype_tupdesc_copy(type, -1); });
  Vector<Datum> rows;
  for (const Annotation& annotation : label) {
    poll_interrupt();
    std::apply(
        [&](const auto&... columns) {
          std::array values{to_nullable(columns).value...};
          std::array nulls{!columns.has_value()...};
          rows.push_back(call_server(
              [&] { return HeapTupleGetDatum(heap_form_tuple(description, values.data(), nulls.data())); }));
        },
        columns_of(annotation));
  }
  return PointerGetDatum(call_server(
      [&] { return construct_array(rows.data(), static_cast<int>(rows.size()), type, -1, false, TYPALIGN_DOUBLE); }));
}

template <auto read_label>
std::optional<Value> envelope_at(Datum label, double scale) {
  CommonSrid common;
  return label_envelope(read_label(label, common), scale);
}

struct MapState {
  Vector<MapFeature> features;
  CommonSrid common;
};

template <auto read_label>
Datum add_feature(std::optional<MapState*> state, const std::optional<Geometry>& geometry, std::optional<Datum> label,
                  std::optional<std::string_view> style, FunctionCallInfo fcinfo) {
  MapState& map = state ? **state : make_in_context<MapState>(aggregate_context(fcinfo));
  if (geometry) map.common.check(geometry->srid());
  map.features.push_back({geometry ? std::optional(Value::copy_of(*geometry)) : std::nullopt,
                          label ? read_label(*label, map.common) : Label{}, std::string(style.value_or(""))});
  return PointerGetDatum(&map);
}

}  // namespace

SQL_FUNCTION(st_annotationenvelope, envelope_at<single_label>)
SQL_FUNCTION(st_annotationenvelope_array, envelope_at<array_label>)
SQL_FUNCTION(st_validitynotes,
             [](const Geometry& g, FunctionCallInfo fcinfo) { return make_label(validity_notes(g), fcinfo); })

SQL_FUNCTION(spatial_map_add, add_feature<plain_label>)
SQL_FUNCTION(spatial_map_add_annotation, add_feature<single_label>)
SQL_FUNCTION(spatial_map_add_annotations, add_feature<array_label>)
SQL_FUNCTION(spatial_map_finish, [](const MapState* map) { return draw_map(map->features); })

}  // namespace spatial::pg
