#include "pg/join/option.h"

#include "pg/join/execution.h"
#include "pg/planner/selectivity.h"

extern "C" {
#include <optimizer/cost.h>
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

using ::Path;  // The server's, not a geometry's.

// In units of cpu_operator_cost.
constexpr double packing_cost = 12;    // For each packed row.
constexpr double probing_cost = 0.25;  // For each streamed row and each doubling of the packed ones.
constexpr double rereading_cost = 4;   // For each streamed row and batch, if there are several.
constexpr double hashing_cost = 2;     // For each row of either side and each equality.

double count_batches(PlannerInfo* root, const JoinOption& option, const Path& packed) {
  double row_size = PackedRows::row_overhead + packed.pathtarget->width;
  if (option.refinement().tests_geometries()) {
    row_size += average_size(root, option.condition, option.shape.packed_operand);
  }
  return std::ceil(std::max(packed.rows, 1.0) * row_size /
                   static_cast<double>(PackedRows::room_within(packing_memory())));
}

// The part of all pairs that pass these clauses, whatever the type of join.
double pair_selectivity(PlannerInfo* root, const JoinOption& option, List* restrictions) {
  SpecialJoinInfo* inner = makeNode(SpecialJoinInfo);
  inner->jointype = JOIN_INNER;
  inner->min_lefthand = inner->syn_lefthand = option.streamed->relids;
  inner->min_righthand = inner->syn_righthand = option.packed->relids;
  return clauselist_selectivity(root, restrictions, 0, JOIN_INNER, inner);
}

double count_candidates(PlannerInfo* root, const JoinOption& option, const Path& streamed, const Path& packed) {
  const double pairs = streamed.rows * packed.rows * join_selectivity(root, option.condition, nullptr) *
                       pair_selectivity(root, option, option.equalities);
  if (!option.shape.needs_one_match()) return pairs;
  // A row is done with at its first match, and about every other candidate passes the spatial test.
  List* others = list_delete_ptr(list_difference_ptr(option.join_clauses, option.equalities), option.spatial);
  const double passing = pair_selectivity(root, option, others) / 2;
  const double rows = (option.shape.packs_left ? packed : streamed).rows;
  return pairs * passing > rows ? rows / passing : pairs;
}

}  // namespace

void estimate_cost(PlannerInfo* root, const JoinOption& option, const ::Path& streamed, const ::Path& packed,
                   ::Path& path) {
  QualCost of_clauses;
  QualCost of_filters;
  QualCost of_packed_key;
  QualCost of_streamed_key;
  cost_qual_eval(&of_clauses, option.join_clauses, root);
  cost_qual_eval(&of_filters, option.filters, root);
  cost_qual_eval_node(&of_packed_key, option.condition.operands[option.shape.packed_operand], root);
  cost_qual_eval_node(&of_streamed_key, option.condition.operands[1 - option.shape.packed_operand], root);

  const double batches = count_batches(root, option, packed);
  const bool is_partitioned = option.equalities != NIL && batches > batches_before_partitioning;
  // Writing the partitions costs about as much as a pass, and they take one more.
  const double passes = is_partitioned ? batches_before_partitioning + 2 : batches;
  const double hashing = hashing_cost * list_length(option.equalities);
  const double probing = hashing + probing_cost * std::log2(2 + packed.rows / batches);
  const Cost packing =
      packed.total_cost + packed.rows * ((hashing + packing_cost) * cpu_operator_cost + of_packed_key.per_tuple);
  Cost pass = streamed.rows * (probing * cpu_operator_cost + of_streamed_key.per_tuple);
  const auto rereading = [](const Path& side) {
    return side.rows * (rereading_cost * cpu_operator_cost + seq_page_cost * side.pathtarget->width / BLCKSZ);
  };
  if (batches > 1) pass += rereading(streamed);
  const Cost partitioning = is_partitioned ? 2 * rereading(packed) : 0;
  Cost each_candidate = of_clauses.per_tuple;
  // The keys are not computed again for each pair.
  if (!option.refinement().is_left_to_server()) each_candidate -= of_packed_key.per_tuple + of_streamed_key.per_tuple;
  const Cost each_result = cpu_tuple_cost + of_filters.per_tuple + path.pathtarget->cost.per_tuple;

  path.startup_cost =
      streamed.startup_cost + packing + of_clauses.startup + of_filters.startup + path.pathtarget->cost.startup;
  path.total_cost = path.startup_cost + (streamed.total_cost - streamed.startup_cost) + passes * pass + partitioning +
                    count_candidates(root, option, streamed, packed) * each_candidate + path.rows * each_result;
}

}  // namespace spatial::pg
