#include "pg/index/spgist.h"

namespace spatial::pg {

// The server takes the type of the leaves from each class's STORAGE.
SQL_FUNCTION(spatial_spgist_config, [](const spgConfigIn* /*in*/, spgConfigOut* out) {
  out->prefixType = BYTEAOID;
  out->labelType = INT2OID;
})

}  // namespace spatial::pg
