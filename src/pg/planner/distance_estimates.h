// The server takes any comparison of a distance to keep a third of the rows, and asks nobody.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// Gives those among a relation's filters and join clauses the estimates of ST_DWithin, and corrects its row counts.
// It must run before joins are planned.
void estimate_distance_tests(PlannerInfo* root, RelOptInfo& relation, const RangeTblEntry& source);

}  // namespace spatial::pg
