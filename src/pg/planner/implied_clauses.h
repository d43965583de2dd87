// Index scans for the spatial clauses that the server would give none: comparisons of a distance, and predicates under
// row security. An index is searched with the box test that follows from the clause, and the clause itself stays a
// filter, in its place after the policies. So the rows are the same, and only a leakproof operator meets hidden ones.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

class ImpliedClauses {
 public:
  ImpliedClauses() = default;
  ImpliedClauses(PlannerInfo* root, RelOptInfo& relation);

  bool is_empty() const { return filters_ == NIL && join_clauses_ == NIL; }

  // Has the server make the relation's index paths as if it had these clauses too.
  void add_index_paths(PlannerInfo* root, RelOptInfo& relation) const;

 private:
  List* filters_ = NIL;  // Both hold RestrictInfos.
  List* join_clauses_ = NIL;
};

}  // namespace spatial::pg
