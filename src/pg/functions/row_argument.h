// The record argument of a function that writes whole rows, one after another.
#pragma once

#include <span>

#include "pg/bridge/row.h"

namespace spatial::pg {

// Leaves out dropped columns. The fields are kept in the call's fn_extra, and last until the next call.
std::span<const Field> fields_of_argument(Datum row, FunctionCallInfo fcinfo);

}  // namespace spatial::pg
