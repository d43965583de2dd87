#include "pg/nearest/measurer.h"

#include <cfloat>

#include "curve/curve.h"
#include "pg/bridge/list.h"
#include "pg/bridge/loaded_geometry.h"
#include "pg/index/box_search.h"

extern "C" {
#include <access/sysattr.h>
#include <catalog/pg_type.h>
#include <executor/executor.h>
#include <nodes/makefuncs.h>
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

FunctionCallInfo prepare_call(const Call& call, PlanState& node) {
  // Preparing an expression has the server check that the user may call the function.
  ExecInitExpr(&makeFuncExpr(call.function, FLOAT8OID, NIL, InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL)->xpr, &node);
  auto* function = static_cast<FmgrInfo*>(palloc(sizeof(FmgrInfo)));
  fmgr_info(call.function, function);
  const auto count = static_cast<short>(list_length(call.arguments));
  auto* prepared = static_cast<FunctionCallInfo>(palloc0(SizeForFunctionCallInfo(count)));
  InitFunctionCallInfoData(*prepared, function, count, InvalidOid, nullptr, nullptr);
  return prepared;
}

std::optional<JoinKey> key_of(Datum value, Metric metric) {
  return enter([&]() -> std::optional<JoinKey> {
    if (metric == Metric::globe) return JoinKey{.box = globe::box_of(load_head_bytes(value)), .geometry = value};
    const Head head = load_head(value);
    if (!head.is_finite()) return std::nullopt;
    return JoinKey{.box = with_axes<3>(head.box()), .geometry = value};
  });
}

bool reads_column(Node* expression, int column) {
  Bitmapset* read = nullptr;
  pull_varattnos(expression, INDEX_VAR, &read);
  return bms_is_member(column + 1 - FirstLowInvalidHeapAttributeNumber, read);
}

}  // namespace

Measurer::Measurer(CustomScanState& scan, const NearestShape& shape)
    : node_(scan.ss.ps),
      row_(scan.ss.ss_ScanTupleSlot),
      metric_(shape.metric),
      side_(shape.side),
      run_context_(CreateExprContext(node_.state)),
      row_context_(CreateExprContext(node_.state)) {
  const CustomScan& plan = *castNode(CustomScan, node_.plan);
  const NearestExpressions expressions = NearestExpressions::from(plan.custom_exprs);
  arguments_ = ExecInitExprList(expressions.arguments, &node_);
  scale_ = ExecInitExpr(as_expression(expressions.scale), &node_);
  call_ = prepare_call(*as_call(distance_of(plan)), node_);
  const std::optional<DistanceCall> distance = find_distance_call(distance_of(plan));
  is_in_xy_ = distance && metric_ == Metric::plane && !distance->has_more_axes;
  row_context_->ecxt_scantuple = node_.ps_ExprContext->ecxt_scantuple = row_;

  // The filters keep their order, and the distance is computed when the first one needs it.
  List* filters = plan.scan.plan.qual;
  int early = 0;
  while (early < list_length(filters) && !reads_column(static_cast<Node*>(list_nth(filters, early)), last_column()))
    ++early;
  filters_ = ExecInitQual(list_truncate(list_copy(filters), early), &node_);
  distance_filters_ = ExecInitQual(list_copy_tail(filters, early), &node_);
}

std::optional<JoinKey> Measurer::key() const { return operand().isnull ? JoinKey{} : key_of(operand().value, metric_); }

bool Measurer::operand_depends_on(const Bitmapset* parameters) const {
  return depends_on(as_node(static_cast<ExprState*>(list_nth(arguments_, side_))->expr), parameters);
}

Origin Measurer::begin_run() {
  ResetExprContext(run_context_);
  has_null_argument_ = false;
  for (int n = 0; n < call_->nargs; ++n) {
    if (n == side_) continue;
    NullableDatum& argument = call_->args[n];
    argument.value =
        ExecEvalExprSwitchContext(static_cast<ExprState*>(list_nth(arguments_, n)), run_context_, &argument.isnull);
    has_null_argument_ |= argument.isnull;
  }
  const std::optional<JoinKey> key = has_null_argument_ ? std::nullopt : key_of(call_->args[1 - side_].value, metric_);
  if (!key) return {};
  bool is_null = false;
  return {metric_, *key, DatumGetFloat8(ExecEvalExprSwitchContext(scale_, run_context_, &is_null))};
}

void Measurer::read_operand() {
  ResetExprContext(row_context_);
  operand().value =
      ExecEvalExprSwitchContext(static_cast<ExprState*>(list_nth(arguments_, side_)), row_context_, &operand().isnull);
}

void Measurer::measure() {
  if (has_null_argument_ || operand().isnull) return set_distance({0, true});
  MemoryContext caller = MemoryContextSwitchTo(row_context_->ecxt_per_tuple_memory);
  call_->isnull = false;
  const Datum distance = FunctionCallInvoke(call_);
  MemoryContextSwitchTo(caller);
  set_distance({distance, call_->isnull});
}

bool Measurer::is_surely_beyond(double cutoff) const {
  if (!is_in_xy_ || cutoff >= DBL_MAX || operand().isnull) return false;
  constexpr double rounding = 0x1p-40;  // Far more than that of a distance to an arc.
  return enter([&] {
    const LoadedGiven shape(operand().value);
    const LoadedGiven origin(call_->args[1 - side_].value);
    if (shape.get().vertex_count() + origin.get().vertex_count() <= 2) return false;
    return !curve::is_within_distance(shape.get(), origin.get(), cutoff * (1 + rounding));
  });
}

bool Measurer::filter_and_measure(double cutoff) {
  const auto passes = [&](ExprState* filters) {
    if (filters == nullptr || ExecQualAndReset(filters, node_.ps_ExprContext)) return true;
    InstrCountFiltered1(&node_, 1);
    return false;
  };
  if (!passes(filters_)) return false;
  read_operand();
  if (is_surely_beyond(cutoff)) return false;
  measure();
  return passes(distance_filters_);
}

}  // namespace spatial::pg
