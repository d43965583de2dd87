#include "pg/bridge/row.h"

#include <cstdint>
#include <string>
#include <utility>

#include "kernel/small_vector.h"
#include "pg/bridge/column_types.h"
#include "pg/bridge/own_objects.h"

extern "C" {
#include <access/htup_details.h>
#include <access/transam.h>
#include <utils/lsyscache.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// Whether a type is the geometry or geography of the extension that `function` belongs to, or a domain over one.
bool holds_geometry(Oid type, Oid function) {
  if (type < FirstUnpinnedObjectId) return false;
  static std::tuple<Oid, Oid, LocalTransactionId> last_found;  // Each row of a query asks the same.
  const std::tuple question(type, function, local_transaction_id());
  if (question == last_found) return true;
  const bool is_found = call_server([&] {
    const Oid base = getBaseType(type);
    return base == own_type("geometry", function) || base == own_type("geography", function);
  });
  if (is_found) last_found = question;
  return is_found;
}

// Describes a row's type only if it is not that of the last row.
class RowReader {
 public:
  std::span<const Field> read(Datum row, MemoryContext context) {
    HeapTupleData tuple{};
    std::uint64_t identifier = 0;  // It changes when a type is altered.
    call_server([&] {
      tuple.t_data = DatumGetHeapTupleHeader(row);
      tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
      identifier =
          assign_record_type_identifier(HeapTupleHeaderGetTypeId(tuple.t_data), HeapTupleHeaderGetTypMod(tuple.t_data));
      if (identifier == identifier_) deform(tuple);
    });
    if (identifier != identifier_) {
      identifier_ = 0;
      describe(tuple.t_data, context);
      call_server([&] { deform(tuple); });
      identifier_ = identifier;
    }
    return fields_;
  }

  TupleDesc description() const { return description_; }

 private:
  void describe(HeapTupleHeader row, MemoryContext context) {
    call_server([&] {
      if (description_ != nullptr) FreeTupleDesc(std::exchange(description_, nullptr));
      MemoryContext caller = MemoryContextSwitchTo(context);
      description_ = lookup_rowtype_tupdesc_copy(HeapTupleHeaderGetTypeId(row), HeapTupleHeaderGetTypMod(row));
      MemoryContextSwitchTo(caller);
    });
    const auto count = static_cast<std::size_t>(description_->natts);
    values_.resize(count);
    nulls_.resize(count);
    names_.resize(count);
    fields_.clear();
    for (std::size_t n = 0; n < count; ++n) {
      const FormData_pg_attribute* column = TupleDescAttr(description_, static_cast<int>(n));
      if (column->attisdropped) continue;
      names_[n] = to_utf8(NameStr(column->attname));
      fields_.push_back({names_[n], column->atttypid});
    }
  }

  // Runs inside call_server().
  void deform(HeapTupleData& tuple) {
    heap_deform_tuple(&tuple, description_, values_.data(), nulls_.data());
    auto field = fields_.begin();
    for (std::size_t n = 0; n < values_.size(); ++n) {
      if (!TupleDescAttr(description_, static_cast<int>(n))->attisdropped) (field++)->value = {values_[n], nulls_[n]};
    }
  }

  std::uint64_t identifier_ = 0;  // No type has 0.
  TupleDesc description_ = nullptr;
  Vector<Datum> values_;
  SmallVector<bool, 16> nulls_;
  Vector<std::string> names_;
  Vector<Field> fields_;
};

}  // namespace

std::span<const Field> fields_of(Datum row, FunctionCallInfo fcinfo) {
  FmgrInfo& function = *fcinfo->flinfo;
  if (function.fn_extra == nullptr) function.fn_extra = &make_in_context<RowReader>(function.fn_mcxt);
  return static_cast<RowReader*>(function.fn_extra)->read(row, function.fn_mcxt);
}

Vector<Field> fields_of(Datum row, std::span<const Oid> types, FunctionCallInfo fcinfo) {
  auto& reader = make_in_context<RowReader>(CurrentMemoryContext);
  const std::span<const Field> fields = reader.read(row, CurrentMemoryContext);
  require_columns(reader.description(), types, fcinfo);
  return {fields.begin(), fields.end()};
}

const Field& geometry_field(std::span<const Field> fields, std::string_view name, FunctionCallInfo fcinfo) {
  for (const Field& field : fields) {
    if ((name.empty() || field.name == name) && holds_geometry(field.type, fcinfo->flinfo->fn_oid)) return field;
  }
  refuse("the row has no geometry column", name.empty() ? "" : concat(" named \"", name, '"'));
}

}  // namespace spatial::pg
