#include "pg/planner/selectivity.h"

#include "globe/spheroid.h"
#include "kernel/sphere.h"
#include "pg/bridge/function.h"
#include "pg/bridge/own_objects.h"
#include "pg/planner/barrier.h"
#include "pg/planner/operand_values.h"
#include "pg/planner/statistics.h"

extern "C" {
#include <common/hashfn.h>
#include <nodes/nodeFuncs.h>
#include <utils/lsyscache.h>
#include <utils/selfuncs.h>
}

namespace spatial::pg {
namespace {

// The part of the rows that a condition keeps where there are no statistics, as the server's contsel() guesses.
constexpr double guess = 0.001;
// The least part that a window of unknown size is taken to hold.
constexpr double small_window = 0.0001;

// An operand, as far as the planner can know it.
struct Operand {
  const Const* constant = nullptr;
  std::optional<ColumnStatistics> statistics;
  const RelOptInfo* relation = nullptr;
  double margin = 0;  // By which ST_Expand or spatial_reach grows it, in the units of the statistics.

  double row_count() const { return relation != nullptr ? std::max(relation->tuples, relation->rows) : 0; }
};

// The statistics of geography are in degrees, and its distances in metres.
double in_units_of_statistics(double distance, bool is_planar) {
  return is_planar ? distance : distance / (globe::Spheroid::wgs84().mean_radius() * radians_per_degree);
}

bool is_geography(const Condition& condition, const Node* expression) {
  return exprType(expression) == own_type("geography", condition.function);
}

bool is_spatial(const Condition& condition, const Node* expression) {
  return exprType(expression) == own_type("geometry", condition.function) || is_geography(condition, expression);
}

// The arguments of a call of one of these functions of ours on a geometry or geography, or else none.
List* arguments_if_call(const Condition& condition, Node* expression, std::initializer_list<std::string_view> names) {
  if (!is_funcclause(expression)) return NIL;
  const FuncExpr* call = castNode(FuncExpr, expression);
  const auto is_called = [&](std::string_view name) { return is_own_function(call->funcid, name, condition.function); };
  const bool is_found = call->args != NIL && std::ranges::any_of(names, is_called) &&
                        is_spatial(condition, static_cast<Node*>(linitial(call->args)));
  return is_found ? call->args : NIL;
}

Operand examine(PlannerInfo* root, const Condition& condition, Node* expression) {
  check_stack_depth();
  List* expanded = arguments_if_call(condition, expression, {"st_expand", "spatial_reach", "spatial_reach_3d"});
  Operand operand;
  // The reach of a geography has only a geocentric box, which says less than the value and the distance do.
  if (is_spatial(condition, expression) && (expanded == NIL || !is_geography(condition, expression))) {
    operand.constant = as_constant(root, expression, exprType(expression));
  }
  if (operand.constant != nullptr) return operand;

  VariableStatData variable;
  examine_variable(root, expression, 0, &variable);
  operand.relation = variable.rel;
  // Even a leakproof operator gets no statistics of rows that are hidden from the user.
  if (variable.acl_ok) {
    operand.statistics = ColumnStatistics::read(variable.statsTuple);
  }
  ReleaseVariableStats(variable);
  if (operand.statistics) return operand;

  if (list_length(expanded) >= 2) {
    operand = examine(root, condition, static_cast<Node*>(linitial(expanded)));
    const double distance = estimate_distance(root, static_cast<Node*>(lsecond(expanded)));
    operand.margin += in_units_of_statistics(distance, !is_geography(condition, expression));
  } else if (List* converted = arguments_if_call(condition, expression,
                                                 {"geography", "geometry", "st_setsrid", "spatial_geodetic"})) {
    operand = examine(root, condition, static_cast<Node*>(linitial(converted)));  // These keep the coordinates.
  }
  return operand;
}

struct Estimate {
  Estimate(PlannerInfo* root, const Condition& condition)
      : first(examine(root, condition, condition.operands[0])),
        second(examine(root, condition, condition.operands[1])),
        question{condition.predicate->boxes, condition.predicate->tests_shapes(),
                 in_units_of_statistics(estimate_distance(root, condition.radius), condition.is_planar) + first.margin +
                     second.margin,
                 !condition.is_planar} {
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
  Footprint footprint = footprint_of(LoadedGeometry(constant.constvalue).get());
  if (!question.is_on_globe) {
    // Cut down to where the rows are, a vast window keeps the precision of its edges.
    const Box inhabited = widen(reach_of(column.summary.extent, question.radius));
    footprint.box = round_outward(widen(footprint.box).intersection(inhabited));
  }
  if (footprint.box.is_empty()) return 0;
  const Bucket bucket = Bucket::of({&footprint, 1}, 1);
  return chance(question, column.buckets, {&bucket, 1});
}

// One plan asks this of the same two columns several times, and where many buckets overlap it takes milliseconds. The
// answers are kept under a hash of all that they depend on, so none goes stale.
double chance_of_columns(const Question& question, std::span<const Bucket> a, std::span<const Bucket> b) {
  static std::array<std::pair<uint64, double>, 16> known;
  const std::array terms{question.radius, static_cast<double>(question.boxes), question.needs_contact ? 1.0 : 0.0,
                         question.is_on_globe ? 1.0 : 0.0};
  uint64 hash = 0;
  for (const auto bytes : {std::as_bytes(std::span<const double>(terms)), std::as_bytes(a), std::as_bytes(b)}) {
    hash =
        hash_bytes_extended(reinterpret_cast<const unsigned char*>(bytes.data()), static_cast<int>(bytes.size()), hash);
  }
  auto& entry = known[hash % known.size()];
  if (entry.first != hash) entry = {hash, chance(question, a, b)};
  return entry.second;
}

// An unknown value that rows must contain or equal is taken to find one. Any other is taken to be like the column's
// own, or a small window if they are points.
double chance_against_unknown(const Question& question, const Operand& column) {
  if (question.boxes == BoxRelation::contains || question.boxes == BoxRelation::same)
    return 1 / std::max(column.row_count(), 1.0);
  const auto& [summary, buckets] = *column.statistics;
  return question.radius > 0 ? chance_of_columns(question, buckets, buckets)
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
  return std::max(chance_of_columns(question, a.buckets, b.buckets), least);
}

// Damaged statistics could give anything, even NaN.
double as_probability(double number) { return number > 0 ? std::min(number, 1.0) : 0; }

std::optional<Condition> operator_condition(FunctionCallInfo fcinfo) {
  if (is_at_barrier(PG_GET_COLLATION())) return std::nullopt;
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
      // The chance of at least one match, if their number has a Poisson distribution.
      return -std::expm1(-of_pair * relation->rows);
    }
  }
  return 0.5;  // Nothing is known of the other side.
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
