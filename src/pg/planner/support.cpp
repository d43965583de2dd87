// The planner support function, which lets predicates reach an index by themselves.
#include "geometry/builder.h"
#include "pg/bridge/function.h"
#include "pg/bridge/own_objects.h"
#include "pg/planner/selectivity.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <nodes/pathnodes.h>
#include <nodes/supportnodes.h>
#include <optimizer/optimizer.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

const char* operator_name(BoxRelation relation) {
  switch (relation) {
    case BoxRelation::contains: return "~";
    case BoxRelation::within: return "@";
    case BoxRelation::same: return "~=";
    default: return "&&";
  }
}

// The index's operator for this relation, or else its &&, which containment implies.
Oid find_operator(const Condition& condition, BoxRelation relation, Oid family) {
  const Oid found = own_operator(operator_name(relation), condition.operand_type, condition.function);
  if (OidIsValid(found) && op_in_opfamily(found, family)) return found;
  const bool is_containment = relation == BoxRelation::contains || relation == BoxRelation::within;
  return is_containment ? find_operator(condition, BoxRelation::overlaps, family) : InvalidOid;
}

Node* call_reach(const Condition& condition, Node* operand) {
  const std::array<Oid, 2> types{condition.operand_type, FLOAT8OID};
  const Oid reach = own_function("spatial_reach", types, condition.function);
  if (!OidIsValid(reach)) return nullptr;
  return reinterpret_cast<Node*>(makeFuncExpr(reach, condition.operand_type, list_make2(operand, condition.radius),
                                              InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL));
}

List* index_conditions(SupportRequestIndexCondition& request) {
  const std::optional<Condition> condition = find_condition(request.node);
  if (!condition || request.indexarg > 1) return NIL;
  const auto indexed = static_cast<std::size_t>(request.indexarg);
  const Oid box_operator = find_operator(*condition, condition->boxes_seen_from(indexed), request.opfamily);
  if (!OidIsValid(box_operator)) return NIL;

  Node* query = condition->operands[1 - indexed];
  if (condition->radius != nullptr) query = call_reach(*condition, query);
  if (query == nullptr || !is_pseudo_constant_for_index(request.root, query, request.index)) return NIL;
  request.lossy = condition->predicate->test != nullptr;
  return list_make1(make_opclause(box_operator, BOOLOID, false, reinterpret_cast<Expr*>(condition->operands[indexed]),
                                  reinterpret_cast<Expr*>(query), InvalidOid, InvalidOid));
}

void estimate(SupportRequestSelectivity& request) {
  const std::optional<Condition> condition = find_condition(request.funcid, request.args);
  request.selectivity = request.is_join ? join_selectivity(request.root, condition, request.sjinfo)
                                        : filter_selectivity(request.root, condition, request.varRelid);
}

// A value whose box holds all that lies within `radius` of this one. It never fails, or a plan with an index could.
Value reach(const Head& head, double radius) {
  const Box box = widen(reach_of(head.box(), radius));
  if (box.is_empty()) return make_empty({}, Type::line_string);
  const std::array corners{box.low, box.high};
  return make_atom({}, Type::line_string, std::span<const XY>(corners));
}

}  // namespace

SERVER_FUNCTION(spatial_support) {
  Node* request = pointer_from<Node>(PG_GETARG_DATUM(0));
  if (IsA(request, SupportRequestIndexCondition)) {
    PG_RETURN_POINTER(index_conditions(*castNode(SupportRequestIndexCondition, request)));
  }
  if (!IsA(request, SupportRequestSelectivity)) PG_RETURN_POINTER(nullptr);
  estimate(*castNode(SupportRequestSelectivity, request));
  PG_RETURN_POINTER(request);
}

SQL_FUNCTION(spatial_reach, reach)

}  // namespace spatial::pg
