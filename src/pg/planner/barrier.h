// Spatial conditions on a view with security_barrier. The server lets only leakproof clauses into such a view, so the
// box test that follows from a condition is put beside it. That goes in and reaches an index, and the condition stays
// out.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

// Answers the server's request to simplify a call of ours, with its replacement or null. It may change the query.
Node* simplify_at_barrier(PlannerInfo* root, const FuncExpr& call);

// Whether a call with this input collation is marked as one on such a view, which estimates must know:
//
// - A box test gets no statistics. Inside the view they would be read with its owner's rights, and tell of hidden rows.
// - Any other condition has a box test beside it, which has been counted.
bool is_at_barrier(Oid collation);

}  // namespace spatial::pg
