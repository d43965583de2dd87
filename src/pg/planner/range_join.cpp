#include "pg/planner/range_join.h"

#include <algorithm>

#include "pg/bridge/list.h"
#include "pg/planner/condition.h"
#include "pg/planner/expression.h"
#include "pg/planner/settings.h"

extern "C" {
#include <access/stratnum.h>
#include <catalog/pg_am.h>
#include <catalog/pg_statistic.h>
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/optimizer.h>
#include <optimizer/pathnode.h>
#include <utils/datum.h>
#include <utils/lsyscache.h>
#include <utils/selfuncs.h>
}

namespace spatial::pg {
namespace {

using ::Path;  // The server's, not a geometry's.

// The end of its left operand's values that a comparison cuts off. An equality cuts off both.
enum class End : std::uint8_t { low, high };

bool cuts_off(int strategy, End end) {
  return end == End::high ? strategy >= BTLessStrategyNumber && strategy <= BTEqualStrategyNumber
                          : strategy >= BTEqualStrategyNumber;
}

// The constants that a column's own filters keep it within, at one end.
List* bounds_from_filters(const VariableStatData& column, Oid family, End end) {
  List* bounds = NIL;
  for (const RestrictInfo* filter : items_of<RestrictInfo>(column.rel->baserestrictinfo)) {
    if (!is_opclause(filter->clause) || get_rightop(filter->clause) == nullptr) continue;
    const bool is_on_left = equal(get_leftop(filter->clause), column.var);
    if (!is_on_left && !equal(get_rightop(filter->clause), column.var)) continue;
    const Oid comparison = castNode(OpExpr, filter->clause)->opno;
    Node* bound = is_on_left ? get_rightop(filter->clause) : get_leftop(filter->clause);
    const int strategy = get_op_opfamily_strategy(is_on_left ? comparison : get_commutator(comparison), family);
    if (cuts_off(strategy, end) && !contain_var_clause(bound)) bounds = lappend(bounds, bound);
  }
  return bounds;
}

// That end of its histogram, or null. Common values are not in a histogram, and could lie beyond it.
Node* bound_from_statistics(const VariableStatData& column, End end) {
  AttStatsSlot slot;
  if (column.statsTuple == nullptr || !column.acl_ok ||
      get_attstatsslot(&slot, column.statsTuple, STATISTIC_KIND_MCV, InvalidOid, 0) ||
      !get_attstatsslot(&slot, column.statsTuple, STATISTIC_KIND_HISTOGRAM, InvalidOid, ATTSTATSSLOT_VALUES)) {
    return nullptr;
  }
  Const* bound = makeNullConst(slot.valuetype, -1, slot.stacoll);
  bound->constvalue =
      datumCopy(slot.values[end == End::high ? slot.nvalues - 1 : 0], bound->constbyval, bound->constlen);
  bound->constisnull = false;
  free_attstatsslot(&slot);
  return as_node(bound);
}

// The part of the server's estimate that can pass `key < other`, or the like. 1 for any other index condition.
double part_in_range(PlannerInfo* root, const IndexOptInfo& index, const IndexClause& clause) {
  Expr* condition = linitial_node(RestrictInfo, clause.indexquals)->clause;
  if (clause.lossy || !is_opclause(condition)) return 1;
  const OpExpr& comparison = *castNode(OpExpr, condition);
  const Oid family = index.opfamily[clause.indexcol];
  int strategy = 0;
  Oid key_type = InvalidOid;
  Oid other_type = InvalidOid;
  get_op_opfamily_properties(comparison.opno, family, false, &strategy, &key_type, &other_type);
  if (strategy == BTEqualStrategyNumber) return 1;
  const End end = cuts_off(strategy, End::high) ? End::high : End::low;

  VariableStatData other;
  examine_variable(root, get_rightop(condition), 0, &other);
  List* bounds = other.rel != nullptr ? bounds_from_filters(other, family, end) : NIL;
  if (Node* bound = bound_from_statistics(other, end)) bounds = lappend(bounds, bound);
  ReleaseVariableStats(other);

  double part = 1;
  for (Node* bound : items_of<Node>(bounds)) {
    const Oid test = get_opfamily_member(family, key_type, exprType(bound), static_cast<int16>(strategy));
    if (!OidIsValid(test)) continue;
    Expr* bounded = make_opclause(test, BOOLOID, false, as_expression(get_leftop(condition)), as_expression(bound),
                                  InvalidOid, comparison.inputcollid);
    part = std::min(part, clause_selectivity(root, as_node(bounded), 0, JOIN_INNER, nullptr) / DEFAULT_INEQ_SEL);
  }
  return part;
}

// A cheaper copy of a search of one B-tree with one condition from another relation, or null.
Path* repriced(PlannerInfo* root, Path* path) {
  Path* search = IsA(path, BitmapHeapPath) ? castNode(BitmapHeapPath, path)->bitmapqual : path;
  if (path->param_info == nullptr || !IsA(search, IndexPath)) return nullptr;
  const IndexPath& scan = *castNode(IndexPath, search);
  if (scan.indexinfo->relam != BTREE_AM_OID || list_length(scan.indexclauses) != 1) return nullptr;
  const IndexClause& clause = *linitial_node(IndexClause, scan.indexclauses);
  const double part = clause.indexcol == 0 ? part_in_range(root, *scan.indexinfo, clause) : 1;
  const Cost total = path->total_cost * part + random_page_cost;  // No search reads less than a page.
  if (total >= path->total_cost) return nullptr;

  Path* copy = search == path ? &shallow_copy(scan)->path : &shallow_copy(*castNode(BitmapHeapPath, path))->path;
  copy->startup_cost *= part;
  copy->total_cost = total;
  copy->rows = clamp_row_est(path->rows * part);
  return copy;
}

bool has_spatial_join(const RelOptInfo& relation) {
  for (const RestrictInfo* restriction : items_of<RestrictInfo>(relation.joininfo)) {
    if (find_condition(as_node(restriction->clause))) return true;
  }
  return false;
}

}  // namespace

void estimate_range_joins(PlannerInfo* root, RelOptInfo& relation) {
  if (!planner_settings.join && !planner_settings.distance_filter) return;
  if (list_length(relation.joininfo) < 2 || !has_spatial_join(relation)) return;
  List* cheaper = NIL;  // Adding a path frees those that it displaces.
  for (Path* path : items_of<Path>(relation.pathlist)) {
    if (Path* copy = repriced(root, path)) cheaper = lappend(cheaper, copy);
  }
  for (Path* path : items_of<Path>(cheaper)) add_path(&relation, path);
}

}  // namespace spatial::pg
