// The tag of a geometry as a parameter, for a function that needs nothing else of it.
#pragma once

#include "pg/bridge/argument.h"

namespace spatial::pg {

inline format::Tag load_tag(Datum datum) {
  const auto* stored = pointer_from<const std::byte>(datum);
  if (VARATT_IS_EXTERNAL(stored) || VARATT_IS_COMPRESSED(stored)) return format::load_tag(load_head_bytes(datum));
  if (VARATT_IS_4B_U(stored)) prefetch_next_row({stored, VARSIZE(stored)}, format::body_offset);
  return format::load_tag({reinterpret_cast<const std::byte*>(VARDATA_ANY(stored)) - VARHDRSZ, format::body_offset});
}

// The same value with another SRID, which is valid. It is copied once, or not at all if it has that one.
Datum with_srid(Datum datum, std::int32_t srid);

template <>
class Argument<format::Tag> {
 public:
  Argument(FunctionCallInfo fcinfo, int n) : tag_(load_tag(PG_GETARG_DATUM(n))) {}
  format::Tag get() const { return tag_; }

 private:
  format::Tag tag_;
};

}  // namespace spatial::pg
