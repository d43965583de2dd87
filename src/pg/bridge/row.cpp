#include "pg/bridge/row.h"

#include "pg/bridge/column_types.h"
#include "pg/bridge/own_objects.h"

extern "C" {
#include <access/htup_details.h>
#include <utils/lsyscache.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// Whether a type is the geometry or geography of the extension that `function` belongs to, or a domain over one.
bool holds_geometry(Oid type, Oid function) {
  return call_server([&] {
    const Oid base = getBaseType(type);
    return base == own_type("geometry", function) || base == own_type("geography", function);
  });
}

struct Row {
  explicit Row(Datum datum) {
    call_server([&] {
      tuple.t_data = DatumGetHeapTupleHeader(datum);
      tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
      description =
          lookup_rowtype_tupdesc_copy(HeapTupleHeaderGetTypeId(tuple.t_data), HeapTupleHeaderGetTypMod(tuple.t_data));
    });
  }

  Vector<Field> fields() {
    Vector<Field> found;
    for (int n = 0; n < description->natts; ++n) {
      const FormData_pg_attribute* column = TupleDescAttr(description, n);
      if (column->attisdropped) continue;
      Field field{to_utf8(NameStr(column->attname)), column->atttypid};
      field.value.value = call_server([&] { return heap_getattr(&tuple, n + 1, description, &field.value.isnull); });
      found.push_back(field);
    }
    return found;
  }

  HeapTupleData tuple{};
  TupleDesc description = nullptr;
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
