// When the nearest scan is possible, what it costs, and its plan.
#include <climits>

#include "pg/bridge/list.h"
#include "pg/join/packed_rows.h"
#include "pg/nearest/children.h"
#include "pg/nearest/nearest.h"
#include "pg/nearest/plan.h"
#include "pg/planner/settings.h"

extern "C" {
#include <catalog/pg_operator.h>
#include <catalog/pg_type.h>
#include <executor/nodeHash.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/appendinfo.h>
#include <optimizer/clauses.h>
#include <optimizer/cost.h>
#include <optimizer/optimizer.h>
#include <optimizer/pathnode.h>
#include <optimizer/paths.h>
#include <optimizer/restrictinfo.h>
#include <optimizer/tlist.h>
}

namespace spatial::pg {
namespace {

using ::Path;  // The server's, not a geometry's.

template <class T, class Test>
bool has_item(const List* list, const Test& test) {
  for (T* item : items_of<T>(list)) {
    if (test(item)) return true;
  }
  return false;
}

// The query's first sort key, where that is a distance from one relation's rows to a value that holds for a whole run.
struct Order {
  Node* expression = nullptr;
  DistanceCall distance;
  std::size_t side = 0;
  Node* scale = nullptr;

  Node* operand() const { return distance.operand(side); }
  Node* origin() const { return distance.operand(1 - side); }
};

// An expression on a partitioned table, or the like, in the columns of one of its parts.
Node* in_columns_of(PlannerInfo* root, ::Index relation, Node* expression) {
  AppendRelInfo* part = root->append_rel_array != nullptr ? root->append_rel_array[relation] : nullptr;
  if (part == nullptr) return expression;
  return adjust_appendrel_attrs(root, in_columns_of(root, part->parent_relid, expression), 1, &part);
}

std::optional<Order> find_order(PlannerInfo* root, const RelOptInfo& relation) {
  if (root->sort_pathkeys == NIL || root->parse->sortClause == NIL) return std::nullopt;
  const PathKey* key = linitial_node(PathKey, root->query_pathkeys);
  SortGroupClause* clause = linitial_node(SortGroupClause, root->parse->sortClause);
  if (key != linitial(root->sort_pathkeys) || clause->sortop != Float8LessOperator || clause->nulls_first)
    return std::nullopt;
  Node* expression = get_sortgroupclause_expr(clause, root->processed_tlist);
  if (!find_distance_call(expression) || key->pk_eclass->ec_has_volatile || contain_subplans(expression) ||
      find_ec_member_matching_expr(key->pk_eclass, as_expression(expression), nullptr) == nullptr) {
    return std::nullopt;
  }

  Order order;
  order.expression = in_columns_of(root, relation.relid, expression);
  order.distance = *find_distance_call(order.expression);
  order.side = contain_var_clause(order.distance.operand(0)) ? 0 : 1;
  Node* others = as_node(list_delete_nth_cell(list_copy(order.distance.arguments), static_cast<int>(order.side)));
  if (contain_var_clause(others) || !bms_equal(pull_varnos(root, order.operand()), relation.relids) ||
      contain_agg_clause(expression) || contain_window_function(expression) || expression_returns_set(expression)) {
    return std::nullopt;
  }
  order.scale = order.distance.metric == Metric::plane ? make_float8(1) : order.distance.least_radius(1 - order.side);
  return order.scale != nullptr ? std::optional(order) : std::nullopt;
}

// Whether an expression reads a column of an outer query, and so changes from one run of this one to the next.
bool is_correlated(const PlannerInfo& root, Node* expression) {
  const Bitmapset* used = pull_paramids(as_expression(expression));
  for (const PlannerInfo* outer = root.parent_root; outer != nullptr; outer = outer->parent_root) {
    for (const PlannerParamItem* column : items_of<PlannerParamItem>(outer->plan_params)) {
      if (bms_is_member(column->paramId, used)) return true;
    }
  }
  return false;
}

// A relation's RestrictInfos, but for those that the server tests above any scan. Policies are always steady.
struct Filters {
  List* steady = NIL;
  List* correlated = NIL;

  Filters(const PlannerInfo& root, const RelOptInfo& relation) {
    for (RestrictInfo* filter : items_of<RestrictInfo>(relation.baserestrictinfo)) {
      if (filter->pseudoconstant) continue;
      const bool is_policy = filter->security_level < root.qual_security_level;
      List*& list = !is_policy && is_correlated(root, as_node(filter->clause)) ? correlated : steady;
      list = lappend(list, filter);
    }
  }
};

// What the children return: the relation's columns, and those that the nearest scan reads itself.
PathTarget* child_columns(PlannerInfo* root, const RelOptInfo& relation, const Order& order, const Filters& filters) {
  PathTarget* columns = copy_pathtarget(relation.reltarget);
  List* readers = lappend(extract_actual_clauses(filters.correlated, false), order.operand());
  add_new_columns_to_pathtarget(columns, pull_var_clause(as_node(readers), PVC_INCLUDE_PLACEHOLDERS));
  for (Node* column : items_of<Node>(columns->exprs)) {
    // EXPLAIN could not name a record's fields, and the server could take the origin for a column that equals it.
    if (exprType(column) == RECORDOID || !(IsA(column, Const) || contain_var_clause(column))) return nullptr;
  }
  return set_pathtarget_cost_width(root, columns);
}

bool is_packing_possible(const PlannerInfo& root, const Order& order, const Filters& filters, const IndexPath* index) {
  if (!planner_settings.nearest_packing || root.tuple_fraction <= 0 || root.rowMarks != NIL ||
      !is_correlated(root, order.origin())) {
    return false;
  }
  // Packing would compute the operand for rows that such a filter is there to keep from it.
  if (filters.correlated != NIL && !IsA(order.operand(), Var)) return false;
  // An index that is searched with one stops early, where the packed tree would go on to its last row.
  return index == nullptr || !has_item<IndexClause>(index->indexclauses, [&](const IndexClause* clause) {
           return is_correlated(root, as_node(clause->rinfo->clause));
         });
}

// Estimates are rough, and to find out costs no more than filling the memory once.
bool may_fit_in_memory(const Path& plain) {
  const double size = plain.rows * static_cast<double>(PackedRows::row_overhead + plain.pathtarget->width);
  return size <= 2 * static_cast<double>(get_hash_memory_limit());
}

// The planner's own figure may be a guess at a parameter, or count rows that come after a join or a lock.
int certain_limit(const PlannerInfo& root) {
  const Query& query = *root.parse;
  const auto is_known = [](Node* count) { return count == nullptr || IsA(count, Const); };
  const bool is_certain = is_known(query.limitCount) && is_known(query.limitOffset) &&
                          query.limitOption != LIMIT_OPTION_WITH_TIES && root.rowMarks == NIL &&
                          list_length(root.query_pathkeys) == 1 && bms_num_members(root.all_baserels) == 1;
  return is_certain && root.limit_tuples > 0 && root.limit_tuples < INT_MAX ? static_cast<int>(root.limit_tuples) : 0;
}

Plan* make_plan(PlannerInfo* /*root*/, RelOptInfo* /*relation*/, CustomPath* path, List* targets, List* /*clauses*/,
                List* children) {
  List* parts = copy_of(path->custom_private);
  CustomScan* scan = makeNode(CustomScan);
  scan->methods = &nearest_scan_methods;
  scan->flags = path->flags;
  outerPlan(scan) = static_cast<Plan*>(linitial(children));
  if (list_length(children) > 1) innerPlan(scan) = static_cast<Plan*>(lsecond(children));
  List* columns = copy_of(outerPlan(scan)->targetlist);
  const auto last = static_cast<AttrNumber>(list_length(columns) + 1);
  scan->custom_scan_tlist =
      lappend(columns, makeTargetEntry(static_cast<Expr*>(linitial(parts)), last, nullptr, false));
  scan->custom_private = static_cast<List*>(lsecond(parts));
  scan->custom_exprs = static_cast<List*>(lthird(parts));
  scan->scan.plan.qual = static_cast<List*>(lfourth(parts));
  scan->scan.plan.targetlist = targets;
  return &scan->scan.plan;
}

const CustomPathMethods path_methods{"SpatialNearest", make_plan, nullptr};

// The planner does not say how often a subquery will run, so the cost is that of a run before any packing. Without an
// index that is a scan and a sort, of which the sort is left out, and the server adds the distance as it projects. So
// it is below the server's own sort both at the start and in total, as it must be to win over a costly scan.
void estimate_cost(const Path* index, const Path* plain, Path& path) {
  const Path& child = index != nullptr ? *index : *plain;
  path.startup_cost = index != nullptr ? child.startup_cost : child.total_cost;
  path.total_cost = child.total_cost + path.rows * cpu_operator_cost;
  inherit_disabled_nodes(path, child);
}

Path* make_path(PlannerInfo* root, RelOptInfo& relation, const Order& order, const Filters& filters, Path* index,
                Path* plain) {
  NearestShape shape{order.distance.metric, static_cast<int>(order.side), index != nullptr, certain_limit(*root)};
  // The rows that a filter rejects are not packed, but must be read.
  constexpr double reads_per_packed_row = 4;
  if (plain != nullptr) {
    const double work = std::max(plain->rows, relation.tuples / reads_per_packed_row);
    shape.packing_work = static_cast<int>(std::min<double>(work, INT_MAX));
  }

  CustomPath* custom = makeNode(CustomPath);
  custom->methods = &path_methods;
  custom->flags = CUSTOMPATH_SUPPORT_PROJECTION;
  custom->custom_private = list_make4(
      order.expression, shape.to_list(), (NearestExpressions{order.distance.arguments, order.scale}.to_list()),
      plain != nullptr ? extract_actual_clauses(in_order_of_testing(root, filters.correlated), false) : NIL);
  Path& path = custom->path;
  path.pathtype = T_CustomScan;
  path.parent = &relation;
  path.pathtarget = relation.reltarget;
  path.pathkeys = list_make1(linitial(root->query_pathkeys));
  path.rows = relation.rows;
  path.parallel_safe = relation.consider_parallel && is_parallel_safe(root, order.expression);
  for (Path* child : {index, plain}) {
    if (child == nullptr) continue;
    custom->custom_paths = lappend(custom->custom_paths, child);
    path.parallel_safe &= child->parallel_safe;
  }
  estimate_cost(index, plain, path);
  return &path;
}

// The server's scan for an operator such as <->, which it computes before it tests any filter.
bool measures_every_row(const Path* path) {
  if (!is_ordered_by_operator(*path)) return false;
  return has_item<Node>(reinterpret_cast<const IndexPath*>(path)->indexorderbys,
                        [](Node* key) { return find_distance_call(key).has_value(); });
}

void remove_measuring_paths(PlannerInfo* root, RelOptInfo& relation, const ImpliedClauses& implied) {
  List* kept = NIL;
  for (Path* path : items_of<Path>(relation.pathlist)) {
    if (!measures_every_row(path)) kept = lappend(kept, path);
  }
  relation.pathlist = kept;
  add_unordered_paths(root, relation, implied);  // Those may have displaced them.
}

}  // namespace

void register_nearest_scan() { RegisterCustomScanMethods(&nearest_scan_methods); }

void add_nearest_paths(PlannerInfo* root, RelOptInfo& relation, const RangeTblEntry& source,
                       const ImpliedClauses& implied) {
  if (root->query_pathkeys == NIL) return;
  const bool has_own_scan = has_item<Path>(relation.pathlist, measures_every_row);
  const bool must_replace = has_own_scan && relation.baserestrict_min_security < root->qual_security_level;
  if (must_replace) remove_measuring_paths(root, relation, implied);

  const std::optional<Order> order = find_order(root, relation);
  if (!order || relation.lateral_relids != nullptr || (root->tuple_fraction <= 0 && !must_replace)) return;
  const bool may_keep_own_scan = has_own_scan && !must_replace;
  if (may_keep_own_scan && (order->distance.has_more_axes || !is_correlated(*root, order->origin()))) return;
  const Filters filters(*root, relation);
  PathTarget* columns = child_columns(root, relation, *order, filters);
  if (columns == nullptr) return;

  IndexPath* index = nullptr;
  if (planner_settings.distance_order || has_own_scan) {
    const char* name = order->distance.metric == Metric::plane ? "<#>" : "<^>";
    Node* bound = call_own_operator(name, order->operand(), order->origin(), order->distance.function);
    index = find_index_child(root, relation, implied, bound, columns);
  }
  Path* plain = is_packing_possible(*root, *order, filters, index)
                    ? find_plain_child(root, relation, source, filters.steady, columns)
                    : nullptr;
  if (plain != nullptr && !may_fit_in_memory(*plain)) plain = nullptr;
  if (plain == nullptr && (index == nullptr || may_keep_own_scan)) return;
  if (may_keep_own_scan) remove_measuring_paths(root, relation, implied);
  add_path(&relation, make_path(root, relation, *order, filters, index != nullptr ? &index->path : nullptr, plain));
}

}  // namespace spatial::pg
