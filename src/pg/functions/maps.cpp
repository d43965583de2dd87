// Annotation text and SVG maps.
#include "io/io.h"
#include "pg/bridge/aggregate.h"
#include "pg/bridge/function.h"
#include "pg/bridge/own_objects.h"
#include "pg/functions/boxes.h"
#include "pg/type/annotation.h"

extern "C" {
#include <utils/builtins.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

using ReadLabel = Label (LabelReader::*)(Datum) const;

template <ReadLabel read>
std::optional<Value> envelope_at(Datum label, double scale, FunctionCallInfo fcinfo) {
  CommonSrid common;
  return label_envelope((LabelReader(fcinfo, common).*read)(label), scale);
}

// The rows of a map, each as its arguments came.
class MapRows {
 public:
  MapRows(ReadLabel read_label, std::pmr::memory_resource* memory) : read_label_(read_label), rows_(memory) {}

  void add(const std::optional<Geometry>& geometry, std::optional<Datum> label, std::string_view style) {
    if (geometry) common_.check(geometry->srid());
    rows_.push_back({geometry ? keep(geometry->bytes()) : Kept{},
                     label ? keep(Detoasted(pointer_from<varlena>(*label)).bytes()) : Kept{},
                     keep(std::as_bytes(std::span(style)))});
  }

  Vector<MapFeature> features(FunctionCallInfo fcinfo) const {
    CommonSrid common = common_;
    const LabelReader reader(fcinfo, common);
    Vector<MapFeature> features;
    features.reserve(rows_.size());
    for (const auto& [geometry, label, style] : rows_) {
      poll_interrupt();
      features.push_back({geometry.empty() ? std::nullopt : std::optional(Geometry(geometry)),
                          label.empty() ? Label{} : (reader.*read_label_)(PointerGetDatum(label.data())),
                          {reinterpret_cast<const char*>(style.data()), style.size()}});
    }
    return features;
  }

  std::optional<Box> viewport;  // The first that a row gave.

 private:
  using Kept = std::span<const std::byte>;  // Empty for NULL.
  struct Row {
    Kept geometry;
    Kept label;
    Kept style;
  };

  Kept keep(std::span<const std::byte> bytes) const {
    if (bytes.empty()) return {};
    auto* copy = static_cast<std::byte*>(rows_.get_allocator().resource()->allocate(bytes.size(), MAXIMUM_ALIGNOF));
    std::ranges::copy(bytes, copy);
    return {copy, bytes.size()};
  }

  ReadLabel read_label_;
  std::pmr::vector<Row> rows_;
  CommonSrid common_;
};

template <ReadLabel read>
Datum add_feature(std::optional<MapRows*> state, const std::optional<Geometry>& geometry, std::optional<Datum> label,
                  std::optional<std::string_view> style, FunctionCallInfo fcinfo) {
  MapRows& rows = state ? **state : make_aggregate_state<MapRows>(fcinfo, read);
  rows.add(geometry, label, style.value_or(""));
  return PointerGetDatum(&rows);
}

// What the polymorphic arguments of one call site are.
struct MapArguments {
  enum class Shape : std::uint8_t { stored, text, wkb };

  Shape shape = Shape::stored;
  ReadLabel read_label = &LabelReader::from_text;
  Oid label_output = InvalidOid;  // The function that prints it, unless it is an annotation.

  // Calls the server directly.
  static MapArguments of(FmgrInfo* call) {
    const auto type_of = [&](int n) { return getBaseType(get_fn_expr_argtype(call, n)); };
    const auto own = [&](const char* name) { return own_type(name, call->fn_oid); };
    MapArguments arguments;
    if (const Oid shape = type_of(1); shape == TEXTOID || shape == BYTEAOID) {
      arguments.shape = shape == TEXTOID ? Shape::text : Shape::wkb;
    } else if (shape != own("geometry") && shape != own("geography")) {
      ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
              errmsg("a map shows a geometry or a geography, not %s", format_type_be(shape)));
    }
    if (call->fn_nargs < 3) return arguments;
    if (const Oid label = type_of(2); label == own("annotation_text")) {
      arguments.read_label = &LabelReader::from_row;
    } else if (label == get_array_type(own("annotation_text"))) {
      arguments.read_label = &LabelReader::from_array;
    } else {
      bool is_varlena = false;
      getTypeOutputInfo(label, &arguments.label_output, &is_varlena);
    }
    return arguments;
  }
};

const MapArguments& arguments_of(FmgrInfo* call) {
  if (call->fn_extra == nullptr) {
    const MapArguments arguments = call_server([&] { return MapArguments::of(call); });
    call->fn_extra = new (allocate(sizeof arguments, call->fn_mcxt)) MapArguments(arguments);
  }
  return *static_cast<const MapArguments*>(call->fn_extra);
}

Value shape_from(Datum shape, MapArguments::Shape form) {
  if (form == MapArguments::Shape::stored) return Value::copy_of(LoadedGeometry(shape).get());
  const Detoasted given(pointer_from<varlena>(shape));
  return form == MapArguments::Shape::text ? read_text(given.text()) : read_wkb(given.payload());
}

Datum add_any_feature(std::optional<MapRows*> state, std::optional<Datum> shape, std::optional<Datum> label,
                      std::optional<std::string_view> style, std::optional<Box> viewport, FunctionCallInfo fcinfo) {
  aggregate_context(fcinfo);
  const MapArguments& arguments = arguments_of(fcinfo->flinfo);
  MapRows& rows = state ? **state : make_aggregate_state<MapRows>(fcinfo, arguments.read_label);
  if (label && OidIsValid(arguments.label_output))
    label = call_server([&] { return CStringGetTextDatum(OidOutputFunctionCall(arguments.label_output, *label)); });
  const std::optional<Value> value = shape ? std::optional(shape_from(*shape, arguments.shape)) : std::nullopt;
  rows.add(value, label, style.value_or(""));
  if (!rows.viewport) rows.viewport = viewport;
  return PointerGetDatum(&rows);
}

}  // namespace

SQL_FUNCTION(st_annotationenvelope, envelope_at<&LabelReader::from_row>)
SQL_FUNCTION(st_annotationenvelope_array, envelope_at<&LabelReader::from_array>)
SQL_FUNCTION(st_validitynotes,
             [](const Geometry& g, FunctionCallInfo call) { return make_annotations(validity_notes(g), call); })

SQL_FUNCTION(spatial_map_add, add_feature<&LabelReader::from_text>)
SQL_FUNCTION(spatial_map_add_annotation, add_feature<&LabelReader::from_row>)
SQL_FUNCTION(spatial_map_add_annotations, add_feature<&LabelReader::from_array>)
SQL_FUNCTION(spatial_map_add_any, add_any_feature)
SQL_FUNCTION(spatial_map_final,
             [](const MapRows* rows, FunctionCallInfo call) { return draw_map(rows->features(call), rows->viewport); })

}  // namespace spatial::pg
