// The paths of the nearest scan's children, which plan.h describes.
#pragma once

#include "pg/planner/implied_clauses.h"

namespace spatial::pg {

// The cheapest index scan in order of `bound`, which is a call of an ordering operator. Null if there is none.
IndexPath* find_index_child(PlannerInfo* root, RelOptInfo& relation, const ImpliedClauses& implied, Node* bound,
                            PathTarget* columns);

// The cheapest scan with only these RestrictInfos. Null if its rows could differ from one run to the next.
::Path* find_plain_child(PlannerInfo* root, const RelOptInfo& relation, const RangeTblEntry& source, List* filters,
                         PathTarget* columns);

bool is_ordered_by_operator(const ::Path& path);

// Adds a table's sequential scan, and the index scans that its filters call for.
void add_unordered_paths(PlannerInfo* root, RelOptInfo& table, const ImpliedClauses& implied);

}  // namespace spatial::pg
