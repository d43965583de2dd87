// The type jsonb as text, and any SQL value as JSON. The type json is read and returned as text is.
#pragma once

#include "pg/bridge/result.h"

namespace spatial::pg {

// These take and give UTF-8. What they return lies in the current memory context.
std::string_view jsonb_text(Datum jsonb);
Datum make_jsonb(std::string_view object);

// As to_json() writes a value of that type.
std::string_view json_of(NullableDatum value, Oid type);

}  // namespace spatial::pg
