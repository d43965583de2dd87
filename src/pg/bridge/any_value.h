// SQL values whose type is known only when the function runs, such as the columns of a record.
#pragma once

#include <string_view>

#include "pg/bridge/server.h"

namespace spatial::pg {

// That of a domain, and any other type itself.
Oid base_type(Oid type);

// As the type's output function writes it, in UTF-8 and in the current memory context.
std::string_view output_text(Datum value, Oid type);

// Refuses a call of that aggregate whose first argument is not of a row type.
void require_row_argument(FunctionCallInfo transition, std::string_view aggregate);

}  // namespace spatial::pg
