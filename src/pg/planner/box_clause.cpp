#include "pg/planner/box_clause.h"

#include "pg/bridge/list.h"
#include "pg/planner/settings.h"

extern "C" {
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/optimizer.h>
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

class Weakening {
 public:
  Weakening(PlannerInfo* root, Relids relation, Visibility rows) : root_(root), relation_(relation), rows_(rows) {}

  Node* result(Node* clause) {
    Node* weaker = weaken(clause);
    return has_box_test_ ? weaker : nullptr;
  }

 private:
  // Null stands for true.
  Node* weaken(Node* clause) {
    if (!is_andclause(clause) && !is_orclause(clause)) return weaken_leaf(clause);
    check_stack_depth();
    const BoolExpr& whole = *castNode(BoolExpr, clause);
    List* parts = NIL;
    for (Node* part : items_of<Node>(whole.args)) {
      Node* weaker = weaken(part);
      if (weaker == nullptr && whole.boolop == OR_EXPR) return nullptr;
      if (weaker != nullptr) parts = lappend(parts, weaker);
    }
    return parts != NIL ? as_node(makeBoolExpr(whole.boolop, parts, -1)) : nullptr;
  }

  Node* weaken_leaf(Node* clause) {
    if (Node* boxes = box_test_of(clause)) {
      has_box_test_ = true;
      return boxes;
    }
    return may_see_all_rows(clause) ? clause : nullptr;
  }

  Node* box_test_of(Node* clause) const {
    if (const std::optional<DistanceTest> test = find_distance_test(clause)) {
      if (!planner_settings.distance_filter) return nullptr;
      const std::size_t side = is_of_relation(test->distance.operand(0)) ? 0 : 1;
      return if_searchable(box_clause(*test, side));
    }
    const std::optional<Condition> condition = rows_ == Visibility::hidden ? find_condition(clause) : std::nullopt;
    return condition ? if_searchable(box_clause(*condition, is_of_relation(condition->operands[0]) ? 0 : 1)) : nullptr;
  }

  // The query need not be leakproof. It reads only rows of other relations, which have passed their own policies.
  Node* if_searchable(Node* boxes) const {
    if (boxes == nullptr) return nullptr;
    const bool is_search = is_of_relation(get_leftop(boxes)) && !is_of_relation(get_rightop(boxes));
    return is_search && may_see_all_rows(get_leftop(boxes)) ? boxes : nullptr;
  }

  bool is_of_relation(Node* expression) const { return bms_overlap(pull_varnos(root_, expression), relation_); }
  bool may_see_all_rows(Node* expression) const {
    return rows_ == Visibility::visible || !contain_leaked_vars(expression);
  }

  PlannerInfo* root_;
  Relids relation_;
  Visibility rows_;
  bool has_box_test_ = false;
};

}  // namespace

Node* implied_box_clause(PlannerInfo* root, Node* clause, Relids relation, Visibility rows) {
  return Weakening(root, relation, rows).result(clause);
}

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
