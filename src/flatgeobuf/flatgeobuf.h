// Writing FlatGeobuf, version 3. A file is laid out as:
//
//   magic bytes, header, [index], features
//
// The header and each feature are a FlatBuffer with its size in front. The index is a packed R-tree over the features
// in the order of a Hilbert curve, so that a reader can fetch those in a box with a few ranges of bytes.
#pragma once

#include <cstdint>
#include <functional>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flatgeobuf/packed_tree.h"
#include "io/io.h"

namespace spatial::flatgeobuf {

// The numbers are the format's.
enum class ColumnType : std::uint8_t {
  boolean = 2,
  int16 = 3,
  int32 = 5,
  int64 = 7,
  float32 = 9,
  float64 = 10,
  string = 11,
  json = 12,
  date_time = 13,  // As ISO 8601 text.
  binary = 14,
};

// The values of one feature, without its NULLs. Each must be of its column's type.
class Properties {
 public:
  void add(std::uint16_t column, bool value);
  void add(std::uint16_t column, std::int16_t value);
  void add(std::uint16_t column, std::int32_t value);
  void add(std::uint16_t column, std::int64_t value);
  void add(std::uint16_t column, float value);
  void add(std::uint16_t column, double value);
  void add(std::uint16_t column, std::span<const std::byte> value);
  void add(std::uint16_t column, std::string_view utf8) { add(column, std::as_bytes(std::span(utf8))); }

  std::span<const std::byte> bytes() const { return std::span(bytes_).first(used_); }

 private:
  template <class... Numbers>
  void append(Numbers... numbers);
  void append_bytes(std::span<const std::byte> more);

  Bytes bytes_;
  std::size_t used_ = 0;
};

struct SystemDescription {
  std::optional<CrsName> name{};
  std::string wkt{};
};

// A file while its features arrive. All that it keeps is in `memory`, whose owner must free it.
class File {
 public:
  File(bool with_index, std::pmr::memory_resource* memory);

  void add_column(std::string_view name, ColumnType type);

  // A feature without a geometry, or with an empty one, has none in the file, and no search of the index finds it.
  // Empty members are left out. Refuses a geometry whose SRID or ordinates differ from those before.
  void add(const Given* geometry, const Properties& properties);

  std::int32_t srid() const { return frame_ ? frame_->srid : unknown_srid; }

  // Fills the bytes that allocate(size) gives. Without an index the features keep their order. More may be added
  // afterwards.
  void encode(const SystemDescription& system, const std::function<std::byte*(std::size_t)>& allocate) const;

 private:
  struct Column {
    std::pmr::string name;
    ColumnType type;
  };

  void admit(const Given& geometry);
  void keep(std::span<const std::byte> feature, const Box& box);
  Bytes header(const SystemDescription& system) const;
  Vector<Index> feature_order() const;
  Vector<Node> index(std::span<const Index> order) const;

  bool with_index_;
  std::pmr::vector<Column> columns_;
  std::pmr::memory_resource* memory_;
  std::span<std::byte> room_;  // What is left of the chunk that features go into.
  // With an index, each feature has a run and a box. Without, a run goes on for as long as its chunk does.
  std::pmr::vector<std::span<const std::byte>> runs_;
  std::pmr::vector<Box> boxes_;
  std::size_t feature_bytes_ = 0;
  std::size_t count_ = 0;
  Box extent_;
  std::optional<Frame> frame_;
  std::optional<Type> type_;
  bool has_one_type_ = true;
};

}  // namespace spatial::flatgeobuf
