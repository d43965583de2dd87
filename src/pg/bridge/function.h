// The adapter that makes a C++ function a SQL function:
//
//   SQL_FUNCTION(st_area, area)
//   SQL_FUNCTION(st_npoints, [](const Geometry& g) { return g.vertex_count(); })
//
// It reads the arguments by the parameters' types (argument.h), returns NULL if a required one is NULL, checks that
// all geometries share an SRID, converts the result (result.h), and turns exceptions into errors (guard.h).
//
// The library also serves the declarations of earlier releases. So a parameter that one of them lacks is optional.
#pragma once

#include "pg/bridge/result.h"

namespace spatial::pg {
namespace detail {

[[noreturn]] void raise_too_few_arguments(int given, int needed);

template <class... Parameters>
struct ParameterList {
  template <class Function, std::size_t... N>
  static Datum call(FunctionCallInfo fcinfo, Function function, std::index_sequence<N...> /*positions*/) {
    constexpr int needed = std::max({0, (is_required<Parameters> ? static_cast<int>(N) + 1 : 0)...});
    if (PG_NARGS() < needed) raise_too_few_arguments(PG_NARGS(), needed);
    if ((... || (is_required<Parameters> && PG_ARGISNULL(N)))) PG_RETURN_NULL();
    return enter([&] { return call_with(fcinfo, function, Argument<Parameters>(fcinfo, N)...); });
  }

  template <class Function>
  static Datum call_with(FunctionCallInfo fcinfo, Function function, const Argument<Parameters>&... arguments) {
    [[maybe_unused]] CommonSrid common;
    (check_srid(arguments, common), ...);
    if constexpr (std::is_void_v<decltype(function(arguments.get()...))>) {
      function(arguments.get()...);
      PG_RETURN_VOID();
    } else {
      return return_value(fcinfo, function(arguments.get()...));
    }
  }
};

template <class Result, class... Parameters>
Datum call_as(FunctionCallInfo fcinfo, auto function, Result (* /*signature*/)(Parameters...)) {
  return ParameterList<std::remove_cvref_t<Parameters>...>::call(fcinfo, function,
                                                                 std::index_sequence_for<Parameters...>{});
}

}  // namespace detail

// `function` is a plain function, or a lambda that captures nothing.
template <class Function>
Datum call(FunctionCallInfo fcinfo, Function function) {
  return detail::call_as(fcinfo, function, +function);
}

}  // namespace spatial::pg

// Starts a function that works with the server's calling convention itself. Its body follows.
#define SERVER_FUNCTION(symbol)               \
  extern "C" {                                \
  PGDLLEXPORT Datum symbol(PG_FUNCTION_ARGS); \
  PG_FUNCTION_INFO_V1(symbol);                \
  }                                           \
  Datum symbol([[maybe_unused]] PG_FUNCTION_ARGS)

#define SQL_FUNCTION(symbol, ...) \
  SERVER_FUNCTION(symbol) { return ::spatial::pg::call(fcinfo, __VA_ARGS__); }
