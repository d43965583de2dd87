#include "pg/bridge/own_objects.h"

extern "C" {
#include <catalog/pg_operator.h>
#include <catalog/pg_proc.h>
#include <catalog/pg_type.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/syscache.h>
}

namespace spatial::pg {
namespace {

Datum schema_of(Oid function) { return ObjectIdGetDatum(get_func_namespace(function)); }

}  // namespace

Oid own_type(const char* name, Oid sibling) {
  return GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum(name), schema_of(sibling));
}

Oid own_function(const char* name, std::span<const Oid> argument_types, Oid sibling) {
  const oidvector* types = buildoidvector(argument_types.data(), static_cast<int>(argument_types.size()));
  return GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name), PointerGetDatum(types),
                         schema_of(sibling));
}

Oid own_operator(const char* name, Oid operand_type, Oid sibling) {
  return GetSysCacheOid4(OPERNAMENSP, Anum_pg_operator_oid, CStringGetDatum(name), ObjectIdGetDatum(operand_type),
                         ObjectIdGetDatum(operand_type), schema_of(sibling));
}

bool is_own_function(Oid function, std::string_view name, Oid sibling) {
  if (schema_of(function) != schema_of(sibling)) return false;
  const char* found = get_func_name(function);
  return found != nullptr && found == name;
}

}  // namespace spatial::pg
