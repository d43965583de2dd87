// The one rule for putting parts together as a value: which type holds them, and which ordinates it has.
#pragma once

#include <cstdint>
#include <optional>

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

// The parts in order, in their shared_frame().
template <class Parts>
GivenValue gather_as_given(const Frame& widest, const Parts& parts, Wrapping wrapping) {
  const Frame frame = shared_frame(widest, parts);
  const bool is_wrapped = wrapping != Wrapping::tightest_if_many || parts.size() != 1;
  const auto type_of = [](const Part& part) { return part.type(); };
  Builder builder(frame, Tolerated::everything);
  if (is_wrapped) builder.begin(wrapping == Wrapping::collection ? Type::collection : container_for(parts, type_of));
  for (const Part part : parts) builder.add_part(part);
  if (is_wrapped) builder.end();
  return builder.finish_as_given();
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
