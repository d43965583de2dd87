#include "pg/bridge/column_types.h"

#include "pg/bridge/guard.h"
#include "pg/bridge/own_objects.h"

extern "C" {
#include <utils/builtins.h>
}

namespace spatial::pg {

bool starts_with_columns(TupleDesc row, std::span<const Oid> types, Oid sibling) {
  if (static_cast<std::size_t>(row->natts) < types.size()) return false;
  for (int n = 0; const Oid type : types) {
    const FormData_pg_attribute& column = *TupleDescAttr(row, n++);
    const Oid found = column.atttypid == VARCHAROID ? TEXTOID : column.atttypid;
    if (column.attisdropped || found != (type == geometry_column ? own_type("geometry", sibling) : type)) return false;
  }
  return true;
}

void require_columns(TupleDesc row, std::span<const Oid> types, FunctionCallInfo fcinfo) {
  if (row->tdtypeid == RECORDOID) return;  // Nobody can alter a function's own columns.
  call_server([&] {
    const bool has_as_many = static_cast<std::size_t>(row->natts) == types.size();
    if (has_as_many && starts_with_columns(row, types, fcinfo->flinfo->fn_oid)) return;
    ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
            errmsg("type %s no longer has the columns that the extension gave it", format_type_be(row->tdtypeid)));
  });
}

}  // namespace spatial::pg
