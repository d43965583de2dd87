// Writing FlatGeobuf, version 3. A file is laid out as:
//
//   magic bytes, header, [index], features
//
// The header and each feature are a FlatBuffer with its size in front. The index is a packed R-tree over the features
// in the order of a Hilbert curve, so that a reader can fetch those in a box with a few ranges of bytes.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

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

  std::span<const std::byte> bytes() const { return bytes_; }

 private:
  template <class... Numbers>
  void append(Numbers... numbers);

  Bytes bytes_;
};

struct SystemDescription {
  std::optional<CrsName> name{};
  std::string wkt{};
};

// A file while its features arrive. All that it keeps is in `memory`.
class File {
 public:
  File(bool with_index, std::pmr::memory_resource* memory);

  void add_column(std::string_view name, ColumnType type);

  // A feature without a geometry, or with an empty one, has none in the file, and no search of the index finds it.
  // Empty members are left out. Refuses a geometry whose SRID or ordinates differ from those before.
  void add(const Given* geometry, const Properties& properties);

  std::int32_t srid() const { return frame_ ? frame_->srid : unknown_srid; }

  // Without an index the features keep their order. More may be added afterwards.
  Bytes encode(const SystemDescription& system) const;

  struct Column {
    std::pmr::string name;
    ColumnType type;
  };
  struct Placed {
    Box box;
    std::size_t offset;
    std::size_t size;
  };

 private:
  void admit(const Given& geometry);
  Bytes header(const SystemDescription& system) const;

  bool with_index_;
  std::pmr::vector<Column> columns_;
  std::pmr::vector<std::byte> features_;
  std::pmr::vector<Placed> places_;  // Only for the index.
  std::size_t count_ = 0;
  Box extent_;
  std::optional<Frame> frame_;
  std::optional<Type> type_;
  bool has_one_type_ = true;
};

}  // namespace spatial::flatgeobuf
