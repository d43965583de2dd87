#include "pg/planner/scan_paths.h"

#include "pg/nearest/nearest.h"
#include "pg/planner/distance_estimates.h"
#include "pg/planner/implied_clauses.h"
#include "pg/planner/range_join.h"

extern "C" {
#include <catalog/pg_class.h>
#include <optimizer/paths.h>
}

namespace spatial::pg {
namespace {

set_rel_pathlist_hook_type earlier_hook = nullptr;

void consider_scans(PlannerInfo* root, RelOptInfo* relation, ::Index number, RangeTblEntry* source) {
  if (earlier_hook != nullptr) earlier_hook(root, relation, number, source);
  // A foreign server plans its own scans.
  if (IS_DUMMY_REL(relation) || source->relkind == RELKIND_FOREIGN_TABLE) return;
  estimate_distance_tests(root, *relation, *source);
  if (source->inh || source->tablesample != nullptr) return;
  estimate_range_joins(root, *relation);
  const ImpliedClauses implied(root, *relation);
  if (!implied.is_empty()) implied.add_index_paths(root, *relation);
  add_nearest_paths(root, *relation, *source, implied);
}

}  // namespace

void install_scan_paths() {
  register_nearest_scan();
  earlier_hook = set_rel_pathlist_hook;
  set_rel_pathlist_hook = consider_scans;
}

}  // namespace spatial::pg
