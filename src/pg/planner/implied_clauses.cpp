#include "pg/planner/implied_clauses.h"

#include "pg/bridge/list.h"
#include "pg/planner/box_clause.h"
#include "pg/planner/key_join.h"
#include "pg/planner/settings.h"

extern "C" {
#include <optimizer/paths.h>
#include <optimizer/restrictinfo.h>
}

namespace spatial::pg {
namespace {

RestrictInfo* implied_by(PlannerInfo* root, RelOptInfo& relation, RestrictInfo& restriction) {
  const Visibility rows =
      restriction_is_securely_promotable(&restriction, &relation) ? Visibility::visible : Visibility::hidden;
  if (rows == Visibility::hidden && !planner_settings.barrier_filter) return nullptr;
  Node* weaker = implied_box_clause(root, as_node(restriction.clause), relation.relids, rows);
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
    if (find_distance_test(as_node(restriction->clause)) && is_joined_on_key(root, relation, *restriction)) continue;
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
