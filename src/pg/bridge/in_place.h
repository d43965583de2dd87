// The adapter for a function whose result is written straight into the server's memory:
//
//   SQL_FUNCTION_IN_PLACE(st_reverse, reverse)
//
// Every value that the function makes lies in the current memory context, and spatial.work_memory_limit bounds each but
// not their sum. So this suits a function that makes little but its result, and it must keep no value past the call.
//
// A first argument that is a geometry is on loan. If the function returns it unchanged(), the result is that very
// datum.
#pragma once

#include <concepts>
#include <optional>
#include <utility>

#include "geometry/loan.h"
#include "pg/bridge/function.h"
#include "pg/bridge/tag.h"

namespace spatial::pg {

// The current memory context.
extern const BlockSource server_blocks;

namespace detail {

template <class View>
Datum hand_over(Owned<View>&& value, FunctionCallInfo fcinfo) {
  if (value.block().is_from(server_blocks)) {
    SET_VARSIZE(value.block().data(), value.bytes().size());
    return PointerGetDatum(value.block().disown());
  }
  // What was lent may be the argument's plain form.
  const bool is_argument =
      value.block().is_from(Loan::blocks) && load_tag(PG_GETARG_DATUM(0)).version() == value.version();
  return is_argument ? PG_GETARG_DATUM(0) : to_datum(value);
}

template <class View>
std::optional<Datum> hand_over(std::optional<Owned<View>>&& value, FunctionCallInfo fcinfo) {
  return value ? std::optional(hand_over(std::move(*value), fcinfo)) : std::nullopt;
}

}  // namespace detail

template <class Function>
Datum call_in_place(FunctionCallInfo fcinfo, Function function) {
  const auto in_place = [function, fcinfo]<class First>(const First& first, const auto&... others) {
    const ValueSource source(server_blocks);
    if constexpr (std::derived_from<First, Given>) {
      const Loan loan(first);
      return detail::hand_over(function(first, others...), fcinfo);
    } else {
      return detail::hand_over(function(first, others...), fcinfo);
    }
  };
  return detail::call_as(fcinfo, in_place, +function);
}

}  // namespace spatial::pg

#define SQL_FUNCTION_IN_PLACE(symbol, ...) \
  SERVER_FUNCTION(symbol) { return ::spatial::pg::call_in_place(fcinfo, __VA_ARGS__); }

// The same for an edit whose need shows in the tag. Where is_done(tag, other arguments...), the geometry is not even
// loaded. The function must be declared STRICT.
#define SQL_EDIT(symbol, is_done, ...)                                                 \
  SERVER_FUNCTION(symbol) {                                                            \
    if (DatumGetBool(::spatial::pg::call(fcinfo, is_done))) return PG_GETARG_DATUM(0); \
    return ::spatial::pg::call_in_place(fcinfo, __VA_ARGS__);                          \
  }
