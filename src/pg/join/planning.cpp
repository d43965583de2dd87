// When the spatial join is possible, and its plan.
#include "pg/bridge/list.h"
#include "pg/join/join.h"
#include "pg/join/option.h"
#include "pg/planner/expression.h"
#include "pg/planner/settings.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/makefuncs.h>
#include <optimizer/optimizer.h>
#include <optimizer/pathnode.h>
#include <optimizer/paths.h>
#include <optimizer/restrictinfo.h>
#include <utils/lsyscache.h>
}

namespace spatial::pg {
namespace {

using ::Path;  // The server's, not a geometry's.

set_join_pathlist_hook_type earlier_hook = nullptr;

// A LIMIT past this is taken to want much of the join.
constexpr double few_rows = 1000;

Node* clause_of(const RestrictInfo* restriction) { return as_node(restriction->clause); }

// Takes this clause as the spatial one, if each of its operands comes from a side of its own. It need not be
// leakproof: row security and security barriers have done their work in the scans below.
bool choose_spatial_clause(PlannerInfo* root, RestrictInfo* restriction, JoinOption& option) {
  const std::optional<Condition> condition = find_condition(clause_of(restriction));
  if (condition && condition->is_lossy && !planner_settings.distance_filter) return false;
  if (!condition || contain_volatile_functions(clause_of(restriction))) return false;
  const auto comes_from = [&](Node* expression, const RelOptInfo* side) {
    return bms_is_subset(pull_varnos(root, expression), side->relids);
  };
  const std::size_t packed = comes_from(condition->operands[0], option.streamed) ? 1 : 0;
  Node* packed_operand = condition->operands[packed];
  Node* streamed_operand = condition->operands[1 - packed];
  if (!comes_from(packed_operand, option.packed) || !comes_from(streamed_operand, option.streamed)) return false;
  const bool has_constant = comes_from(packed_operand, option.streamed) || comes_from(streamed_operand, option.packed);
  const bool packs_radius = comes_from(condition->radius, option.packed);
  if (has_constant || (!packs_radius && !comes_from(condition->radius, option.streamed))) return false;

  option.shape.packed_operand = packed;
  option.shape.packs_radius = packs_radius;
  option.spatial = restriction;
  option.condition = *condition;
  return true;
}

bool is_hashable(const RestrictInfo* restriction, const RelOptInfo* left, const RelOptInfo* right) {
  if (!restriction->can_join || !OidIsValid(restriction->hashjoinoperator)) return false;
  const auto joins = [&](const RelOptInfo* first, const RelOptInfo* second) {
    return bms_is_subset(restriction->left_relids, first->relids) &&
           bms_is_subset(restriction->right_relids, second->relids);
  };
  return (joins(left, right) || joins(right, left)) && op_strict(restriction->hashjoinoperator);
}

void add_hashes(const JoinOption& option, const RestrictInfo* equality, JoinClauses& clauses) {
  const OpExpr* clause = castNode(OpExpr, equality->clause);
  std::array<RegProcedure, 2> functions{};
  if (!get_op_hash_functions(clause->opno, &functions[0], &functions[1])) return;
  if (!func_strict(functions[0]) || !func_strict(functions[1])) return;
  const auto hash_of = [&](int operand) {
    return makeFuncExpr(functions[operand], INT4OID, list_make1(list_nth(clause->args, operand)), InvalidOid,
                        clause->inputcollid, COERCE_EXPLICIT_CALL);
  };
  const int packed = bms_is_subset(equality->left_relids, option.packed->relids) ? 0 : 1;
  clauses.packed_hashes = lappend(clauses.packed_hashes, hash_of(packed));
  clauses.streamed_hashes = lappend(clauses.streamed_hashes, hash_of(1 - packed));
}

JoinClauses arrange_clauses(const JoinOption& option) {
  JoinClauses clauses;
  for (const RestrictInfo* equality : items_of<RestrictInfo>(option.equalities)) add_hashes(option, equality, clauses);
  for (RestrictInfo* restriction : items_of<RestrictInfo>(option.join_clauses)) {
    Node* clause = clause_of(restriction);
    if (restriction == option.spatial) {
      clauses.spatial = clause;
      continue;
    }
    const auto guards = [&](const RelOptInfo* side) {
      return clauses.before == NIL && bms_is_subset(restriction->clause_relids, side->relids) &&
             !contain_volatile_functions(clause);
    };
    List*& list = clauses.spatial != nullptr ? clauses.after
                  : guards(option.streamed)  ? clauses.streamed_guards
                  : guards(option.packed)    ? clauses.packed_guards
                                             : clauses.before;
    list = lappend(list, clause);
  }
  return clauses;
}

List* columns_of(const List* children) {
  List* columns = NIL;
  for (const Plan* child : items_of<Plan>(children)) {
    for (const TargetEntry* column : items_of<TargetEntry>(child->targetlist)) {
      const auto number = static_cast<AttrNumber>(list_length(columns) + 1);
      auto* expression = static_cast<Expr*>(copyObjectImpl(column->expr));
      columns = lappend(columns, makeTargetEntry(expression, number, nullptr, false));
    }
  }
  return columns;
}

// The same columns, as any other join names them.
List* references_to(const List* children) {
  List* columns = NIL;
  for (const int side : {OUTER_VAR, INNER_VAR}) {
    const auto* child = static_cast<const Plan*>(side == OUTER_VAR ? linitial(children) : lsecond(children));
    for (TargetEntry* column : items_of<TargetEntry>(child->targetlist)) {
      const auto number = static_cast<AttrNumber>(list_length(columns) + 1);
      columns = lappend(columns, makeTargetEntry(&makeVarFromTargetEntry(side, column)->xpr, number, nullptr, false));
    }
  }
  return columns;
}

bool is_same_column(const Var& a, const Var& b) { return a.varno == b.varno && a.varattno == b.varattno; }
bool is_same_column(const PlaceHolderVar& a, const PlaceHolderVar& b) { return a.phid == b.phid; }

template <class Reference>
Reference* find_column(const List* columns, const Reference& use) {
  for (const TargetEntry* entry : items_of<TargetEntry>(columns)) {
    auto* column = reinterpret_cast<Reference*>(entry->expr);
    if (nodeTag(column) == nodeTag(&use) && is_same_column(*column, use)) return column;
  }
  return nullptr;
}

// Calls visit(use, column) for each use of one of the columns.
template <class Visit>
void for_each_use(Node* expression, const List* columns, const Visit& visit) {
  const auto visit_if_column = [&](auto* use) {
    auto* column = find_column(columns, *use);
    if (column != nullptr) visit(*use, *column);
    return column != nullptr;
  };
  for (Node* use : items_of<Node>(pull_var_clause(expression, PVC_INCLUDE_PLACEHOLDERS))) {
    if (IsA(use, Var)) {
      visit_if_column(castNode(Var, use));
    } else if (auto* placeholder = castNode(PlaceHolderVar, use); !visit_if_column(placeholder)) {
      for_each_use(as_node(placeholder->phexpr), columns, visit);
    }
  }
}

Plan* make_plan(PlannerInfo* /*root*/, RelOptInfo* join, CustomPath* path, List* targets, List* /*clauses*/,
                List* children) {
  // Newer servers mark each use of a column with the outer joins that may have set it to NULL by then, and want one
  // marking throughout a scan. The plans above need that of the join's output, so the clauses take it too.
  List* columns = columns_of(children);
  auto* parts = static_cast<List*>(copyObjectImpl(path->custom_private));
  for_each_use(as_node(join->reltarget->exprs), columns, [](auto& use, auto& column) { column = use; });
  for_each_use(as_node(list_copy_tail(parts, 1)), columns, [](auto& use, auto& column) { use = column; });

  CustomScan* scan = makeNode(CustomScan);
  scan->methods = &join_scan_methods;
  scan->flags = path->flags;
  scan->scan.plan.lefttree = static_cast<Plan*>(linitial(children));
  scan->scan.plan.righttree = static_cast<Plan*>(lsecond(children));
  scan->custom_scan_tlist = columns;
  scan->custom_private = JoinPrivate{static_cast<List*>(linitial(parts)), references_to(children)}.to_list();
  scan->custom_exprs = static_cast<List*>(lsecond(parts));
  scan->scan.plan.qual = static_cast<List*>(lthird(parts));
  scan->scan.plan.targetlist = targets;
  return &scan->scan.plan;
}

const CustomPathMethods path_methods{"SpatialJoin", make_plan, nullptr};

Path* make_path(PlannerInfo* root, RelOptInfo* join, const JoinOption& option, Path* streamed, Path* packed) {
  CustomPath* custom = makeNode(CustomPath);
  custom->methods = &path_methods;
  custom->flags = CUSTOMPATH_SUPPORT_PROJECTION;
  custom->custom_paths = list_make2(streamed, packed);
  custom->custom_private = list_make3(option.shape.to_list(), arrange_clauses(option).to_list(),
                                      extract_actual_clauses(option.filters, false));

  Path& path = custom->path;
  path.pathtype = T_CustomScan;
  path.parent = join;
  path.pathtarget = join->reltarget;
  path.parallel_safe = join->consider_parallel && streamed->parallel_safe && packed->parallel_safe;
  path.parallel_workers = streamed->parallel_workers;
  // A worker sees only its share of the streamed rows.
  const double share = path.parallel_workers > 0 ? streamed->rows / std::max(option.streamed->rows, 1.0) : 1;
  path.rows = clamp_row_est(join->rows * share);
  estimate_cost(root, option, *streamed, *packed, path);
  for (const Path* child : {streamed, packed}) inherit_disabled_nodes(path, *child);
  return &path;
}

void add_paths(PlannerInfo* root, RelOptInfo* join, const JoinOption& option) {
  Path* streamed = option.streamed->cheapest_total_path;
  Path* packed = option.packed->cheapest_total_path;
  if (streamed->param_info != nullptr || packed->param_info != nullptr) return;
  add_path(join, make_path(root, join, option, streamed, packed));

  // Each worker packs the whole of one side, and so cannot know whether another has matched one of its rows.
  if (!join->consider_parallel || option.streamed->partial_pathlist == NIL || option.shape.follows_packed_rows())
    return;
  packed = get_cheapest_parallel_safe_total_inner(option.packed->pathlist);
  if (packed == nullptr) return;
  add_partial_path(
      join, make_path(root, join, option, static_cast<Path*>(linitial(option.streamed->partial_pathlist)), packed));
}

// A server that is built with assertions takes no scan, and so no custom one, to pass on the identity of a row that is
// written through its parent table.
bool trips_assertion([[maybe_unused]] const RelOptInfo* join) {
#ifdef USE_ASSERT_CHECKING
  for (Node* column : items_of<Node>(join->reltarget->exprs)) {
    if (IsA(column, Var) && castNode(Var, column)->varno == ROWID_VAR) return true;
  }
#endif
  return false;
}

// Row locks are no obstacle. To recheck a row that another transaction has changed, the server runs a copy of the plan
// whose scans give one row each, and the join treats those as it does any others.
bool is_possible(const RelOptInfo* join, JoinType type, const List* restrictions) {
  if (join->lateral_relids != nullptr || trips_assertion(join)) return false;
  for (const RestrictInfo* restriction : items_of<RestrictInfo>(restrictions)) {
    if (restriction->pseudoconstant) return false;
  }
  // A foreign server that can do the join has the rows at hand. Its cost is often a guess at a nested loop.
  for (const Path* path : items_of<Path>(join->pathlist)) {
    if (IsA(path, ForeignPath)) return false;
  }
  return type == JOIN_INNER || type == JOIN_SEMI || type == JOIN_ANTI || type == JOIN_LEFT;
}

// Whether the query will stop reading the join after a few rows, as under a LIMIT with no sort, or in an EXISTS.
bool wants_few_rows(const PlannerInfo* root) {
  const Query* query = root->parse;
  if (root->query_pathkeys != NIL || query->hasAggs || query->groupClause != NIL) return false;
  // From 1 up it is a count of rows. A LIMIT that is not known leaves a fraction, as a cursor does.
  return root->tuple_fraction >= 1 ? root->tuple_fraction <= few_rows
                                   : root->tuple_fraction > 0 && query->limitCount != nullptr;
}

void consider_join(PlannerInfo* root, RelOptInfo* join, RelOptInfo* left, RelOptInfo* right, JoinType type,
                   JoinPathExtraData* extra) {
  if (earlier_hook != nullptr) earlier_hook(root, join, left, right, type, extra);
  if (!planner_settings.join || !is_possible(join, type, extra->restrictlist)) return;

  JoinOption option;
  for (RestrictInfo* restriction : items_of<RestrictInfo>(in_order_of_testing(root, extra->restrictlist))) {
    const bool is_filter = IS_OUTER_JOIN(type) && RINFO_IS_PUSHED_DOWN(restriction, join->relids);
    List*& list = is_filter ? option.filters : option.join_clauses;
    list = lappend(list, restriction);
    if (!is_filter && is_hashable(restriction, left, right))
      option.equalities = lappend(option.equalities, restriction);
  }
  for (const bool packs_left : {false, true}) {
    if (packs_left && type == JOIN_INNER) break;  // The planner asks again with the sides swapped.
    option.streamed = packs_left ? right : left;
    option.packed = packs_left ? left : right;
    option.shape = {type, packs_left};
    // An anti join can give no streamed row before its last pass.
    option.shape.starts_early = wants_few_rows(root) && (type != JOIN_ANTI || packs_left);
    for (RestrictInfo* restriction : items_of<RestrictInfo>(option.join_clauses)) {
      if (choose_spatial_clause(root, restriction, option)) add_paths(root, join, option);
    }
  }
}

}  // namespace

void install_spatial_join() {
  RegisterCustomScanMethods(&join_scan_methods);
  earlier_hook = set_join_pathlist_hook;
  set_join_pathlist_hook = consider_join;
}

}  // namespace spatial::pg
