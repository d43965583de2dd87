// The adapter that makes a C++ function of a whole partition a SQL window function:
//
//   WINDOW_FUNCTION(st_clusterkmeans, cluster_by_means)
//
// The function is called once a partition. Its first parameter, a span of Geometry, gets the first SQL argument of
// each row, in order. Its others are read from the first row by their types (argument.h). It returns a Vector with one
// result for each geometry: a Value, an optional Value, or an Index, of which no_index stands for NULL.
//
// Rows whose geometry is NULL are left out, and get NULL. Empty geometries are passed on. Mixed SRIDs are refused, and
// so is a NULL for a parameter that is not optional.
#pragma once

#include "pg/bridge/function.h"

namespace spatial::pg::detail {

using RowFilter = bool (*)(const Geometry&);

// The rows that a window function is called for, with their results, which last as long as the partition.
class WindowPartition {
 public:
  WindowPartition(FunctionCallInfo fcinfo, RowFilter filter);

  bool has_results() const { return *results_ != nullptr; }
  Datum current_result() const;

  // Puts the current row's arguments into the call, where an Argument looks for them.
  void fetch_settings() const;
  void require_setting(int n) const;

  // The geometries that are not NULL and pass the filter. They last as long as this does.
  std::span<const Geometry> load();

  // One for each of those.
  void keep(std::span<const Index> results) const;
  void keep(std::span<const Value> results) const;
  void keep(std::span<const std::optional<Value>> results) const;

 private:
  template <class Result>
  void keep_all(std::span<const Result> results) const;

  FunctionCallInfo fcinfo_;
  RowFilter filter_;
  NullableDatum** results_;
  Vector<bool> is_null_;
  Vector<Block> blocks_;
  Vector<Geometry> geometries_;
};

template <class... Settings, std::size_t... N>
void compute_partition([[maybe_unused]] FunctionCallInfo fcinfo, WindowPartition& partition, auto function,
                       std::index_sequence<N...> /*positions*/) {
  const std::span<const Geometry> geometries = partition.load();
  partition.fetch_settings();
  ((is_required<Settings> ? partition.require_setting(N + 1) : void()), ...);
  partition.keep(function(geometries, Argument<Settings>(fcinfo, N + 1).get()...));
}

template <class Results, class... Settings>
Datum call_as_window(FunctionCallInfo fcinfo, RowFilter filter,
                     Results (*function)(std::span<const Geometry>, Settings...)) {
  return enter([&] {
    WindowPartition partition(fcinfo, filter);
    if (!partition.has_results()) {
      compute_partition<std::remove_cvref_t<Settings>...>(fcinfo, partition, function,
                                                          std::index_sequence_for<Settings...>{});
    }
    return partition.current_result();
  });
}

}  // namespace spatial::pg::detail

// Takes a plain function, or a lambda that captures nothing.
#define WINDOW_FUNCTION(symbol, ...) WINDOW_FUNCTION_WHERE(symbol, nullptr, __VA_ARGS__)

// The same, but a row counts as NULL unless filter(geometry) holds.
#define WINDOW_FUNCTION_WHERE(symbol, filter, ...) \
  SERVER_FUNCTION(symbol) { return ::spatial::pg::detail::call_as_window(fcinfo, filter, +__VA_ARGS__); }
