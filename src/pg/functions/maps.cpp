// Annotation text and SVG maps.
#include "pg/bridge/aggregate.h"
#include "pg/bridge/function.h"
#include "pg/type/annotation.h"

namespace spatial::pg {
namespace {

using ReadLabel = Label (LabelReader::*)(Datum) const;

template <ReadLabel read>
std::optional<Value> envelope_at(Datum label, double scale, FunctionCallInfo fcinfo) {
  CommonSrid common;
  return label_envelope((LabelReader(fcinfo, common).*read)(label), scale);
}

struct MapState {
  Vector<MapFeature> features;
  CommonSrid common;
};

template <ReadLabel read>
Datum add_feature(std::optional<MapState*> state, const std::optional<Geometry>& geometry, std::optional<Datum> label,
                  std::optional<std::string_view> style, FunctionCallInfo fcinfo) {
  MapState& map = state ? **state : make_in_context<MapState>(aggregate_context(fcinfo));
  if (geometry) map.common.check(geometry->srid());
  map.features.push_back({geometry ? std::optional(Value::copy_of(*geometry)) : std::nullopt,
                          label ? (LabelReader(fcinfo, map.common).*read)(*label) : Label{},
                          std::string(style.value_or(""))});
  return PointerGetDatum(&map);
}

}  // namespace

SQL_FUNCTION(st_annotationenvelope, envelope_at<&LabelReader::from_row>)
SQL_FUNCTION(st_annotationenvelope_array, envelope_at<&LabelReader::from_array>)
SQL_FUNCTION(st_validitynotes,
             [](const Geometry& g, FunctionCallInfo call) { return make_annotations(validity_notes(g), call); })

SQL_FUNCTION(spatial_map_add, add_feature<&LabelReader::from_text>)
SQL_FUNCTION(spatial_map_add_annotation, add_feature<&LabelReader::from_row>)
SQL_FUNCTION(spatial_map_add_annotations, add_feature<&LabelReader::from_array>)
SQL_FUNCTION(spatial_map_final, [](const MapState* map) { return draw_map(map->features); })

}  // namespace spatial::pg
