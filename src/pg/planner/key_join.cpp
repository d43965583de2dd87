#include "pg/planner/key_join.h"

#include "pg/bridge/list.h"

extern "C" {
#include <nodes/nodeFuncs.h>
#include <utils/selfuncs.h>
}

namespace spatial::pg {
namespace {

// So many tests of a distance take about as long as a few probes of an index.
constexpr double most_rows_per_key = 100;

// This relation's operands of the equalities that join it to the others. Those of inner joins are in equivalence
// classes.
List* join_keys(const PlannerInfo& root, const RelOptInfo& relation, Relids others) {
  List* keys = NIL;
  for (const EquivalenceClass* equals : items_of<EquivalenceClass>(root.eq_classes)) {
    if (equals->ec_has_volatile || !bms_overlap(equals->ec_relids, others)) continue;
    for (const EquivalenceMember* member : items_of<EquivalenceMember>(equals->ec_members)) {
      if (bms_equal(member->em_relids, relation.relids)) keys = lappend(keys, member->em_expr);
    }
  }
  for (const RestrictInfo* equality : items_of<RestrictInfo>(relation.joininfo)) {
    if (!OidIsValid(equality->hashjoinoperator) || !bms_overlap(equality->clause_relids, others)) continue;
    if (bms_equal(equality->left_relids, relation.relids)) keys = lappend(keys, get_leftop(equality->clause));
    if (bms_equal(equality->right_relids, relation.relids)) keys = lappend(keys, get_rightop(equality->clause));
  }
  return keys;
}

}  // namespace

bool is_joined_on_key(PlannerInfo* root, const RelOptInfo& relation, const RestrictInfo& clause) {
  List* keys = join_keys(*root, relation, bms_difference(clause.clause_relids, relation.relids));
  for (Node* key : items_of<Node>(keys)) {
    VariableStatData variable;
    examine_variable(root, key, 0, &variable);
    bool is_guess = false;
    const double values = get_variable_numdistinct(&variable, &is_guess);
    ReleaseVariableStats(variable);
    if (!is_guess && relation.tuples <= values * most_rows_per_key) return true;
  }
  return false;
}

}  // namespace spatial::pg
