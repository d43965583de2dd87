#include "pg/planner/distance_estimates.h"

#include "pg/bridge/list.h"
#include "pg/planner/barrier.h"
#include "pg/planner/distance_call.h"
#include "pg/planner/selectivity.h"
#include "pg/planner/settings.h"

extern "C" {
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

std::optional<Condition> distance_condition(const RestrictInfo& restriction) {
  Node* clause = as_node(restriction.clause);
  return !restriction.pseudoconstant && find_distance_test(clause) ? find_condition(clause) : std::nullopt;
}

// The semi or anti join that a clause belongs to, if any.
const SpecialJoinInfo* existence_join_of(const PlannerInfo& root, const RestrictInfo& restriction) {
  for (const SpecialJoinInfo* join : items_of<SpecialJoinInfo>(root.join_info_list)) {
    const bool is_across = bms_overlap(restriction.clause_relids, join->min_lefthand) &&
                           bms_overlap(restriction.clause_relids, join->min_righthand);
    if (is_across && (join->jointype == JOIN_SEMI || join->jointype == JOIN_ANTI)) return join;
  }
  return nullptr;
}

// Returns the factor by which the relation's rows change.
double estimate_filters(PlannerInfo* root, const RelOptInfo& relation) {
  const auto of_all = [&] { return clauselist_selectivity(root, relation.baserestrictinfo, 0, JOIN_INNER, nullptr); };
  double factor = 1;
  for (RestrictInfo* restriction : items_of<RestrictInfo>(relation.baserestrictinfo)) {
    const std::optional<Condition> condition = distance_condition(*restriction);
    if (!condition) continue;
    const double before = of_all();
    const bool is_counted = is_at_barrier(castNode(OpExpr, restriction->clause)->inputcollid);
    restriction->norm_selec = is_counted ? 1 : filter_selectivity(root, condition, 0);
    if (before > 0) factor *= of_all() / before;
  }
  return factor;
}

}  // namespace

void estimate_distance_tests(PlannerInfo* root, RelOptInfo& relation, const RangeTblEntry& source) {
  if (!planner_settings.distance_filter) return;
  for (RestrictInfo* restriction : items_of<RestrictInfo>(relation.joininfo)) {
    const std::optional<Condition> condition = distance_condition(*restriction);
    if (!condition) continue;
    restriction->norm_selec = join_selectivity(root, condition, nullptr);
    const SpecialJoinInfo* join = existence_join_of(*root, *restriction);
    restriction->outer_selec = join != nullptr ? join_selectivity(root, condition, join) : restriction->norm_selec;
  }

  const double factor = estimate_filters(root, relation);
  if (factor == 1) return;
  relation.rows = clamp_row_est(relation.rows * factor);
  if (source.inh) return;  // Its paths add up those of its children, which have been corrected.
  for (const List* paths : {relation.pathlist, relation.partial_pathlist}) {
    for (::Path* path : items_of<::Path>(paths)) path->rows = clamp_row_est(path->rows * factor);
  }
}

}  // namespace spatial::pg
