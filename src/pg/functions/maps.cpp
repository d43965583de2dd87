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

}  // namespace

SQL_FUNCTION(st_annotationenvelope, envelope_at<&LabelReader::from_row>)
SQL_FUNCTION(st_annotationenvelope_array, envelope_at<&LabelReader::from_array>)
SQL_FUNCTION(st_validitynotes,
             [](const Geometry& g, FunctionCallInfo call) { return make_annotations(validity_notes(g), call); })

SQL_FUNCTION(spatial_map_add, add_feature<&LabelReader::from_text>)
SQL_FUNCTION(spatial_map_add_annotation, add_feature<&LabelReader::from_row>)
SQL_FUNCTION(spatial_map_add_annotations, add_feature<&LabelReader::from_array>)
SQL_FUNCTION(spatial_map_final,
             [](const MapRows* rows, FunctionCallInfo call) { return draw_map(rows->features(call)); })

}  // namespace spatial::pg
