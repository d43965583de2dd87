// The planner support function, which lets predicates reach an index by themselves. The distance functions have it only
// so that the server loads this library, and its hooks, before it plans their scans.
#include "pg/bridge/function.h"
#include "pg/planner/barrier.h"
#include "pg/planner/box_clause.h"
#include "pg/planner/selectivity.h"

extern "C" {
#include <nodes/nodeFuncs.h>
#include <nodes/supportnodes.h>
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

List* index_conditions(SupportRequestIndexCondition& request) {
  const std::optional<Condition> condition = find_condition(request.node);
  if (!condition || request.indexarg > 1) return NIL;
  Node* clause = box_clause_in_family(*condition, static_cast<std::size_t>(request.indexarg), request.opfamily);
  if (clause == nullptr || !is_pseudo_constant_for_index(request.root, get_rightop(clause), request.index)) return NIL;
  request.lossy = condition->predicate->test != nullptr;
  return list_make1(clause);
}

Node* simplify(const SupportRequestSimplify& request) { return simplify_at_barrier(request.root, *request.fcall); }

double selectivity(const SupportRequestSelectivity& request) {
  // The box test beside it has been counted.
  if (is_at_barrier(request.inputcollid)) return 1;
  const std::optional<Condition> condition = find_condition(request.funcid, request.args);
  return request.is_join ? join_selectivity(request.root, condition, request.sjinfo)
                         : filter_selectivity(request.root, condition, request.varRelid);
}

}  // namespace

SERVER_FUNCTION(spatial_support) {
  Node* request = pointer_from<Node>(PG_GETARG_DATUM(0));
  switch (nodeTag(request)) {
    case T_SupportRequestIndexCondition:
      PG_RETURN_POINTER(index_conditions(*castNode(SupportRequestIndexCondition, request)));
    case T_SupportRequestSimplify: PG_RETURN_POINTER(simplify(*castNode(SupportRequestSimplify, request)));
    case T_SupportRequestSelectivity: {
      auto* estimate = castNode(SupportRequestSelectivity, request);
      estimate->selectivity = selectivity(*estimate);
      PG_RETURN_POINTER(request);
    }
    default: PG_RETURN_POINTER(nullptr);
  }
}

}  // namespace spatial::pg
