#include "pg/planner/selectivity.h"

#include "pg/bridge/function.h"
#include "pg/bridge/own_objects.h"
#include "pg/planner/statistics.h"

extern "C" {
#include <catalog/pg_type.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/optimizer.h>
#include <utils/lsyscache.h>
#include <utils/selfuncs.h>
}

namespace spatial::pg {
namespace {

constexpr double guess = 0.001;
constexpr double small_window = 0.0001;

// An operand, as far as the planner can know it.
struct Operand {
  const Const* constant = nullptr;
  std::optional<ColumnStatistics> statistics;
  const RelOptInfo* relation = nullptr;
  double margin = 0;  // By which ST_Expand or spatial_reach grows it.

  double row_count() const { return relation != nullptr ? std::max(relation->tuples, relation->rows) : 0; }
};

const Const* as_constant(PlannerInfo* root, Node* expression, Oid type) {
  Node* value = estimate_expression_value(root, expression);
  return IsA(value, Const) && exprType(value) == type ? castNode(Const, value) : nullptr;
}

// One that is not known counts as 0.
double estimate_distance(PlannerInfo* root, Node* expression) {
  const Const* distance = expression != nullptr ? as_constant(root, expression, FLOAT8OID) : nullptr;
  return distance != nullptr && !distance->constisnull ? std::max(0.0, DatumGetFloat8(distance->constvalue)) : 0;
}

bool is_expansion(const Condition& condition, Node* expression) {
  if (!is_funcclause(expression) || list_length(castNode(FuncExpr, expression)->args) < 2) return false;
  const Oid function = castNode(FuncExpr, expression)->funcid;
  return is_own_function(function, "st_expand", condition.function) ||
         is_own_function(function, "spatial_reach", condition.function) ||
         is_own_function(function, "spatial_reach_3d", condition.function);
}

Operand examine(PlannerInfo* root, const Condition& condition, Node* expression) {
  Operand operand;
  if (condition.is_planar) operand.constant = as_constant(root, expression, condition.operand_type);
  if (operand.constant != nullptr) return operand;

  VariableStatData variable;
  examine_variable(root, expression, 0, &variable);
  operand.relation = variable.rel;
  // Those of geography are in degrees, whereas its distances are in metres.
  if (condition.is_planar && statistic_proc_security_check(&variable, condition.function)) {
    operand.statistics = ColumnStatistics::read(variable.statsTuple);
  }
  ReleaseVariableStats(variable);

  if (!operand.statistics && is_expansion(condition, expression)) {
    check_stack_depth();
    List* arguments = castNode(FuncExpr, expression)->args;
    operand = examine(root, condition, static_cast<Node*>(linitial(arguments)));
    operand.margin += estimate_distance(root, static_cast<Node*>(lsecond(arguments)));
  }
  return operand;
}

struct Estimate {
  Estimate(PlannerInfo* root, const Condition& condition)
      : first(examine(root, condition, condition.operands[0])),
        second(examine(root, condition, condition.operands[1])),
        question{condition.predicate->boxes, condition.predicate->tests_shapes(),
                 estimate_distance(root, condition.radius) + first.margin + second.margin} {
    if (first.statistics) return;
    std::swap(first, second);
    question.boxes = commuted(question.boxes);
  }

  Operand first;  // The one with statistics, if only one has them.
  Operand second;
  Question question;
};

double chance_against(const Question& question, const ColumnStatistics& column, const Const& constant) {
  if (constant.constisnull) return 0;
  const LoadedGeometry value(constant.constvalue);
  // Cut down to where the rows are, a vast window keeps the precision of its edges.
  const Box window = widen(value.get().box()).intersection(widen(reach_of(column.summary.extent, question.radius)));
  if (window.is_empty()) return 0;
  const Footprint footprint{round_outward(window), question.needs_contact ? fill_of(value.get()) : 1};
  const Bucket bucket = Bucket::of({&footprint, 1}, 1);
  return chance(question, column.buckets, {&bucket, 1});
}

// An unknown value that rows must contain or equal is taken to find one. Any other is taken to be like the column's
// own, or a small window if they are points.
double chance_against_unknown(const Question& question, const Operand& column) {
  if (question.boxes == BoxRelation::contains || question.boxes == BoxRelation::same)
    return 1 / std::max(column.row_count(), 1.0);
  const auto& [summary, buckets] = *column.statistics;
  return question.radius > 0 ? chance(question, buckets, buckets)
                             : std::max<double>(summary.chance_of_overlap, small_window);
}

double chance_of_pair(const Estimate& estimate) {
  const auto& [first, second, question] = estimate;
  if (!first.statistics || !second.statistics) {
    // As when points are joined to the areas that they lie in, each row of the larger side finds one of the smaller.
    return 1 / std::max<double>(std::min(first.row_count(), second.row_count()), DEFAULT_NUM_DISTINCT);
  }
  const ColumnStatistics& a = *first.statistics;
  const ColumnStatistics& b = *second.statistics;
  // Buckets cannot tell that rows coincide, as they do in a self-join.
  const bool may_coincide = a.summary.extent.intersects(b.summary.extent);
  const double least = may_coincide ? 1 / std::max({first.row_count(), second.row_count(), 1.0}) : 0;
  return std::max(chance(question, a.buckets, b.buckets), least);
}

// Damaged statistics could give anything, even NaN.
double as_probability(double number) { return number > 0 ? std::min(number, 1.0) : 0; }

std::optional<Condition> operator_condition(FunctionCallInfo fcinfo) {
  return find_condition(get_opcode(PG_GETARG_OID(1)), pointer_from<List>(PG_GETARG_DATUM(2)));
}

}  // namespace

double filter_selectivity(PlannerInfo* root, const std::optional<Condition>& condition, int relation) {
  if (!condition) return guess;
  const Estimate estimate(root, *condition);
  const auto& [column, other, question] = estimate;
  const bool is_across_relations = relation != 0 && column.relation != nullptr && other.relation != nullptr;
  if (is_across_relations && column.relation != other.relation) return as_probability(chance_of_pair(estimate));
  if (!column.statistics) return guess;
  if (column.relation == other.relation) return DEFAULT_INEQ_SEL;
  if (other.constant == nullptr) return as_probability(chance_against_unknown(question, column));
  return as_probability(
      enter([&] { return chance_against(estimate.question, *estimate.first.statistics, *estimate.second.constant); }));
}

double join_selectivity(PlannerInfo* root, const std::optional<Condition>& condition, const SpecialJoinInfo* join) {
  if (!condition) return guess;
  const Estimate estimate(root, *condition);
  const double of_pair = as_probability(chance_of_pair(estimate));
  if (join == nullptr || (join->jointype != JOIN_SEMI && join->jointype != JOIN_ANTI)) return of_pair;
  for (const RelOptInfo* relation : {estimate.first.relation, estimate.second.relation}) {
    if (relation != nullptr && bms_is_subset(relation->relids, join->syn_righthand)) {
      return -std::expm1(-of_pair * relation->rows);
    }
  }
  return 0.5;
}

double average_size(PlannerInfo* root, const Condition& condition, std::size_t operand) {
  const std::optional<ColumnStatistics> statistics = examine(root, condition, condition.operands[operand]).statistics;
  return statistics ? statistics->summary.average_size : 0;
}

SERVER_FUNCTION(spatial_filter_selectivity) {
  auto* root = pointer_from<PlannerInfo>(PG_GETARG_DATUM(0));
  PG_RETURN_FLOAT8(filter_selectivity(root, operator_condition(fcinfo), PG_GETARG_INT32(3)));
}

SERVER_FUNCTION(spatial_join_selectivity) {
  auto* root = pointer_from<PlannerInfo>(PG_GETARG_DATUM(0));
  const auto* join = pointer_from<SpecialJoinInfo>(PG_GETARG_DATUM(4));
  PG_RETURN_FLOAT8(join_selectivity(root, operator_condition(fcinfo), join));
}

}  // namespace spatial::pg
