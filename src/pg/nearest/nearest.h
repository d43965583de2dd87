// The nearest scan: a custom scan that returns one relation's rows in order of a distance from one value.
//
// It takes rows in order of a lower bound on that distance, measures those that pass the filters, and returns one once
// no later row can be nearer (the incremental search of Hjaltason and Samet). The rows come from a GiST index, or from
// a tree that it packs once a correlated subquery has been run often enough. With neither it sorts them. The bound
// looks at boxes alone and cannot fail, so the distance function meets no row that a filter or a policy rejects.
#pragma once

#include "pg/planner/implied_clauses.h"

namespace spatial::pg {

void register_nearest_scan();

// Also takes away the server's own ordered index scans where they would measure rows that row security hides.
void add_nearest_paths(PlannerInfo* root, RelOptInfo& relation, const RangeTblEntry& source,
                       const ImpliedClauses& implied);

}  // namespace spatial::pg
