#include <flatbuffers/flatbuffers.h>

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <numeric>
#include <utility>

#include "flatgeobuf/flatgeobuf.h"
#include "flatgeobuf/packed_tree.h"
#include "io/text_writer.h"
#include "io/wkb.h"
#include "kernel/hilbert.h"

namespace spatial::flatgeobuf {
namespace {

using Offset = flatbuffers::Offset<void>;

constexpr std::string_view magic{"fgb\3fgb\1"};

// The fields of the schema's tables that are written, by their numbers there.
enum class HeaderField : std::uint8_t {
  envelope = 1,
  geometry_type,
  has_z,
  has_m,
  columns = 7,
  features_count,
  index_node_size,
  crs
};
enum class ColumnField : std::uint8_t { name, type };
enum class CrsField : std::uint8_t { org, code, wkt = 4 };
enum class FeatureField : std::uint8_t { geometry, properties };
enum class GeometryField : std::uint8_t { ends, xy, z, m, type = 6, parts };

flatbuffers::voffset_t slot(auto field) {
  return flatbuffers::FieldIndexToOffset(static_cast<flatbuffers::voffset_t>(field));
}

// The format numbers the types as WKB does, and has 0 for a mixture.
std::uint8_t code_of(Type type) { return static_cast<std::uint8_t>(io::wkb::code_of(type)); }

void require_size(std::size_t size) {
  if (size > format::max_size) fail(Fault::limit_exceeded, "the FlatGeobuf would be above the limit of 1 GB");
}

template <class Number>
std::array<std::byte, sizeof(Number)> little_endian(Number number) {
  return std::bit_cast<std::array<std::byte, sizeof(Number)>>(flatbuffers::EndianScalar(number));
}

// The one block of a FlatBufferBuilder, from the arena.
class ArenaBuffer final : public flatbuffers::Allocator {
 public:
  std::uint8_t* allocate(std::size_t size) override { return start_of(block_.emplace(size)); }
  void deallocate(std::uint8_t* /*block*/, std::size_t /*size*/) override { block_.reset(); }
  std::uint8_t* reallocate_downward(std::uint8_t* old, std::size_t old_size, std::size_t size, std::size_t used_at_back,
                                    std::size_t used_at_front) override {
    require_size(old_size);
    Block larger(size);
    memcpy_downward(old, old_size, start_of(larger), size, used_at_back, used_at_front);
    return start_of(block_.emplace(std::move(larger)));
  }

 private:
  static std::uint8_t* start_of(const Block& block) { return reinterpret_cast<std::uint8_t*>(block.data()); }

  std::optional<Block> block_;
};

// Makes one buffer. What a table refers to must be made before the table is started.
class Encoder {
 public:
  explicit Encoder(std::size_t expected_size) : builder_(expected_size, &memory_) {}

  template <class Items>
  Offset vector(const Items& items) {
    return items.empty() ? Offset() : builder_.CreateVector(items.data(), items.size()).Union();
  }
  Offset string(std::string_view text) { return builder_.CreateString(text.data(), text.size()).Union(); }

  // Takes pairs of a field and its value. A null offset is left out.
  template <class... Fields>
  [[gnu::flatten]] Offset table(const Fields&... fields) {
    const flatbuffers::uoffset_t start = builder_.StartTable();
    (add(slot(fields.first), fields.second), ...);
    return {builder_.EndTable(start)};
  }

  Offset geometry(const Part& part) {
    using enum GeometryField;
    const std::pair tag(type, code_of(part.type()));
    const bool has_parts = is_mixed(part.type()) || (!is_atom(part.type()) && atom_type(part.type()) == Type::polygon);
    if (has_parts) {
      Vector<Offset> members;
      io::for_each_non_empty(part.members(), [&](const Part& member) { members.push_back(geometry(member)); });
      return table(std::pair(parts, vector(members)), tag);
    }
    const Index first = part.paths()[0].begin_vertex();
    const std::span<const XY> points = part.xy();
    const auto of_part = [&](std::span<const double> all) {
      return all.empty() ? all : all.subspan(first, points.size());
    };
    Vector<std::uint32_t> path_ends;
    if (dimension_of(part.type()) > 0 && part.paths().size() > 1) {
      for (const Path path : part.paths()) path_ends.push_back(path.end_vertex() - first);
    }
    const Offset end_list = vector(path_ends);
    const Offset xy_list = vector(std::span(reinterpret_cast<const double*>(points.data()), 2 * points.size()));
    const Offset z_list = vector(of_part(part.whole().z()));
    const Offset m_list = vector(of_part(part.whole().m()));
    return table(std::pair(ends, end_list), std::pair(xy, xy_list), std::pair(z, z_list), std::pair(m, m_list), tag);
  }

  // The bytes last as long as the encoder.
  std::span<const std::byte> finish(Offset root) {
    builder_.FinishSizePrefixed(root);
    return std::as_bytes(std::span(builder_.GetBufferPointer(), builder_.GetSize()));
  }

 private:
  void add(flatbuffers::voffset_t field, Offset offset) { builder_.AddOffset(field, offset); }
  void add(flatbuffers::voffset_t field, bool flag) { builder_.AddElement<std::uint8_t>(field, flag ? 1 : 0); }
  void add(flatbuffers::voffset_t field, std::integral auto number) { builder_.AddElement(field, number); }

  ArenaBuffer memory_;
  flatbuffers::FlatBufferBuilder builder_;
};

// Enough for the tables of a header or of a simple feature, and for the values of a narrow row.
constexpr std::size_t usual_overhead = 256;
constexpr std::size_t usual_values_size = 64;

}  // namespace

template <class... Numbers>
void Properties::append(Numbers... numbers) {
  (append_bytes(little_endian(numbers)), ...);
}

inline void Properties::append_bytes(std::span<const std::byte> more) {
  if (more.size() > bytes_.size() - used_) {
    require_size(used_ + more.size());
    bytes_.resize(std::max(2 * used_ + more.size(), usual_values_size));
  }
  std::copy_n(more.data(), more.size(), bytes_.data() + used_);
  used_ += more.size();
}

void Properties::add(std::uint16_t column, bool value) { append(column, static_cast<std::uint8_t>(value)); }
void Properties::add(std::uint16_t column, std::int16_t value) { append(column, value); }
void Properties::add(std::uint16_t column, std::int32_t value) { append(column, value); }
void Properties::add(std::uint16_t column, std::int64_t value) { append(column, value); }
void Properties::add(std::uint16_t column, float value) { append(column, value); }
void Properties::add(std::uint16_t column, double value) { append(column, value); }
void Properties::add(std::uint16_t column, std::span<const std::byte> value) {
  append(column, static_cast<std::uint32_t>(value.size()));
  append_bytes(value);
}

File::File(bool with_index, std::pmr::memory_resource* memory)
    : with_index_(with_index), columns_(memory), memory_(memory), runs_(memory), boxes_(memory) {}

void File::add_column(std::string_view name, ColumnType type) {
  columns_.push_back({std::pmr::string(name, columns_.get_allocator()), type});
}

void File::add(const Given* geometry, const Properties& properties) {
  const bool has_geometry = geometry != nullptr && !geometry->is_empty();
  if (has_geometry) admit(*geometry);
  const std::span<const std::byte> values = properties.bytes();
  Encoder encoder(usual_overhead + values.size() + (has_geometry ? geometry->bytes().size() : 0));
  const Offset shape = has_geometry ? encoder.geometry(geometry->root()) : Offset();
  const Offset value_list =
      encoder.vector(std::span(reinterpret_cast<const std::uint8_t*>(values.data()), values.size()));
  const std::span<const std::byte> feature = encoder.finish(
      encoder.table(std::pair(FeatureField::geometry, shape), std::pair(FeatureField::properties, value_list)));
  keep(feature, has_geometry ? exact_box(*geometry) : Box());
}

void File::keep(std::span<const std::byte> feature, const Box& box) {
  require_size(feature_bytes_ + feature.size());
  if (feature.size() > room_.size()) {
    // Chunks grow with the file, so that many small files waste little and no feature is ever moved.
    const std::size_t size = feature.size() + feature_bytes_ / 4;
    room_ = {static_cast<std::byte*>(memory_->allocate(size, 1)), size};
  }
  std::byte* copy = room_.data();
  room_ = room_.subspan(feature.size());
  std::copy_n(feature.data(), feature.size(), copy);
  if (!with_index_ && !runs_.empty() && runs_.back().data() + runs_.back().size() == copy) {
    runs_.back() = {runs_.back().data(), copy + feature.size()};
  } else {
    runs_.emplace_back(copy, feature.size());
  }
  if (with_index_) boxes_.push_back(box);
  feature_bytes_ += feature.size();
  extent_.add(box);
  ++count_;
}

void File::admit(const Given& geometry) {
  const Frame frame = geometry.frame();
  if (frame_ && frame.srid != frame_->srid) {
    refuse("the geometries of one FlatGeobuf must share an SRID, but have ", frame_->srid, " and ", frame.srid);
  }
  if (frame_ && frame.ordinate_names() != frame_->ordinate_names()) {
    throw Error(Fault::invalid_argument,
                concat("the geometries of one FlatGeobuf must share their ordinates, but have ",
                       frame_->ordinate_names(), " and ", frame.ordinate_names()),
                "ST_Force2D or ST_Force3D makes them alike.");
  }
  frame_ = frame;
  has_one_type_ &= geometry.type() == type_.value_or(geometry.type());
  type_ = geometry.type();
}

Bytes File::header(const SystemDescription& system) const {
  Encoder encoder(usual_overhead + system.wkt.size());
  Vector<Offset> column_tables;
  for (const Column& column : columns_) {
    column_tables.push_back(encoder.table(std::pair(ColumnField::name, encoder.string(column.name)),
                                          std::pair(ColumnField::type, static_cast<std::uint8_t>(column.type))));
  }
  const Offset column_list = encoder.vector(column_tables);
  const std::array corners{extent_.low.x, extent_.low.y, extent_.high.x, extent_.high.y};
  const Offset corner_list = extent_.is_empty() ? Offset() : encoder.vector(corners);
  const Offset authority = system.name ? encoder.string(system.name->authority) : Offset();
  const Offset wkt = system.wkt.empty() ? Offset() : encoder.string(system.wkt);
  const Offset system_table = authority.IsNull() && wkt.IsNull()
                                  ? Offset()
                                  : encoder.table(std::pair(CrsField::org, authority),
                                                  std::pair(CrsField::code, system.name ? system.name->code : 0),
                                                  std::pair(CrsField::wkt, wkt));
  using enum HeaderField;
  const Frame frame = frame_.value_or(Frame());
  const std::span<const std::byte> bytes =
      encoder.finish(encoder.table(std::pair(features_count, std::uint64_t{count_}), std::pair(envelope, corner_list),
                                   std::pair(columns, column_list), std::pair(crs, system_table),
                                   std::pair(index_node_size, boxes_.empty() ? std::uint16_t{0} : node_size),
                                   std::pair(geometry_type, type_ && has_one_type_ ? code_of(*type_) : std::uint8_t{0}),
                                   std::pair(has_z, frame.has_z), std::pair(has_m, frame.has_m)));
  return {bytes.begin(), bytes.end()};
}

Vector<Index> File::feature_order() const {
  if (!with_index_) {
    Vector<Index> order(runs_.size());
    std::iota(order.begin(), order.end(), 0);
    return order;
  }
  Vector<XY> centres;
  centres.reserve(boxes_.size());
  for (const Box& box : boxes_) centres.push_back(box.is_empty() ? extent_.low : box.centre());
  return hilbert_order(centres);
}

Vector<Node> File::index(std::span<const Index> order) const {
  if (boxes_.empty()) return {};
  Vector<Node> leaves;
  leaves.reserve(order.size());
  std::uint64_t offset = 0;
  for (const Index n : order) {
    poll_interrupt();
    leaves.push_back({boxes_[n], offset});
    offset += runs_[n].size();
  }
  return pack_tree(leaves);
}

void File::encode(const SystemDescription& system, const std::function<std::byte*(std::size_t)>& allocate) const {
  const Bytes head = header(system);
  const Vector<Index> order = feature_order();
  const Vector<Node> nodes = index(order);
  using StoredNode = std::array<std::array<std::byte, 8>, 5>;
  const std::size_t size = magic.size() + head.size() + nodes.size() * sizeof(StoredNode) + feature_bytes_;
  require_size(size);

  std::byte* next = allocate(size);
  const auto put = [&](const auto& items) {
    poll_interrupt();
    const std::span<const std::byte> bytes = std::as_bytes(std::span(items));
    next = std::copy_n(bytes.data(), bytes.size(), next);
  };
  put(magic);
  put(head);
  for (const auto& [box, offset] : nodes) {
    put(StoredNode{little_endian(box.low.x), little_endian(box.low.y), little_endian(box.high.x),
                   little_endian(box.high.y), little_endian(offset)});
  }
  for (const Index n : order) put(runs_[n]);
}

}  // namespace spatial::flatgeobuf
