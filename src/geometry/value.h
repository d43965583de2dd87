// A geometry that owns its bytes. Builder makes them.
#pragma once

#include <memory>

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

// Uninitialised bytes from the arena.
class Block {
 public:
  explicit Block(std::size_t size) : data_(acquire_block(size), Release{size}) {}

  std::byte* data() const { return data_.get(); }
  std::span<std::byte> bytes() const { return {data(), data_.get_deleter().size}; }

 private:
  struct Release {
    std::size_t size;
    void operator()(std::byte* data) const noexcept { release_block(data, size); }
  };

  std::unique_ptr<std::byte, Release> data_;
};

// Moving it keeps copies of its Geometry view valid, but not Parts and Paths taken from it.
class Value : public Geometry {
 public:
  explicit Value(Block block) : Geometry(block.bytes()), block_(std::move(block)) {}

  static Value copy_of(const Geometry& geometry) { return copy_of(geometry, geometry.srid()); }
  static Value copy_of(const Geometry& geometry, std::int32_t srid) {
    Block block(geometry.bytes().size());
    std::memcpy(block.data(), geometry.bytes().data(), geometry.bytes().size());
    Frame frame = geometry.frame();
    frame.srid = srid;
    format::store(block.data() + format::tag_offset,
                  format::Tag(geometry.type(), frame, geometry.is_empty(), geometry.is_finite()));
    return Value(std::move(block));
  }

 private:
  Block block_;
};

inline std::span<const Geometry> alone(const Geometry& geometry) { return {&geometry, 1}; }
inline Vector<Geometry> views_of(std::span<const Value> values) { return {values.begin(), values.end()}; }

}  // namespace spatial
