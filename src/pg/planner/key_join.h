// Joins that an equality already makes cheap.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// Whether the relations that a clause joins are also joined on a key that only a few rows of `relation` share.
//
// A join on that key tests a few pairs for each row, whatever the estimates. A probe of a spatial index for each row
// can gain little on it, and loses much if the radius or the number of rows was underestimated.
bool is_joined_on_key(PlannerInfo* root, const RelOptInfo& relation, const RestrictInfo& clause);

}  // namespace spatial::pg
