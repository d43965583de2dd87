#include "pg/bridge/set_function.h"

extern "C" {
#include <executor/executor.h>
#include <funcapi.h>
#include <utils/memutils.h>
}

namespace spatial::pg::detail {
namespace {

ReturnSetInfo& set_info(FunctionCallInfo fcinfo) { return *reinterpret_cast<ReturnSetInfo*>(fcinfo->resultinfo); }

}  // namespace

SetCallSite& SetCallSite::of(FunctionCallInfo fcinfo) {
  if (fcinfo->resultinfo == nullptr || !IsA(fcinfo->resultinfo, ReturnSetInfo)) {
    ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
            errmsg("set-valued function called in context that cannot accept a set"));
  }
  FmgrInfo& function = *fcinfo->flinfo;
  if (function.fn_extra == nullptr) {
    auto* site = new (MemoryContextAlloc(function.fn_mcxt, sizeof(SetCallSite))) SetCallSite;
    site->set_context_ = AllocSetContextCreate(function.fn_mcxt, "spatial set", ALLOCSET_DEFAULT_SIZES);
    function.fn_extra = site;
  }
  return *static_cast<SetCallSite*>(function.fn_extra);
}

void SetCallSite::begin_set(void* state, NextRow next_row, FunctionCallInfo fcinfo) {
  RegisterExprContextCallback(set_info(fcinfo).econtext, end_set, PointerGetDatum(this));
  state_ = state;
  next_row_ = next_row;
}

void SetCallSite::end_set(Datum site) {
  SetCallSite& self = *pointer_from<SetCallSite>(site);
  self.state_ = nullptr;
  MemoryContextReset(self.set_context_);
}

Datum SetCallSite::answer(FunctionCallInfo fcinfo) {
  const std::optional<Datum> row = enter([&] { return next_row_(state_, *this, fcinfo); });
  set_info(fcinfo).isDone = row ? ExprMultipleResult : ExprEndResult;
  if (row) return *row;
  UnregisterExprContextCallback(set_info(fcinfo).econtext, end_set, PointerGetDatum(this));
  end_set(PointerGetDatum(this));
  PG_RETURN_NULL();
}

Datum SetCallSite::make_row(std::span<Datum> values, std::span<bool> nulls, std::span<const Oid> types,
                            FunctionCallInfo fcinfo) {
  if (row_type_ == nullptr) {
    MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
    TupleDesc row_type = result_row_type(fcinfo);
    MemoryContextSwitchTo(caller);
    require_columns(row_type, types, fcinfo);
    row_type_ = row_type;
  }
  if (fcinfo->context != nullptr && IsA(fcinfo->context, TupleTableSlot)) {
    const TupleTableSlot& slot = *reinterpret_cast<TupleTableSlot*>(fcinfo->context);
    std::ranges::copy(values, slot.tts_values);
    std::ranges::copy(nulls, slot.tts_isnull);
    return PointerGetDatum(nullptr);
  }
  return call_server([&] { return HeapTupleGetDatum(heap_form_tuple(row_type_, values.data(), nulls.data())); });
}

}  // namespace spatial::pg::detail
