// Spatial predicates on a view with security_barrier. The server lets only leakproof clauses into such a view, so a
// predicate is rewritten as its box test and itself. The first goes in and reaches an index, and the second stays out.
#pragma once

#include "pg/planner/condition.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// The box test to put before this call of a predicate, or null if it needs none. The two together have the call's own
// value, NULL included, so they can stand anywhere that it can.
Node* barrier_box_clause(const PlannerInfo* root, Oid function, List* arguments);

}  // namespace spatial::pg
