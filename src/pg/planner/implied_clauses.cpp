#include "pg/planner/implied_clauses.h"

#include "pg/bridge/list.h"
#include "pg/planner/box_clause.h"
#include "pg/planner/settings.h"

extern "C" {
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/optimizer.h>
#include <optimizer/paths.h>
#include <optimizer/restrictinfo.h>
}

namespace spatial::pg {
namespace {

// Weakens one clause of a relation to one that indexes may serve.
class Weakening {
 public:
  Weakening(PlannerInfo* root, RelOptInfo& relation, RestrictInfo& restriction)
      : root_(root), relation_(relation), must_wait_(!restriction_is_securely_promotable(&restriction, &relation)) {}

  // Null unless that gives an index something new.
  Node* result(Node* clause) {
    if (must_wait_ && !planner_settings.barrier_filter) return nullptr;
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
      const std::size_t side = is_of_relation(test->distance.operand(0)) ? 0 : 1;
      return if_searchable(box_clause(*test, side));
    }
    const std::optional<Condition> condition = must_wait_ ? find_condition(clause) : std::nullopt;
    return condition ? if_searchable(box_clause(*condition, is_of_relation(condition->operands[0]) ? 0 : 1)) : nullptr;
  }

  // The query need not be leakproof. It reads only rows of other relations, which have passed their own policies.
  Node* if_searchable(Node* boxes) const {
    if (boxes == nullptr) return nullptr;
    const bool is_search = is_of_relation(get_leftop(boxes)) && !is_of_relation(get_rightop(boxes));
    return is_search && may_see_all_rows(get_leftop(boxes)) ? boxes : nullptr;
  }

  bool is_of_relation(Node* expression) const { return bms_overlap(pull_varnos(root_, expression), relation_.relids); }
  bool may_see_all_rows(Node* expression) const { return !must_wait_ || !contain_leaked_vars(expression); }

  PlannerInfo* root_;
  RelOptInfo& relation_;
  bool must_wait_;  // Whether the clause may only see rows that a policy has let through.
  bool has_box_test_ = false;
};

RestrictInfo* implied_by(PlannerInfo* root, RelOptInfo& relation, RestrictInfo& restriction) {
  Node* weaker = Weakening(root, relation, restriction).result(as_node(restriction.clause));
  if (weaker == nullptr) return nullptr;
  RestrictInfo* implied = make_simple_restrictinfo(root, as_expression(weaker));
  // The operator on degrees has no estimate of its own.
  if (find_distance_test(as_node(restriction.clause))) implied->norm_selec = restriction.norm_selec;
  return implied;
}

}  // namespace

ImpliedClauses::ImpliedClauses(PlannerInfo* root, RelOptInfo& relation) {
  if (relation.indexlist == NIL) return;
  for (RestrictInfo* restriction : items_of<RestrictInfo>(relation.baserestrictinfo)) {
    if (RestrictInfo* implied = implied_by(root, relation, *restriction)) filters_ = lappend(filters_, implied);
  }
  for (RestrictInfo* restriction : items_of<RestrictInfo>(relation.joininfo)) {
    if (!join_clause_is_movable_to(restriction, &relation)) continue;
    if (RestrictInfo* implied = implied_by(root, relation, *restriction))
      join_clauses_ = lappend(join_clauses_, implied);
  }
}

// The clauses are taken out again, so that they stay only where an index is searched with them.
void ImpliedClauses::add_index_paths(PlannerInfo* root, RelOptInfo& relation) const {
  const auto for_each_list = [&](const auto& change) {
    change(relation.baserestrictinfo, filters_);
    change(relation.joininfo, join_clauses_);
    for (IndexOptInfo* index : items_of<IndexOptInfo>(relation.indexlist)) change(index->indrestrictinfo, filters_);
  };
  for_each_list([](List*& list, const List* added) { list = list_concat_copy(list, added); });
  create_index_paths(root, &relation);
  for_each_list([](List*& list, const List* added) { list = list_difference_ptr(list, added); });
  for (ParamPathInfo* parameters : items_of<ParamPathInfo>(relation.ppilist)) {
    parameters->ppi_clauses = list_difference_ptr(parameters->ppi_clauses, join_clauses_);
  }
}

}  // namespace spatial::pg
