// The columns of a record argument, for functions that write a whole row.
#pragma once

#include "pg/bridge/argument.h"

namespace spatial::pg {

struct Field {
  std::string_view name;
  Oid type = InvalidOid;
  NullableDatum value{};
};

// Leaves out dropped columns. The fields are kept in the call's fn_extra, and last until the next call.
std::span<const Field> fields_of(Datum row, FunctionCallInfo fcinfo);

// Of one of our own composite types, whose columns must still have these types. They last as long as the current
// memory context.
Vector<Field> fields_of(Datum row, std::span<const Oid> types, FunctionCallInfo fcinfo);

// The geometry or geography field of that name, or the first one if the name is empty. Refuses a row without it.
const Field& geometry_field(std::span<const Field> fields, std::string_view name, FunctionCallInfo fcinfo);

}  // namespace spatial::pg
