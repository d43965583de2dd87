#include "pg/nearest/children.h"

#include <utility>

#include "pg/bridge/list.h"
#include "pg/planner/expression.h"

extern "C" {
#include <optimizer/cost.h>
#include <optimizer/optimizer.h>
#include <optimizer/pathnode.h>
#include <optimizer/paths.h>
#include <optimizer/restrictinfo.h>
}

namespace spatial::pg {
namespace {

using ::Path;

// The query's first sort key, with another expression. The planner is not told of it.
List* order_by(const PlannerInfo& root, const RelOptInfo& relation, Node* expression) {
  EquivalenceMember* member = makeNode(EquivalenceMember);
  member->em_expr = as_expression(expression);
  member->em_relids = relation.relids;
  PathKey* key = shallow_copy(*linitial_node(PathKey, root.query_pathkeys));
  key->pk_eclass = makeNode(EquivalenceClass);
  key->pk_eclass->ec_members = list_make1(member);
  return list_make1(key);
}

// The same relation with other filters and columns, and with no paths or joins.
RelOptInfo* variant_of(const RelOptInfo& relation, List* filters, PathTarget* columns) {
  RelOptInfo* variant = shallow_copy(relation);
  variant->baserestrictinfo = filters;
  variant->reltarget = columns;
  variant->pathlist = variant->partial_pathlist = variant->ppilist = variant->joininfo = variant->indexlist = NIL;
  variant->has_eclass_joins = false;
  const List* left_out = list_difference_ptr(relation.baserestrictinfo, filters);
  for (const IndexOptInfo* index : items_of<IndexOptInfo>(relation.indexlist)) {
    IndexOptInfo* own = shallow_copy(*index);
    own->rel = variant;
    own->indrestrictinfo = list_difference_ptr(index->indrestrictinfo, left_out);
    variant->indexlist = lappend(variant->indexlist, own);
  }
  return variant;
}

void add_index_paths_in_order(PlannerInfo* root, RelOptInfo& relation, const ImpliedClauses& implied, List* order) {
  List* wanted = std::exchange(root->query_pathkeys, order);
  implied.add_index_paths(root, relation);
  root->query_pathkeys = wanted;
}

template <class Test>
Path* cheapest(const List* paths, const Test& is_eligible) {
  // A relation's list is in order of total cost.
  for (Path* path : items_of<Path>(paths)) {
    if (path->param_info == nullptr && is_eligible(*path)) return path;
  }
  return nullptr;
}

bool is_repeatable(const RangeTblEntry& source) {
  switch (source.rtekind) {
    case RTE_RELATION:
    case RTE_FUNCTION: return true;  // The server keeps a function's rows between runs too.
    case RTE_CTE: return !source.self_reference;
    case RTE_SUBQUERY: return !contain_volatile_functions(as_node(source.subquery));
    case RTE_VALUES: return !contain_volatile_functions(as_node(source.values_lists));
    default: return false;
  }
}

}  // namespace

IndexPath* find_index_child(PlannerInfo* root, RelOptInfo& relation, const ImpliedClauses& implied, Node* bound,
                            PathTarget* columns) {
  if (relation.indexlist == NIL || bound == nullptr) return nullptr;
  RelOptInfo* variant = variant_of(relation, relation.baserestrictinfo, columns);
  add_index_paths_in_order(root, *variant, implied, order_by(*root, relation, bound));
  Path* found = cheapest(variant->pathlist, is_ordered_by_operator);
  return found != nullptr ? castNode(IndexPath, found) : nullptr;
}

Path* find_plain_child(PlannerInfo* root, const RelOptInfo& relation, const RangeTblEntry& source, List* filters,
                       PathTarget* columns) {
  List* expressions = list_concat(extract_actual_clauses(filters, false), columns->exprs);
  if (!is_repeatable(source) || contain_volatile_functions(as_node(expressions))) return nullptr;
  RelOptInfo* variant = variant_of(relation, filters, columns);
  variant->rows = clamp_row_est(relation.tuples * clauselist_selectivity(root, filters, 0, JOIN_INNER, nullptr));
  const auto any = [](const Path& /*path*/) { return true; };
  if (source.rtekind == RTE_RELATION) {
    cost_qual_eval(&variant->baserestrictcost, filters, root);
    add_unordered_paths(root, *variant, ImpliedClauses(root, *variant));
    return cheapest(variant->pathlist, any);
  }
  // The plan of any other kind of scan takes its filters from its relation.
  Path* path = cheapest(relation.pathlist, any);
  if (path == nullptr || !(IsA(path, Path) || IsA(path, SubqueryScanPath))) return nullptr;
  path = IsA(path, Path) ? shallow_copy(*path) : &shallow_copy(*castNode(SubqueryScanPath, path))->path;
  path->parent = variant;
  path->pathtarget = columns;
  path->rows = variant->rows;
  return path;
}

bool is_ordered_by_operator(const Path& path) {
  return IsA(&path, IndexPath) && reinterpret_cast<const IndexPath&>(path).indexorderbys != NIL;
}

void add_unordered_paths(PlannerInfo* root, RelOptInfo& table, const ImpliedClauses& implied) {
  add_path(&table, create_seqscan_path(root, &table, table.lateral_relids, 0));
  add_index_paths_in_order(root, table, implied, NIL);
}

}  // namespace spatial::pg
