// No hook runs between the simplifying of a query's conditions and the planning of a view in it. But the view's
// securityQuals are simplified in between. So the first spatial call on the view leaves a call of ours there, as a
// reminder, and the box tests are added when the server asks about that one.
#include "pg/planner/barrier.h"

#include "pg/bridge/list.h"
#include "pg/planner/box_clause.h"
#include "pg/planner/settings.h"

extern "C" {
#include <catalog/pg_collation.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/optimizer.h>
#include <parser/parsetree.h>
}

namespace spatial::pg {
namespace {

// The input collation is the one field that these calls have no use for, and that the server shows to estimators.
constexpr Oid at_barrier = C_COLLATION_OID;
constexpr Oid reminder = DEFAULT_COLLATION_OID;

// The operand, if it is a column of a view with security_barrier.
const Var* as_column_behind_barrier(const Query& query, Node* operand) {
  while (IsA(operand, RelabelType)) operand = as_node(castNode(RelabelType, operand)->arg);
  if (!IsA(operand, Var)) return nullptr;
  const Var* column = castNode(Var, operand);
  if (column->varlevelsup != 0 || column->varno < 1 || column->varno > list_length(query.rtable)) return nullptr;
  const RangeTblEntry& source = *rt_fetch(column->varno, query.rtable);
  return source.rtekind == RTE_SUBQUERY && source.security_barrier ? column : nullptr;
}

// Calls visit(conditions) for each WHERE and ON. They are an expression until they are simplified, and then a list.
template <class Visit>
void for_each_conditions(Node* from, const Visit& visit) {
  check_stack_depth();
  if (IsA(from, FromExpr)) {
    for (Node* item : items_of<Node>(castNode(FromExpr, from)->fromlist)) for_each_conditions(item, visit);
    visit(castNode(FromExpr, from)->quals);
  } else if (IsA(from, JoinExpr)) {
    for_each_conditions(castNode(JoinExpr, from)->larg, visit);
    for_each_conditions(castNode(JoinExpr, from)->rarg, visit);
    visit(castNode(JoinExpr, from)->quals);
  }
}

void leave_reminder(const Query& query, const Var& column, Node* operand, Oid sibling) {
  RangeTblEntry& view = *rt_fetch(column.varno, query.rtable);
  bool is_in_time = false;
  for_each_conditions(as_node(query.jointree),
                      [&](Node* conditions) { is_in_time |= conditions != nullptr && !IsA(conditions, List); });
  if (!is_in_time || view.securityQuals != NIL) return;
  Node* call = call_own_operator("&&", copy_of(operand), copy_of(operand), sibling);
  if (call == nullptr) return;
  castNode(OpExpr, call)->inputcollid = reminder;
  view.securityQuals = list_make1(call);
}

bool reads_only(Node* clause, int view) {
  for (Node* column : items_of<Node>(pull_var_clause(clause, PVC_INCLUDE_PLACEHOLDERS))) {
    if (!IsA(column, Var) || castNode(Var, column)->varno != view) return false;
  }
  return true;
}

List* box_tests_for(PlannerInfo* root, Node* clause, int view) {
  if (!reads_only(clause, view) || !contain_leaked_vars(clause) || contain_volatile_functions(clause) ||
      contain_subplans(clause))
    return NIL;
  Node* boxes = implied_box_clause(root, clause, bms_make_singleton(view), Visibility::hidden);
  if (boxes == nullptr) return NIL;
  if (is_funcclause(clause)) castNode(FuncExpr, clause)->inputcollid = at_barrier;
  if (is_opclause(clause)) castNode(OpExpr, clause)->inputcollid = at_barrier;
  return make_ands_implicit(as_expression(eval_const_expressions(root, copy_of(boxes))));
}

void add_box_tests(PlannerInfo* root, int view) {
  for_each_conditions(as_node(root->parse->jointree), [&](Node*& conditions) {
    List* added = NIL;
    for (Node* clause : items_of<Node>(castNode(List, conditions)))
      added = list_concat(added, box_tests_for(root, clause, view));
    conditions = as_node(list_concat(castNode(List, conditions), added));
  });
}

// The same operator with the mark, if the server may take it into the view.
Node* marked(const Condition& box_test, std::size_t side) {
  if (contain_var_clause(box_test.operands[1 - side])) return nullptr;
  Node* call = box_clause(box_test, side);
  if (call != nullptr) castNode(OpExpr, call)->inputcollid = at_barrier;
  return call;
}

}  // namespace

bool is_at_barrier(Oid collation) { return collation == at_barrier; }

Node* simplify_at_barrier(PlannerInfo* root, const FuncExpr& call) {
  if (root == nullptr || root->parse == nullptr || is_at_barrier(call.inputcollid)) return nullptr;
  for (int side = 0; side < std::min(list_length(call.args), 2); ++side) {
    Node* operand = static_cast<Node*>(list_nth(call.args, side));
    const Var* column = as_column_behind_barrier(*root->parse, operand);
    if (column == nullptr) continue;
    const std::optional<Condition> condition = find_condition(call.funcid, call.args);
    if (condition && condition->predicate->test == nullptr) {
      if (call.inputcollid != reminder) return marked(*condition, side);
      add_box_tests(root, column->varno);
      return makeBoolConst(true, false);
    }
    if (planner_settings.barrier_filter) leave_reminder(*root->parse, *column, operand, call.funcid);
  }
  return nullptr;
}

}  // namespace spatial::pg
