// How each C++ result becomes a SQL value. A tuple is a row, and an empty optional is NULL.
// To add a type, give it an overload of to_datum.
#pragma once

#include "pg/bridge/argument.h"
#include "pg/bridge/column_types.h"

namespace spatial::pg {

inline Datum to_datum(std::same_as<bool> auto value) { return BoolGetDatum(value); }
inline Datum to_datum(double value) { return Float8GetDatum(value); }
template <std::integral T>
  requires(!std::same_as<T, bool>)
Datum to_datum(T value) {
  return static_cast<Datum>(value);
}
inline Datum to_datum(const Given& geometry) { return make_varlena(geometry.bytes().subspan(VARHDRSZ)); }
inline Datum to_datum(const Bytes& bytes) { return make_varlena(bytes); }
inline Datum to_datum(std::string_view utf8) { return make_varlena(std::as_bytes(std::span(from_utf8(utf8)))); }
Datum to_datum(const CString& text);
Datum to_datum(std::span<const std::int32_t> numbers);

template <class T>
  requires is_stored_plainly<T>
Datum to_datum(const T& value) {
  std::byte* memory = allocate(sizeof value);
  format::store(memory, value);
  return PointerGetDatum(memory);
}

template <class T>
NullableDatum to_nullable(const T& value) {
  return {to_datum(value), false};
}
template <class T>
NullableDatum to_nullable(const std::optional<T>& value) {
  return value ? to_nullable(*value) : NullableDatum{0, true};
}

// What the function is declared to return: a row, or an array.
TupleDesc result_row_type(FunctionCallInfo fcinfo);
Oid result_element_type(FunctionCallInfo fcinfo);

Datum make_row(TupleDesc description, std::span<const NullableDatum> fields, std::span<const Oid> types,
               FunctionCallInfo fcinfo);

template <class Tuple>
Datum make_row(TupleDesc description, const Tuple& row, FunctionCallInfo fcinfo) {
  return std::apply(
      [&](const auto&... fields) {
        return make_row(description, std::array{to_nullable(fields)...}, column_types<decltype(fields)...>, fcinfo);
      },
      row);
}

// A value of the function's result type, which is an array of geometries or rows.
Datum make_array(std::span<Datum> elements, FunctionCallInfo fcinfo);
Datum make_array(std::span<const Value> elements, FunctionCallInfo fcinfo);

template <class T>
Datum return_value(FunctionCallInfo fcinfo, const T& value) {
  if constexpr (requires { value.has_value(); }) {
    if (!value) PG_RETURN_NULL();
    return return_value(fcinfo, *value);
  } else if constexpr (std::is_same_v<T, Vector<Value>>) {
    return make_array(value, fcinfo);
  } else if constexpr (requires { std::tuple_size<T>::value; }) {
    return make_row(result_row_type(fcinfo), value, fcinfo);
  } else {
    return to_datum(value);
  }
}

// Where a set-returning function puts its rows. It takes one as its last parameter and returns nothing.
class Rows {
 public:
  explicit Rows(FunctionCallInfo fcinfo);

  template <class... Fields>
  void add(const Fields&... fields) const {
    MemoryContext caller = MemoryContextSwitchTo(row_context_);
    add_row(std::array{to_nullable(fields)...}, column_types<Fields...>);
    MemoryContextSwitchTo(caller);
  }

 private:
  void add_row(std::span<const NullableDatum> fields, std::span<const Oid> types) const;

  FunctionCallInfo fcinfo_;
  MemoryContext row_context_;
  mutable bool are_types_checked_ = false;
};

template <>
inline constexpr bool is_required<Rows> = false;
template <>
class Argument<Rows> {
 public:
  Argument(FunctionCallInfo fcinfo, int /*n*/) : rows_(fcinfo) {}
  const Rows& get() const { return rows_; }

 private:
  Rows rows_;
};

}  // namespace spatial::pg
