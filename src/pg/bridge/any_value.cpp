#include "pg/bridge/any_value.h"

#include "kernel/error.h"
#include "pg/bridge/guard.h"
#include "pg/bridge/text.h"
#include "pg/bridge/varlena.h"

extern "C" {
#include <access/transam.h>
#include <catalog/pg_type.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {

Oid base_type(Oid type) {
  return type < FirstGenbkiObjectId ? type : call_server([&] { return getBaseType(type); });
}

std::string_view output_text(Datum value, Oid type) {
  if (type == TEXTOID || type == VARCHAROID) {
    auto* stored = pointer_from<varlena>(value);
    if (!VARATT_IS_EXTERNAL(stored) && !VARATT_IS_COMPRESSED(stored)) return Payload(stored).text();
  }
  return to_utf8(call_server([&] {
    Oid function = InvalidOid;
    bool is_varlena = false;
    getTypeOutputInfo(type, &function, &is_varlena);
    return OidOutputFunctionCall(function, value);
  }));
}

void require_row_argument(FunctionCallInfo transition, std::string_view aggregate) {
  if (call_server([&] { return type_is_rowtype(get_fn_expr_argtype(transition->flinfo, 1)); })) return;
  refuse("the first argument of ", aggregate, " must be a row");
}

}  // namespace spatial::pg
