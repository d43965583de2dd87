#include "pg/bridge/result.h"

extern "C" {
#include <access/htup_details.h>
#include <catalog/pg_type.h>
#include <funcapi.h>
#include <utils/array.h>
#include <utils/lsyscache.h>
#include <utils/memutils.h>
#include <utils/tuplestore.h>
}

namespace spatial::pg {
namespace {

// A row as the server takes it.
struct Columns {
  static constexpr std::size_t most = 32;

  explicit Columns(std::span<const NullableDatum> fields) {
    for (std::size_t n = 0; n < fields.size(); ++n) {
      values.at(n) = fields[n].value;
      nulls.at(n) = fields[n].isnull;
    }
  }

  std::array<Datum, most> values{};
  std::array<bool, most> nulls{};
};

}  // namespace

Datum to_datum(const CString& text) {
  const std::string_view converted = from_utf8(text.text);
  auto* memory = reinterpret_cast<char*>(allocate(converted.size() + 1));
  memory[converted.copy(memory, converted.size())] = '\0';
  return CStringGetDatum(memory);
}

Datum to_datum(std::span<const std::int32_t> numbers) {
  const int dimensions = numbers.empty() ? 0 : 1;
  const std::size_t size = ARR_OVERHEAD_NONULLS(dimensions) + numbers.size_bytes();
  auto* array = new (allocate(size)) ArrayType{.vl_len_ = 0, .ndim = dimensions, .dataoffset = 0, .elemtype = INT4OID};
  SET_VARSIZE(array, size);
  if (!numbers.empty()) {
    *ARR_DIMS(array) = static_cast<int>(numbers.size());
    *ARR_LBOUND(array) = 1;
    std::memcpy(ARR_DATA_PTR(array), numbers.data(), numbers.size_bytes());
  }
  return PointerGetDatum(array);
}

// A function's own columns never change, so their description is kept in fn_extra. A named type may be altered, and a
// function that returns a set has another use for fn_extra.
TupleDesc result_row_type(FunctionCallInfo fcinfo) {
  FmgrInfo& function = *fcinfo->flinfo;
  if (!function.fn_retset && function.fn_extra != nullptr) return static_cast<TupleDesc>(function.fn_extra);
  return call_server([&] {
    TupleDesc description = nullptr;
    get_call_result_type(fcinfo, nullptr, &description);
    BlessTupleDesc(description);
    if (!function.fn_retset && description->tdtypeid == RECORDOID) {
      MemoryContext caller = MemoryContextSwitchTo(function.fn_mcxt);
      function.fn_extra = CreateTupleDescCopy(description);
      MemoryContextSwitchTo(caller);
    }
    return description;
  });
}

Oid result_element_type(FunctionCallInfo fcinfo) {
  return call_server([&] { return get_element_type(get_func_rettype(fcinfo->flinfo->fn_oid)); });
}

Datum make_row(TupleDesc description, std::span<const NullableDatum> fields, std::span<const Oid> types,
               FunctionCallInfo fcinfo) {
  require_columns(description, types, fcinfo);
  Columns columns(fields);
  return call_server(
      [&] { return HeapTupleGetDatum(heap_form_tuple(description, columns.values.data(), columns.nulls.data())); });
}

Datum make_array(std::span<Datum> elements, FunctionCallInfo fcinfo) {
  const Oid type = result_element_type(fcinfo);
  return PointerGetDatum(call_server([&] {
    return construct_array(elements.data(), static_cast<int>(elements.size()), type, -1, false, TYPALIGN_DOUBLE);
  }));
}

Datum make_array(std::span<const Value> elements, FunctionCallInfo fcinfo) {
  Vector<Datum> datums;
  for (const Value& element : elements) {
    poll_interrupt();
    datums.push_back(to_datum(element));
  }
  return make_array(datums, fcinfo);
}

Rows::Rows(FunctionCallInfo fcinfo)
    : fcinfo_(fcinfo), row_context_(call_server([&] {
        const bool is_composite = get_call_result_type(fcinfo, nullptr, nullptr) == TYPEFUNC_COMPOSITE;
        InitMaterializedSRF(fcinfo, is_composite ? MAT_SRF_BLESS : MAT_SRF_USE_EXPECTED_DESC);
        return AllocSetContextCreate(CurrentMemoryContext, "spatial row", ALLOCSET_SMALL_SIZES);
      })) {}

void Rows::add_row(std::span<const NullableDatum> fields, std::span<const Oid> types) const {
  poll_interrupt();
  Columns columns(fields);
  const auto* set = reinterpret_cast<ReturnSetInfo*>(fcinfo_->resultinfo);
  if (!are_types_checked_) require_columns(set->setDesc, types, fcinfo_);
  are_types_checked_ = true;
  call_server([&] { tuplestore_putvalues(set->setResult, set->setDesc, columns.values.data(), columns.nulls.data()); });
  MemoryContextReset(row_context_);
}

}  // namespace spatial::pg
