#include "pg/planner/barrier.h"

#include "pg/planner/box_clause.h"
#include "pg/planner/settings.h"

extern "C" {
#include <nodes/nodeFuncs.h>
#include <optimizer/optimizer.h>
#include <parser/parsetree.h>
}

namespace spatial::pg {
namespace {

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

}  // namespace

Node* barrier_box_clause(const PlannerInfo* root, Oid function, List* arguments) {
  if (!planner_settings.barrier_filter || root == nullptr || root->parse == nullptr || list_length(arguments) < 2)
    return nullptr;
  // The server finds what is grouped by its form, which NOT or AND around the call would change.
  if (root->parse->groupingSets != NIL) return nullptr;
  for (const int side : {0, 1}) {
    if (!is_behind_barrier(*root->parse, static_cast<Node*>(list_nth(arguments, side)))) continue;
    const std::optional<Condition> condition = find_condition(function, arguments);
    if (!condition || !condition->predicate->tests_shapes() || may_have_null_option(arguments)) return nullptr;
    Node* others = as_node(list_delete_nth_cell(list_copy(arguments), side));
    if (contain_var_clause(others) || contain_volatile_functions(others) || expression_returns_set(others))
      return nullptr;
    return copy_of(box_clause(*condition, side));
  }
  return nullptr;
}

}  // namespace spatial::pg
