#include "pg/bridge/json.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <utils/builtins.h>
#include <utils/fmgroids.h>
#include <utils/jsonb.h>
}

namespace spatial::pg {

std::string_view jsonb_text(Datum jsonb) {
  return to_utf8(call_server([&] { return DatumGetCString(DirectFunctionCall1(jsonb_out, jsonb)); }));
}

Datum make_jsonb(std::string_view json) {
  const Datum text = to_datum(CString{std::string(json)});
  return call_server([&] { return DirectFunctionCall1(jsonb_in, text); });
}

std::string_view json_of(NullableDatum value, Oid type) {
  if (value.isnull) return "null";
  return to_utf8(call_server([&] {
    // to_json() learns its argument's type from the expression that calls it.
    List* arguments = lappend(NIL, makeNullConst(type, -1, InvalidOid));
    FuncExpr* call = makeFuncExpr(F_TO_JSON, JSONOID, arguments, InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
    FmgrInfo function;
    fmgr_info(F_TO_JSON, &function);
    fmgr_info_set_expr(reinterpret_cast<Node*>(call), &function);
    return TextDatumGetCString(FunctionCall1(&function, value.value));
  }));
}

}  // namespace spatial::pg
