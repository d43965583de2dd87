// The owner of a composite type or a table can alter its columns, so they are checked before a row is read or made.
#pragma once

#include "geometry/geometry.h"
#include "pg/bridge/server.h"

extern "C" {
#include <access/tupdesc.h>
#include <catalog/pg_type_d.h>
}

namespace spatial::pg {

// Stands for the type geometry, which has no fixed number.
constexpr Oid geometry_column = ANYOID;

// The SQL type that a C++ type becomes in a row. Text is also varchar.
template <class T>
constexpr Oid column_type = [] {
  if constexpr (std::is_same_v<T, bool>) {
    return BOOLOID;
  } else if constexpr (std::is_same_v<T, double>) {
    return FLOAT8OID;
  } else if constexpr (std::is_same_v<T, std::int32_t>) {
    return INT4OID;
  } else if constexpr (std::is_same_v<T, std::span<const std::int32_t>>) {
    return INT4ARRAYOID;
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return TEXTOID;
  } else {
    static_assert(std::is_convertible_v<T, const Given&>, "no column type for this type");
    return geometry_column;
  }
}();
template <class T>
inline constexpr Oid column_type<std::optional<T>> = column_type<T>;

template <class... Fields>
constexpr std::array<Oid, sizeof...(Fields)> column_types{column_type<std::remove_cvref_t<Fields>>...};

// Whether a row's first columns have these types. `sibling` is any function of ours. Calls the server directly.
bool starts_with_columns(TupleDesc row, std::span<const Oid> types, Oid sibling = InvalidOid);

// Refuses a composite type that has other columns than these.
void require_columns(TupleDesc row, std::span<const Oid> types, FunctionCallInfo fcinfo);

}  // namespace spatial::pg
