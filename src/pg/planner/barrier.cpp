#include "pg/planner/barrier.h"

#include "pg/planner/box_clause.h"
#include "pg/planner/settings.h"

extern "C" {
#include <catalog/pg_collation.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/optimizer.h>
#include <parser/parsetree.h>
}

namespace spatial::pg {
namespace {

// The mark of a rewritten call, which would otherwise be rewritten again without end. It is the one field that a call
// of ours has no use for, and that the server both keeps and shows to estimators.
constexpr Oid rewritten = C_COLLATION_OID;

bool is_behind_barrier(const Query& query, Node* operand) {
  while (IsA(operand, RelabelType)) operand = as_node(castNode(RelabelType, operand)->arg);
  if (!IsA(operand, Var)) return false;
  const Var& column = *castNode(Var, operand);
  if (column.varlevelsup != 0 || column.varno < 1 || column.varno > list_length(query.rtable)) return false;
  const RangeTblEntry& source = *rt_fetch(column.varno, query.rtable);
  return source.rtekind == RTE_SUBQUERY && source.security_barrier;
}

// The box test does not read geography's use_spheroid, and so would not be NULL with it.
bool may_have_null_option(const List* arguments) {
  if (list_length(arguments) < 4) return false;
  Node* option = static_cast<Node*>(lfourth(arguments));
  return !IsA(option, Const) || castNode(Const, option)->constisnull;
}

bool may_split(const Query& query, const FuncExpr& call) {
  // Grouping sets find what is grouped by its form, which a NOT or an AND around the call would change.
  return planner_settings.barrier_filter && query.groupingSets == NIL && !may_have_null_option(call.args);
}

}  // namespace

bool is_rewritten_at_barrier(Oid collation) { return collation == rewritten; }

Node* rewrite_at_barrier(const PlannerInfo* root, const FuncExpr& call) {
  if (root == nullptr || root->parse == nullptr || call.inputcollid == rewritten || list_length(call.args) < 2)
    return nullptr;
  const int side = is_behind_barrier(*root->parse, static_cast<Node*>(linitial(call.args))) ? 0 : 1;
  if (!is_behind_barrier(*root->parse, static_cast<Node*>(list_nth(call.args, side)))) return nullptr;
  const std::optional<Condition> condition = find_condition(call.funcid, call.args);
  Node* others = as_node(list_delete_nth_cell(list_copy(call.args), side));
  if (!condition || contain_var_clause(others) || contain_volatile_functions(others) || expression_returns_set(others))
    return nullptr;
  const bool is_box_operator = condition->predicate->test == nullptr;
  if (!is_box_operator && !(condition->predicate->tests_shapes() && may_split(*root->parse, call))) return nullptr;

  Node* boxes = copy_of(box_clause(*condition, side));
  if (boxes == nullptr) return nullptr;
  castNode(OpExpr, boxes)->inputcollid = rewritten;
  if (is_box_operator) return boxes;
  FuncExpr* exact = copy_of(&call);
  exact->inputcollid = rewritten;
  return as_node(make_andclause(list_make2(boxes, exact)));
}

}  // namespace spatial::pg
