// Spatial conditions on a view with security_barrier. The server lets only leakproof clauses into such a view, so a
// predicate is rewritten as its box test and itself. The first goes in and reaches an index, and the second stays out.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// What to put in place of a call of a predicate or a box operator, or null to leave it. It has the call's own value,
// NULL included, so it can stand anywhere that the call can.
Node* rewrite_at_barrier(const PlannerInfo* root, const FuncExpr& call);

// Whether a call with this input collation came from there. Such a box test must be estimated without statistics, which
// inside the view would be read with its owner's rights and tell of hidden rows.
bool is_rewritten_at_barrier(Oid collation);

}  // namespace spatial::pg
