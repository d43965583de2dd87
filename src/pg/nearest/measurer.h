// The distance function and the filters of a nearest scan, at work on its scan tuple.
#pragma once

#include "pg/nearest/origin.h"
#include "pg/nearest/plan.h"

namespace spatial::pg {

// Its methods raise server errors and never throw.
class Measurer {
 public:
  Measurer(CustomScanState& scan, const NearestShape& shape);

  // Computes the arguments that hold for a whole run.
  Origin begin_run();

  // Computes the operand of the row in the scan tuple. It lasts until the next call.
  void read_operand();
  // Whether a change in these parameters can change a row's operand.
  bool operand_depends_on(const Bitmapset* parameters) const;
  // Its box is empty if the operand in hand is NULL or empty. Nothing if it is not finite.
  std::optional<JoinKey> key() const;
  // Writes its distance to the scan tuple.
  void measure();

  // All three steps for a row that has yet to meet the correlated filters. False if one of them rejects it, and
  // perhaps if it is further than `cutoff`, which for a shape is much quicker to learn than its distance.
  bool filter_and_measure(double cutoff = infinity);

  NullableDatum distance() const { return {row_->tts_values[last_column()], row_->tts_isnull[last_column()]}; }
  void set_distance(NullableDatum distance) {
    row_->tts_values[last_column()] = distance.value;
    row_->tts_isnull[last_column()] = distance.isnull;
  }

 private:
  int last_column() const { return row_->tts_tupleDescriptor->natts - 1; }
  NullableDatum& operand() const { return call_->args[side_]; }
  bool is_surely_beyond(double cutoff) const;

  PlanState& node_;
  TupleTableSlot* row_;
  Metric metric_;
  int side_;
  bool is_in_xy_ = false;  // Whether the distance is that in the plane, and no other axis counts.
  List* arguments_;        // Of ExprStates.
  ExprState* scale_;
  ExprState* filters_ = nullptr;
  ExprState* distance_filters_ = nullptr;  // Those that read the distance.
  FunctionCallInfo call_;
  ExprContext* run_context_;
  ExprContext* row_context_;
  bool has_null_argument_ = false;
};

}  // namespace spatial::pg
