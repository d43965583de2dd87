// Changes to a value's tag that leave its other bytes as they are.
#pragma once

#include <cstdint>
#include <utility>

#include "geometry/loan.h"

namespace spatial {

inline GivenValue with_tag(GivenValue value, format::Tag tag) {
  if (value.block().is_from(Loan::blocks)) value = GivenValue::copy_of(value);
  format::store(value.block().data() + format::tag_offset, tag);
  return GivenValue(std::move(value.block()));
}

inline GivenValue relabelled(GivenValue value, std::int32_t srid) {
  const format::Tag tag = value.with_srid(srid);
  return with_tag(std::move(value), tag);
}

// Whether the bytes of a value also serve for another type of the same atoms, such as a Polygon's for a MultiPolygon.
inline bool can_be_retyped(const Given& value) {
  return value.is_plain() && !value.is_empty() && value.dimension() > 0 && !is_mixed(value.type());
}

inline GivenValue retyped(const Given& value, Type type) {
  return with_tag(GivenValue::copy_of(value), {type, value.frame(), false, value.is_finite()});
}

}  // namespace spatial
