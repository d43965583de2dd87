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
  // Its box is empty if that operand is NULL or empty. Nothing if it is not finite.
  std::optional<JoinKey> key() const;
  // Writes its distance to the scan tuple.
  void measure();

  // All three steps for a row that has yet to meet the correlated filters. False if one of them rejects it.
  bool filter_and_measure();

  NullableDatum distance() const { return {row_->tts_values[last_column()], row_->tts_isnull[last_column()]}; }
  void set_distance(NullableDatum distance) {
    row_->tts_values[last_column()] = distance.value;
    row_->tts_isnull[last_column()] = distance.isnull;
  }

 private:
  int last_column() const { return row_->tts_tupleDescriptor->natts - 1; }
  NullableDatum& operand() const { return call_->args[side_]; }

  PlanState& node_;
  TupleTableSlot* row_;
  Metric metric_;
  int side_;
  List* arguments_;  // Of ExprStates.
  ExprState* scale_;
  ExprState* filters_ = nullptr;
  ExprState* distance_filters_ = nullptr;  // Those that read the distance.
  FunctionCallInfo call_;
  ExprContext* run_context_;
  ExprContext* row_context_;
  bool has_null_argument_ = false;
};

}  // namespace spatial::pg
