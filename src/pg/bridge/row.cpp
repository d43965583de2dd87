#include "pg/bridge/row.h"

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

struct Row {
  explicit Row(Datum datum) {
    call_server([&] {
      HeapTupleData tuple{};
      tuple.t_data = DatumGetHeapTupleHeader(datum);
      tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
      description =
          lookup_rowtype_tupdesc_copy(HeapTupleHeaderGetTypeId(tuple.t_data), HeapTupleHeaderGetTypMod(tuple.t_data));
      const auto count = static_cast<std::size_t>(description->natts);
      values = static_cast<Datum*>(palloc(count * sizeof(Datum)));
      nulls = static_cast<bool*>(palloc(count * sizeof(bool)));
      heap_deform_tuple(&tuple, description, values, nulls);
    });
  }

  Vector<Field> fields() const {
    Vector<Field> found;
    found.reserve(static_cast<std::size_t>(description->natts));
    for (int n = 0; n < description->natts; ++n) {
      const FormData_pg_attribute* column = TupleDescAttr(description, n);
      if (column->attisdropped) continue;
      found.push_back({to_utf8(NameStr(column->attname)), column->atttypid, {values[n], nulls[n]}});
    }
    return found;
  }

  TupleDesc description = nullptr;
  Datum* values = nullptr;
  bool* nulls = nullptr;
};

}  // namespace

Vector<Field> fields_of(Datum row) { return Row(row).fields(); }

Vector<Field> fields_of(Datum row, std::span<const Oid> types, FunctionCallInfo fcinfo) {
  Row opened(row);
  require_columns(opened.description, types, fcinfo);
  return opened.fields();
}

const Field& geometry_field(std::span<const Field> fields, std::string_view name, FunctionCallInfo fcinfo) {
  for (const Field& field : fields) {
    if ((name.empty() || field.name == name) && holds_geometry(field.type, fcinfo->flinfo->fn_oid)) return field;
  }
  refuse("the row has no geometry column", name.empty() ? "" : concat(" named \"", name, '"'));
}

}  // namespace spatial::pg
