#include "pg/functions/row_argument.h"

#include <cstdint>
#include <new>
#include <utility>

extern "C" {
#include <access/htup_details.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// The last row's type, with room for its columns. All lies in the function's memory context.
struct RowType {
  // Runs inside call_server(). The identifier changes when the type is altered.
  void describe(Oid type, std::int32_t modifier, MemoryContext context) {
    const std::uint64_t current = assign_record_type_identifier(type, modifier);
    if (description != nullptr && current == identifier) return;
    if (description != nullptr) {
      FreeTupleDesc(std::exchange(description, nullptr));
      pfree(values);
    }
    MemoryContext caller = MemoryContextSwitchTo(context);
    TupleDesc copy = lookup_rowtype_tupdesc_copy(type, modifier);
    values = static_cast<Datum*>(palloc(static_cast<std::size_t>(copy->natts) * (sizeof(Datum) + sizeof(bool))));
    nulls = reinterpret_cast<bool*>(values + copy->natts);
    MemoryContextSwitchTo(caller);
    description = copy;
    identifier = current;
  }

  std::uint64_t identifier = 0;
  TupleDesc description = nullptr;
  Datum* values = nullptr;
  bool* nulls = nullptr;
};

}  // namespace

Vector<Field> fields_of_argument(Datum row, FunctionCallInfo fcinfo) {
  FmgrInfo& function = *fcinfo->flinfo;
  if (function.fn_extra == nullptr) function.fn_extra = new (allocate(sizeof(RowType), function.fn_mcxt)) RowType;
  RowType& type = *static_cast<RowType*>(function.fn_extra);
  call_server([&] {
    HeapTupleData tuple{};
    tuple.t_data = DatumGetHeapTupleHeader(row);
    tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
    type.describe(HeapTupleHeaderGetTypeId(tuple.t_data), HeapTupleHeaderGetTypMod(tuple.t_data), function.fn_mcxt);
    heap_deform_tuple(&tuple, type.description, type.values, type.nulls);
  });
  Vector<Field> fields;
  fields.reserve(static_cast<std::size_t>(type.description->natts));
  for (int n = 0; n < type.description->natts; ++n) {
    const FormData_pg_attribute* column = TupleDescAttr(type.description, n);
    if (column->attisdropped) continue;
    fields.push_back({to_utf8(NameStr(column->attname)), column->atttypid, {type.values[n], type.nulls[n]}});
  }
  return fields;
}

}  // namespace spatial::pg
