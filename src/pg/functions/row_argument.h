// The record argument of a function that writes whole rows, one after another.
#pragma once

#include "pg/bridge/row.h"

namespace spatial::pg {

// Leaves out dropped columns. The description of the row's type is kept in the call's fn_extra, so the names last until
// the next call.
Vector<Field> fields_of_argument(Datum row, FunctionCallInfo fcinfo);

}  // namespace spatial::pg
