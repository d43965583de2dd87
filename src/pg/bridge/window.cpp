#include "pg/bridge/window.h"

#include "kernel/interrupt.h"

extern "C" {
#include <funcapi.h>
#include <utils/memutils.h>
#include <utils/syscache.h>
#include <windowapi.h>
}

namespace spatial::pg::detail {
namespace {

constexpr NullableDatum null_result{0, true};

WindowObject window_of(FunctionCallInfo fcinfo) { return PG_WINDOW_OBJECT(); }

NullableDatum kept_in(MemoryContext /*context*/, Index number) {
  return number != no_index ? to_nullable(number) : null_result;
}
NullableDatum kept_in(MemoryContext context, const Value& value) {
  return {make_varlena(value.bytes().subspan(VARHDRSZ), context), false};
}
NullableDatum kept_in(MemoryContext context, const std::optional<Value>& value) {
  return value ? kept_in(context, *value) : null_result;
}

// As the function is declared. Empty if the argument has none.
const char* argument_name(Oid function, int n) {
  return call_server([&] {
    HeapTuple row = SearchSysCache1(PROCOID, ObjectIdGetDatum(function));
    Oid* types = nullptr;
    char** names = nullptr;
    char* modes = nullptr;
    const int count = get_func_arg_info(row, &types, &names, &modes);
    ReleaseSysCache(row);
    return names != nullptr && n < count ? names[n] : "";
  });
}

}  // namespace

WindowPartition::WindowPartition(FunctionCallInfo fcinfo, RowFilter filter)
    : fcinfo_(fcinfo), filter_(filter), results_(static_cast<NullableDatum**>(call_server([&] {
        return WinGetPartitionLocalMemory(window_of(fcinfo), sizeof(NullableDatum*));
      }))) {}

Datum WindowPartition::current_result() const {
  const NullableDatum& result = (*results_)[WinGetCurrentPosition(window_of(fcinfo_))];
  fcinfo_->isnull = result.isnull;
  return result.value;
}

void WindowPartition::fetch_settings() const {
  call_server([&] {
    for (int n = 1; n < fcinfo_->nargs; ++n) {
      fcinfo_->args[n].value = WinGetFuncArgCurrent(window_of(fcinfo_), n, &fcinfo_->args[n].isnull);
    }
  });
}

void WindowPartition::require_setting(int n) const {
  if (n >= fcinfo_->nargs || fcinfo_->args[n].isnull) {
    refuse(argument_name(fcinfo_->flinfo->fn_oid, n), " must not be NULL");
  }
}

std::span<const Geometry> WindowPartition::load() {
  WindowObject window = window_of(fcinfo_);
  const auto row_count = call_server([&] { return WinGetPartitionRowCount(window); });
  // What the argument's expression allocates is freed row by row.
  MemoryContext scratch = call_server(
      [] { return AllocSetContextCreate(CurrentMemoryContext, "spatial window row", ALLOCSET_DEFAULT_SIZES); });
  blocks_.reserve(static_cast<std::size_t>(row_count));
  geometries_.reserve(blocks_.capacity());
  CommonSrid common;
  for (int row = 0; row < row_count; ++row) {
    poll_interrupt();
    const NullableDatum given = call_server([&] {
      MemoryContextReset(scratch);
      MemoryContext caller = MemoryContextSwitchTo(scratch);
      NullableDatum found{};
      found.value = WinGetFuncArgInPartition(window, 0, row, WINDOW_SEEK_HEAD, false, &found.isnull, nullptr);
      MemoryContextSwitchTo(caller);
      return found;
    });
    is_null_.push_back(given.isnull);
    if (given.isnull) continue;
    const LoadedGeometry loaded(given.value);
    common.check(loaded.get().srid());
    is_null_.back() = filter_ != nullptr && !filter_(loaded.get());
    if (is_null_.back()) continue;
    Value copy = Value::copy_of(loaded.get());
    geometries_.push_back(copy);
    blocks_.push_back(std::move(copy.block()));
  }
  call_server([&] { MemoryContextDelete(scratch); });
  return geometries_;
}

template <class Result>
void WindowPartition::keep_all(std::span<const Result> results) const {
  MemoryContext context = GetMemoryChunkContext(static_cast<void*>(results_));
  auto* kept = reinterpret_cast<NullableDatum*>(allocate(is_null_.size() * sizeof(NullableDatum), context));
  auto next = results.begin();
  for (std::size_t row = 0; row < is_null_.size(); ++row) {
    poll_interrupt();
    kept[row] = is_null_[row] ? null_result : kept_in(context, *next++);
  }
  *results_ = kept;
}

void WindowPartition::keep(std::span<const Index> results) const { keep_all(results); }
void WindowPartition::keep(std::span<const Value> results) const { keep_all(results); }
void WindowPartition::keep(std::span<const std::optional<Value>> results) const { keep_all(results); }

}  // namespace spatial::pg::detail
