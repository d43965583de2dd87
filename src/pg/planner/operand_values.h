// What the planner can know of the values that a condition is given.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// Null unless the expression has this type, and a value that is known while planning.
const Const* as_constant(PlannerInfo* root, Node* expression, Oid type);

// A constant distance, or a typical one of a column.
//
// One that is not known counts as 0. That favours a probe of an index, as the server would choose by itself, and costs
// the spatial join nothing against a hash join, since it hashes the same equalities.
double estimate_distance(PlannerInfo* root, Node* expression);

}  // namespace spatial::pg
