// One way to run one join, as the planner weighs it.
#pragma once

#include "pg/join/plan.h"
#include "pg/join/refinement.h"
#include "pg/planner/expression.h"

namespace spatial::pg {

struct JoinOption {
  RelOptInfo* streamed = nullptr;
  RelOptInfo* packed = nullptr;
  JoinShape shape;
  List* join_clauses = NIL;  // These lists hold RestrictInfos.
  List* filters = NIL;       // An outer join applies these to the rows that it has made.
  List* equalities = NIL;    // Those of the join clauses that a hash join could use.
  RestrictInfo* spatial = nullptr;
  Condition condition;

  Refinement refinement() const { return {as_node(spatial->clause), condition}; }
};

// Sets the costs of a path, whose rows and target are known, from those of its children.
void estimate_cost(PlannerInfo* root, const JoinOption& option, const ::Path& streamed, const ::Path& packed,
                   ::Path& path);

}  // namespace spatial::pg
