#include <protozero/pbf_builder.hpp>
#include <protozero/pbf_message.hpp>
#include <protozero/varint.hpp>
#include <utility>

#include "kernel/varint.h"
#include "tiles/commands.h"
#include "tiles/grid.h"
#include "tiles/tiles.h"

namespace spatial {
namespace {

// The field numbers of the format's messages.
enum class TileField : protozero::pbf_tag_type { layer = 3 };
enum class LayerField : protozero::pbf_tag_type { name = 1, feature, key, value, extent, version = 15 };
enum class FeatureField : protozero::pbf_tag_type { id = 1, tags, type, geometry };
enum class ValueField : protozero::pbf_tag_type { string = 1, float32, float64, uint = 5, sint, boolean };

constexpr std::uint32_t format_version = 2;
constexpr std::size_t word_overhead = 6;  // The most that a field's key and length take.

protozero::data_view view_of(std::string_view text) { return {text.data(), text.size()}; }
std::string_view text_of(protozero::data_view view) { return {view.data(), view.size()}; }
std::string_view text_of(const Varints& varints) { return {varints.data(), varints.size()}; }

// What precedes a field's value.
constexpr std::uint32_t number_key(auto field) {
  return protozero::tag_and_type(field, protozero::pbf_wire_type::varint);
}
constexpr std::uint32_t bytes_key(auto field) {
  return protozero::tag_and_type(field, protozero::pbf_wire_type::length_delimited);
}

void add_varints(Varints& varints, auto... numbers) {
  char* next = varints.extend(sizeof...(numbers) * protozero::max_varint_length).data();
  ((next = write_varint(next, static_cast<std::uint64_t>(numbers))), ...);
  varints.resize(static_cast<std::size_t>(next - varints.data()));
}

struct ValueEncoder {
  protozero::pbf_builder<ValueField> message;

  void operator()(std::string_view text) { message.add_string(ValueField::string, view_of(text)); }
  void operator()(float number) { message.add_float(ValueField::float32, number); }
  void operator()(double number) { message.add_double(ValueField::float64, number); }
  void operator()(bool truth) { message.add_bool(ValueField::boolean, truth); }
  void operator()(std::int64_t number) {
    if (number < 0) {
      message.add_sint64(ValueField::sint, number);
    } else {
      message.add_uint64(ValueField::uint, static_cast<std::uint64_t>(number));
    }
  }
};

std::string encode_value(const TileValue& value) {
  std::string bytes;
  std::visit(ValueEncoder{protozero::pbf_builder<ValueField>(bytes)}, value);
  return bytes;
}

}  // namespace

TileLayer::TileLayer(std::string_view name, std::int32_t extent, std::pmr::memory_resource* memory)
    : name_(name, memory),
      extent_(static_cast<std::uint32_t>(extent)),
      keys_(memory),
      values_(memory),
      features_(memory),
      last_feature_of_key_(memory) {
  require_tile_extent(extent);
}

TileLayer::TileLayer(std::string_view tile, std::pmr::memory_resource* memory) : TileLayer("", 1, memory) {
  absorb(tile);
}

void TileLayer::add(const Geometry& geometry, std::optional<std::uint64_t> id,
                    std::span<const TileAttribute> attributes) {
  Varints commands;
  add_drawing_commands(geometry, commands);
  if (commands.empty()) return;
  count_feature();

  Varints tags;
  for (const TileAttribute& attribute : attributes) {
    poll_interrupt();
    const Index key = keys_.number_of(attribute.key);
    last_feature_of_key_.resize(keys_.size());
    if (std::exchange(last_feature_of_key_[key], feature_count_) == feature_count_) continue;
    add_varints(tags, key, values_.number_of(encode_value(attribute.value)));
  }
  keep_feature({id, text_of(tags), geometry.dimension() + 1, text_of(commands)});
}

void TileLayer::absorb(std::string_view tile) {
  protozero::pbf_message<TileField> layers(view_of(tile));
  layers.next();
  Vector<Index> keys;
  Vector<Index> values;
  Vector<std::string_view> features;
  for (protozero::pbf_message<LayerField> layer(layers.get_view()); layer.next();) {
    poll_interrupt();
    switch (layer.tag()) {
      case LayerField::name: name_ = text_of(layer.get_view()); break;
      case LayerField::feature: features.push_back(text_of(layer.get_view())); break;
      case LayerField::key: keys.push_back(keys_.number_of(text_of(layer.get_view()))); break;
      case LayerField::value: values.push_back(values_.number_of(text_of(layer.get_view()))); break;
      case LayerField::extent: extent_ = layer.get_uint32(); break;
      case LayerField::version: layer.skip(); break;
    }
  }
  for (const std::string_view feature : features) absorb_feature(feature, keys, values);
}

// `keys` and `values` give this layer's number for each of the other's.
void TileLayer::absorb_feature(std::string_view feature, std::span<const Index> keys, std::span<const Index> values) {
  count_feature();
  Feature copy;
  Varints tags;
  for (protozero::pbf_message<FeatureField> source(view_of(feature)); source.next();) {
    switch (source.tag()) {
      case FeatureField::id: copy.id = source.get_uint64(); break;
      case FeatureField::type: copy.type = source.get_enum(); break;
      case FeatureField::geometry: copy.commands = text_of(source.get_view()); break;
      case FeatureField::tags: {
        bool is_key = false;
        for (const Index n : source.get_packed_uint32()) {
          is_key = !is_key;
          add_varints(tags, is_key ? keys[n] : values[n]);
        }
      }
    }
  }
  copy.tags = text_of(tags);
  keep_feature(copy);
}

// The lengths are all known, so it is written once, where protozero would write each message and then move it.
void TileLayer::keep_feature(const Feature& feature) {
  Varints fields;
  if (feature.id) add_varints(fields, number_key(FeatureField::id), *feature.id);
  if (!feature.tags.empty()) add_varints(fields, bytes_key(FeatureField::tags), feature.tags.size());
  fields.append(feature.tags);
  add_varints(fields, number_key(FeatureField::type), feature.type, bytes_key(FeatureField::geometry),
              feature.commands.size());
  Varints head;
  add_varints(head, bytes_key(LayerField::feature), fields.size() + feature.commands.size());
  features_.append(text_of(head)).append(text_of(fields)).append(feature.commands);
}

void TileLayer::count_feature() {
  poll_interrupt();
  if (features_.size() + keys_.byte_count() + values_.byte_count() > format::max_size)
    fail(Fault::limit_exceeded, "the tile would be larger than 1 GB");
  ++feature_count_;
}

std::string TileLayer::encode() const {
  std::string fields;
  fields.reserve(name_.size() + features_.size() + keys_.byte_count() + values_.byte_count() +
                 word_overhead * (keys_.size() + values_.size() + 2));
  protozero::pbf_builder<LayerField> layer(fields);
  layer.add_string(LayerField::name, view_of(name_));
  fields += features_;
  for (const std::string_view key : keys_.words()) layer.add_string(LayerField::key, view_of(key));
  for (const std::string_view value : values_.words()) layer.add_message(LayerField::value, view_of(value));
  layer.add_uint32(LayerField::extent, extent_);
  layer.add_uint32(LayerField::version, format_version);

  std::string tile;
  protozero::pbf_builder<TileField>(tile).add_message(TileField::layer, fields);
  return tile;
}

}  // namespace spatial
