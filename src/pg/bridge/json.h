// The type jsonb as text, and any SQL value as JSON. The type json is read and returned as text is.
#pragma once

#include "pg/bridge/result.h"

namespace spatial::pg {

// A result of type jsonb: an object or an array.
struct JsonbObject {
  std::string text;
};
template <>
inline constexpr Oid column_type<JsonbObject> = JSONBOID;
Datum to_datum(const JsonbObject& object);

// These give UTF-8, in the current memory context.
std::string_view jsonb_text(Datum jsonb);

// As to_json() writes a value of that type.
std::string_view json_of(NullableDatum value, Oid type);

}  // namespace spatial::pg
