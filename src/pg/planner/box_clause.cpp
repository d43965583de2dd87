#include "pg/planner/box_clause.h"

extern "C" {
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

const char* operator_name(BoxRelation relation, bool is_planar) {
  if (relation == BoxRelation::same) return is_planar ? "~=" : "&&=";
  if (!is_planar || relation == BoxRelation::overlaps) return "&&";
  return relation == BoxRelation::contains ? "~" : "@";
}

bool is_in_family(Node* clause, Oid family) {
  return clause != nullptr && op_in_opfamily(castNode(OpExpr, clause)->opno, family);
}

}  // namespace

Node* box_clause(const Condition& condition, std::size_t side) {
  Node* query = condition.operands[1 - side];
  if (condition.radius != nullptr)
    query = call_own_function("spatial_reach", {query, condition.radius}, condition.function);
  return call_own_operator(operator_name(condition.boxes_seen_from(side), condition.is_planar),
                           condition.operands[side], query, condition.function);
}

Node* box_clause(const DistanceTest& test, std::size_t side) {
  const DistanceCall& distance = test.distance;
  Node* other = distance.operand(1 - side);
  const bool is_in_degrees = distance.metric == Metric::degrees;
  Node* query = is_in_degrees
                    ? call_own_function("spatial_reach_degrees", {other, test.radius, distance.least_radius(1 - side)},
                                        distance.function)
                    : call_own_function("spatial_reach", {other, test.radius}, distance.function);
  return call_own_operator(is_in_degrees ? "&^&" : "&&", distance.operand(side), query, distance.function);
}

Node* box_clause_in_family(const Condition& condition, std::size_t side, Oid family) {
  if (condition.predicate->is_in_space) {
    Node* radius = condition.radius != nullptr ? condition.radius : make_float8(0);
    Node* query = call_own_function("spatial_reach_3d", {condition.operands[1 - side], radius}, condition.function);
    Node* in_space = call_own_operator("&&&", condition.operands[side], query, condition.function);
    if (is_in_family(in_space, family)) return in_space;
  }
  Node* clause = box_clause(condition, side);
  return is_in_family(clause, family) ? clause : nullptr;
}

}  // namespace spatial::pg
