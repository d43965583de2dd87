#include "pg/index/brin.h"

namespace spatial::pg {

// Every class stores one value for a range, of the type that it names as its STORAGE.
SERVER_FUNCTION(spatial_brin_opcinfo) {
  auto* info = static_cast<BrinOpcInfo*>(palloc0(SizeofBrinOpcInfo(1)));
  info->oi_nstored = 1;
  info->oi_regular_nulls = true;
  info->oi_typcache[0] = lookup_type_cache(PG_GETARG_OID(0), 0);
  PG_RETURN_POINTER(info);
}

}  // namespace spatial::pg
