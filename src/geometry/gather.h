// The one rule for putting parts together as a value: which type holds them, and which ordinates it has.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "geometry/builder.h"

namespace spatial {

// The multi type if all the members are single and of one type, or else a collection.
template <class Members, class TypeOf>
Type container_for(const Members& members, TypeOf&& type_of) {
  std::optional<Type> common;
  for (const auto& member : members) {
    const Type type = type_of(member);
    if (!is_single(type) || type != common.value_or(type)) return Type::collection;
    common = type;
  }
  return common ? multi_type(*common) : Type::collection;
}

// Those ordinates of `frame` that every non-empty part has. So none is ever made up.
template <class Parts>
Frame shared_frame(Frame frame, const Parts& parts) {
  for (const Part part : parts) {
    if (part.is_empty()) continue;
    frame = frame.with_ordinates(frame.has_z && part.whole().has_z(), frame.has_m && part.whole().has_m());
  }
  return frame;
}

enum class Wrapping : std::uint8_t {
  collection,
  tightest,          // As container_for() says.
  tightest_if_many,  // The same, but a lone part stands for itself.
};

template <class Parts>
SmallVector<Part, 4> list_of(const Parts& parts) {
  SmallVector<Part, 4> list;
  list.reserve(parts.size());
  for (const Part part : parts) list.push_back(part);
  return list;
}

// The members in a container of that type. Keeps what is malformed.
GivenValue wrap_parts(const Frame& frame, Type container, std::span<const Part> members);

// The parts in order, in their shared_frame().
GivenValue gather_parts(const Frame& widest, std::span<const Part> parts, Wrapping wrapping);
template <class Parts>
GivenValue gather_as_given(const Frame& widest, const Parts& parts, Wrapping wrapping) {
  return gather_parts(widest, list_of(parts), wrapping);
}

// The same for parts of plain values.
template <class Parts>
Value gather(const Frame& widest, const Parts& parts, Wrapping wrapping) {
  return Value(gather_as_given(widest, parts, wrapping));
}

// Whole values as parts to gather.
template <class Geometries>
auto roots_of(const Geometries& geometries) {
  return Sequence(0, static_cast<Index>(geometries.size()), [&geometries](Index n) { return geometries[n].root(); });
}

}  // namespace spatial
