// What the first bytes of a stored value say, so that a large one need not be fetched whole.
#pragma once

#include <optional>

#include "geometry/format.h"

namespace spatial {

class Head : public format::Tag {
 public:
  // Takes a value or its first format::head_size bytes, at any alignment. Keeps no pointer to them.
  explicit Head(std::span<const std::byte> bytes) : Tag(format::load_tag(bytes)) {
    if (is_empty() || is_geodetic()) return;
    const std::byte* body = bytes.data() + format::body_offset;
    box_ = type() == Type::point ? round_outward(Box::of(format::load<XY>(body))) : format::load<FloatBox>(body);
  }

  // The planar box, rounded outward. NaN ordinates are left out, which can leave it empty.
  const FloatBox& box() const { return box_; }

 private:
  FloatBox box_;
};

// The hash that a value with a tree keeps of its shape and coordinates. Takes the same bytes as Head.
inline std::optional<std::uint64_t> stored_hash(std::span<const std::byte> bytes) {
  const format::Tag tag = format::load_tag(bytes);
  if (tag.type() == Type::point) return std::nullopt;
  if (!format::load<format::Counts>(bytes.data() + format::counts_offset(tag)).is_indexed()) return std::nullopt;
  return format::load<format::IndexHead>(bytes.data() + format::index_head_offset(tag)).content_hash;
}

}  // namespace spatial
