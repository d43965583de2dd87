// The extent of a column, from the top of a GiST index on it.
#pragma once

#include "kernel/box.h"
#include "pg/bridge/server.h"

extern "C" {
#include <access/attnum.h>
}

namespace spatial::pg {

// Holds the finite rows, and perhaps some that are gone. For geography it is in degrees. Empty if the column has no
// such index over all rows. The table must be locked, and `sibling` is any function of ours. Calls the server directly.
FloatBox indexed_extent(Oid table, AttrNumber column, Oid sibling);

}  // namespace spatial::pg
