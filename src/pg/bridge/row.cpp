#include "pg/bridge/row.h"

extern "C" {
#include <access/htup_details.h>
#include <catalog/pg_type.h>
#include <utils/lsyscache.h>
#include <utils/syscache.h>
#include <utils/typcache.h>
}

namespace spatial::pg {
namespace {

// Whether a type is the geometry or geography of the extension that `function` belongs to, or a domain over one.
bool holds_geometry(Oid type, Oid function) {
  return call_server([&] {
    const auto own_type = [&](const char* name) {
      return GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum(name),
                             ObjectIdGetDatum(get_func_namespace(function)));
    };
    const Oid base = getBaseType(type);
    return base == own_type("geometry") || base == own_type("geography");
  });
}

}  // namespace

Vector<Field> fields_of(Datum row) {
  HeapTupleData tuple{};
  TupleDesc description = call_server([&] {
    tuple.t_data = DatumGetHeapTupleHeader(row);
    tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
    return lookup_rowtype_tupdesc_copy(HeapTupleHeaderGetTypeId(tuple.t_data), HeapTupleHeaderGetTypMod(tuple.t_data));
  });
  Vector<Field> fields;
  for (int n = 0; n < description->natts; ++n) {
    const FormData_pg_attribute* column = TupleDescAttr(description, n);
    if (column->attisdropped) continue;
    Field field{to_utf8(NameStr(column->attname)), column->atttypid};
    field.value.value = call_server([&] { return heap_getattr(&tuple, n + 1, description, &field.value.isnull); });
    fields.push_back(field);
  }
  return fields;
}

const Field& geometry_field(std::span<const Field> fields, std::string_view name, FunctionCallInfo fcinfo) {
  for (const Field& field : fields) {
    if ((name.empty() || field.name == name) && holds_geometry(field.type, fcinfo->flinfo->fn_oid)) return field;
  }
  refuse("the row has no geometry column", name.empty() ? "" : concat(" named \"", name, '"'));
}

}  // namespace spatial::pg
