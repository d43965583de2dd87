#include "pg/planner/expression.h"

#include "pg/bridge/own_objects.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/cost.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {

std::optional<Call> as_call(Node* expression) {
  if (is_funcclause(expression))
    return Call{castNode(FuncExpr, expression)->funcid, castNode(FuncExpr, expression)->args};
  if (!is_opclause(expression)) return std::nullopt;
  OpExpr* call = castNode(OpExpr, expression);
  set_opfuncid(call);
  return Call{call->opfuncid, call->args};
}

std::string_view name_if_supported(Oid function) {
  const Oid support = get_func_support(function);
  if (!OidIsValid(support) || !is_own_function(support, "spatial_support", function)) return {};
  const char* name = get_func_name(function);
  return name != nullptr ? name : "";
}

bool depends_on(Node* expression, const Bitmapset* parameters) {
  if (bms_is_empty(parameters)) return false;
  if (contain_subplans(expression)) return true;
  Bitmapset* used = pull_paramids(as_expression(expression));
  const bool depends = bms_overlap(used, parameters);
  bms_free(used);
  return depends;
}

List* in_order_of_testing(PlannerInfo* root, const List* restrictions) {
  List* sorted = list_copy(restrictions);
  QualCost unused;
  cost_qual_eval(&unused, sorted, root);  // Fills in each eval_cost.
  const auto rank = [](const ListCell& cell) {
    const auto* restriction = static_cast<const RestrictInfo*>(cell.ptr_value);
    return std::pair(restriction->security_level, restriction->eval_cost.per_tuple);
  };
  std::stable_sort(list_head(sorted), list_head(sorted) + list_length(sorted),
                   [&](const ListCell& a, const ListCell& b) { return rank(a) < rank(b); });
  return sorted;
}

Node* make_float8(double number) {
  return as_node(makeConst(FLOAT8OID, -1, InvalidOid, sizeof(float8), Float8GetDatum(number), false, true));
}

Node* call_own_function(const char* name, std::initializer_list<Node*> arguments, Oid sibling) {
  std::array<Oid, FUNC_MAX_ARGS> types{};
  List* list = NIL;
  for (Node* argument : arguments) {
    if (argument == nullptr) return nullptr;
    types[list_length(list)] = exprType(argument);
    list = lappend(list, argument);
  }
  const Oid function = own_function(name, std::span(types).first(arguments.size()), sibling);
  if (!OidIsValid(function)) return nullptr;
  return as_node(
      makeFuncExpr(function, get_func_rettype(function), list, InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL));
}

Node* call_own_operator(const char* name, Node* left, Node* right, Oid sibling) {
  if (left == nullptr || right == nullptr) return nullptr;
  const Oid found = own_operator(name, exprType(left), sibling);
  if (!OidIsValid(found)) return nullptr;
  Node* call = as_node(make_opclause(found, get_op_rettype(found), false, as_expression(left), as_expression(right),
                                     InvalidOid, InvalidOid));
  set_opfuncid(castNode(OpExpr, call));
  return call;
}

}  // namespace spatial::pg
