// The adapter that makes a generator a SQL function that returns a set:
//
//   Generator<std::tuple<const Value&, std::int32_t>> cells(double side, const Geometry& bounds);
//   SQL_SET_FUNCTION(st_cells, cells)
//
// Arguments and items are converted as in function.h. The server gets one row a call, so a query that stops early pays
// for no more. The arguments and the generator live in a memory context of their own, which is reset when the set ends,
// when its caller stops or starts again, and after an error. pg/planner/set_scan.h does the same for a call in FROM.
//
// A caller that would only take each row apart again may pass a TupleTableSlot as the call's context. The columns then
// go into its arrays, and the result is a null pointer.
#pragma once

#include "kernel/generator.h"
#include "pg/bridge/function.h"

extern "C" {
#include <nodes/execnodes.h>
}

namespace spatial::pg {
namespace detail {

// A place in a query that calls such a function, for one set after another.
class SetCallSite {
 public:
  // Makes the next row of the set in `state`, or nothing at its end.
  using NextRow = std::optional<Datum> (*)(void* state, SetCallSite& site, FunctionCallInfo fcinfo);

  static SetCallSite& of(FunctionCallInfo fcinfo);

  bool is_in_set() const { return state_ != nullptr; }
  MemoryContext set_context() const { return set_context_; }
  void begin_set(void* state, NextRow next_row, FunctionCallInfo fcinfo);
  // What the function returns to the server.
  Datum answer(FunctionCallInfo fcinfo);

  template <std::size_t Width>
  Datum make_row(const std::array<NullableDatum, Width>& fields, std::span<const Oid> types, FunctionCallInfo fcinfo) {
    std::array<Datum, Width> values{};
    std::array<bool, Width> nulls{};
    std::ranges::transform(fields, values.begin(), &NullableDatum::value);
    std::ranges::transform(fields, nulls.begin(), &NullableDatum::isnull);
    return make_row(values, nulls, types, fcinfo);
  }

 private:
  Datum make_row(std::span<Datum> values, std::span<bool> nulls, std::span<const Oid> types, FunctionCallInfo fcinfo);
  static void end_set(Datum site);

  MemoryContext set_context_ = nullptr;
  TupleDesc row_type_ = nullptr;
  void* state_ = nullptr;
  NextRow next_row_ = nullptr;
};

struct ArgumentPlace {
  FunctionCallInfo fcinfo;
  int position;
};

// An argument with the parameter that it gives, to which the generator may keep a reference.
template <class T>
struct KeptArgument {
  explicit KeptArgument(ArgumentPlace place) : argument(place.fcinfo, place.position) {}

  Argument<T> argument;
  decltype(argument.get()) parameter = argument.get();
};

template <class Item, class... Parameters>
class SetInProgress {
 public:
  template <class Function, std::size_t... N>
  SetInProgress(Function function, [[maybe_unused]] FunctionCallInfo fcinfo, std::index_sequence<N...> /*positions*/)
      : kept_(ArgumentPlace{fcinfo, N}...), items_(function(std::get<N>(kept_).parameter...)) {
    [[maybe_unused]] CommonSrid common;
    (check_srid(std::get<N>(kept_).argument, common), ...);
  }

  static std::optional<Datum> next_row(void* self, SetCallSite& site, FunctionCallInfo fcinfo) {
    const Item* item = static_cast<SetInProgress*>(self)->items_.next();
    if (item == nullptr) return std::nullopt;
    if constexpr (requires { std::tuple_size<Item>::value; }) {
      const auto make_row = [&](const auto&... fields) {
        return site.make_row(std::array{to_nullable(fields)...}, column_types<decltype(fields)...>, fcinfo);
      };
      return std::apply(make_row, *item);
    } else {
      return to_datum(*item);
    }
  }

 private:
  std::tuple<KeptArgument<Parameters>...> kept_;
  Generator<Item> items_;
};

// The function must be declared STRICT.
template <class Item, class... Parameters>
Datum call_for_set(FunctionCallInfo fcinfo, Generator<Item> (*function)(Parameters...)) {
  using Set = SetInProgress<Item, std::remove_cvref_t<Parameters>...>;
  constexpr int needed = sizeof...(Parameters);
  if (PG_NARGS() < needed) raise_too_few_arguments(PG_NARGS(), needed);
  SetCallSite& site = SetCallSite::of(fcinfo);
  if (!site.is_in_set()) {
    MemoryContext caller = MemoryContextSwitchTo(site.set_context());
    Set* set = enter([&] {
      return &make_in_context<Set>(site.set_context(), function, fcinfo, std::index_sequence_for<Parameters...>{});
    });
    MemoryContextSwitchTo(caller);
    site.begin_set(set, Set::next_row, fcinfo);
  }
  return site.answer(fcinfo);
}

}  // namespace detail
}  // namespace spatial::pg

#define SQL_SET_FUNCTION(symbol, ...) \
  SERVER_FUNCTION(symbol) { return ::spatial::pg::detail::call_for_set(fcinfo, +__VA_ARGS__); }
