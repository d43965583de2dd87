// Joins that an inequality already makes cheap, as `a.id < b.id` does where b has only the first few ids.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// The server takes a B-tree that is searched with an inequality from another relation to give a third of its rows. At
// that price a spatial plan would displace the search, however few it finds. So on a relation that is also joined by a
// spatial condition, this prices it by the furthest value that the other relation can bring.
void estimate_range_joins(PlannerInfo* root, RelOptInfo& relation);

}  // namespace spatial::pg
