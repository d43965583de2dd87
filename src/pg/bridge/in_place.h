// The adapter for a function whose result is written straight into the server's memory:
//
//   SQL_FUNCTION_IN_PLACE(st_reverse, reverse)
//
// Every value that the function makes lies in the current memory context, and spatial.work_memory_limit bounds each but
// not their sum. So this suits a function that makes little but its result, and it must keep no value past the call.
#pragma once

#include <optional>
#include <utility>

#include "pg/bridge/function.h"

namespace spatial::pg {

// The current memory context.
extern const BlockSource server_blocks;

namespace detail {

template <class View>
Datum hand_over(Owned<View>&& value) {
  if (!value.block().is_from(server_blocks)) return to_datum(value);
  SET_VARSIZE(value.block().data(), value.bytes().size());
  return PointerGetDatum(value.block().disown());
}

template <class View>
std::optional<Datum> hand_over(std::optional<Owned<View>>&& value) {
  return value ? std::optional(hand_over(std::move(*value))) : std::nullopt;
}

}  // namespace detail

template <class Function>
Datum call_in_place(FunctionCallInfo fcinfo, Function function) {
  const auto in_place = [function](const auto&... arguments) {
    const ValueSource source(server_blocks);
    return detail::hand_over(function(arguments...));
  };
  return detail::call_as(fcinfo, in_place, +function);
}

}  // namespace spatial::pg

#define SQL_FUNCTION_IN_PLACE(symbol, ...) \
  SERVER_FUNCTION(symbol) { return ::spatial::pg::call_in_place(fcinfo, __VA_ARGS__); }
