#include "pg/join/execution.h"

#include "kernel/memory_limit.h"
#include "pg/bridge/argument.h"

extern "C" {
#include <access/sysattr.h>
#include <catalog/pg_type.h>
#include <executor/nodeHash.h>
#include <nodes/makefuncs.h>
#include <optimizer/clauses.h>
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

ExprState* prepare(Node* expression, PlanState* join) {
  return ExecInitExpr(reinterpret_cast<Expr*>(expression), join);
}

Condition checked_condition(Node* clause, PlanState* join) {
  const std::optional<Condition> condition = find_condition(clause);
  if (!condition) elog(ERROR, "the spatial join's condition is no longer a spatial predicate");
  // The join calls the engine itself. Preparing a call has the server check that the user may make it.
  ExecInitExpr(&makeFuncExpr(condition->function, BOOLOID, NIL, InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL)->xpr,
               join);
  return *condition;
}

Vector<int> used_packed_columns(const JoinSetup& setup) {
  Vector<int> columns;
  for (int column = setup.first_packed_column; column < setup.pair->tts_nvalid; ++column) {
    if (bms_is_member(column + 1 - FirstLowInvalidHeapAttributeNumber, setup.used_columns)) columns.push_back(column);
  }
  return columns;
}

}  // namespace

KeyMaker::KeyMaker(List* guards, Node* geometry, Node* radius, PlanState* join)
    : expressions_(list_make3(guards, geometry, radius)),
      guards_(ExecInitQual(guards, join)),
      geometry_(prepare(geometry, join)),
      radius_(prepare(radius, join)),
      context_(CreateExprContext(join->state)) {
  context_->ecxt_scantuple = join->ps_ExprContext->ecxt_scantuple;
}

std::optional<JoinKey> KeyMaker::make() const {
  ResetExprContext(context_);
  if (!ExecQual(guards_, context_)) return std::nullopt;
  bool is_null = false;
  JoinKey key;
  key.geometry = ExecEvalExprSwitchContext(geometry_, context_, &is_null);
  if (is_null) return std::nullopt;
  key.box = enter([&] { return load_head(key.geometry).box(); });
  if (radius_ == nullptr) return key;
  key.radius = DatumGetFloat8(ExecEvalExprSwitchContext(radius_, context_, &is_null));
  if (is_null) return std::nullopt;
  key.box = reach_of(key.box, key.radius);
  return key;
}

bool KeyMaker::depends_on(const Bitmapset* parameters) const {
  if (bms_is_empty(parameters)) return false;
  if (contain_subplans(reinterpret_cast<Node*>(expressions_))) return true;
  Bitmapset* used = pull_paramids(reinterpret_cast<Expr*>(expressions_));
  const bool depends = bms_overlap(used, parameters);
  bms_free(used);
  return depends;
}

JoinSetup::JoinSetup(CustomScanState& scan, const CustomScan& plan, const JoinClauses& clauses)
    : node(scan.ss.ps),
      shape(JoinShape::from(JoinPrivate::from(plan).shape)),
      condition(checked_condition(clauses.spatial, &node)),
      streamed_plan(outerPlanState(&scan)),
      packed_plan(innerPlanState(&scan)),
      pair(node.ps_ExprContext->ecxt_scantuple = ExecStoreAllNullTuple(scan.ss.ss_ScanTupleSlot)),
      first_packed_column(ExecGetResultType(streamed_plan)->natts),
      streamed_keys(clauses.streamed_guards, condition.operands[1 - shape.packed_operand],
                    shape.packs_radius ? nullptr : condition.radius, &node),
      packed_keys(clauses.packed_guards, condition.operands[shape.packed_operand],
                  shape.packs_radius ? condition.radius : nullptr, &node),
      before(ExecInitQual(clauses.before, &node)),
      after(ExecInitQual(clauses.after, &node)) {
  List* readers = list_make4(plan.scan.plan.targetlist, plan.scan.plan.qual, clauses.before, clauses.after);
  pull_varattnos(reinterpret_cast<Node*>(readers), INDEX_VAR, &used_columns);
  // The scan tuple lives on from row to row, so it must never be the one handed to the parent.
  if (node.ps_ProjInfo == nullptr) ExecAssignProjectionInfo(&node, nullptr);
}

JoinExecution::JoinExecution(const JoinSetup& setup)
    : JoinSetup(setup),
      packed_(used_packed_columns(setup), condition.predicate->test != nullptr,
              std::min(get_hash_memory_limit(), memory_limit() / 2) - StreamedRows::memory_needed),
      streamed_(streamed_plan, shape.follows_streamed_rows()) {}

TupleTableSlot* JoinExecution::next() {
  while (true) {
    switch (phase_) {
      case Phase::starting:
        if (!(shape.packs_left && shape.keeps_unmatched()) && streamed_.is_empty()) {
          phase_ = Phase::done;
          break;
        }
        [[fallthrough]];
      case Phase::packing:
        if (!is_last_batch_) pack_batch();  // A restart may have kept the only batch.
        begin_pass();
        break;
      case Phase::streaming:
        if (TupleTableSlot* result = next_of_pass()) return result;
        position_ = 0;
        phase_ = Phase::sweeping;
        break;
      case Phase::sweeping:
        if (TupleTableSlot* result = next_unmatched_packed()) return result;
        phase_ = is_last_batch_ ? Phase::done : Phase::packing;
        break;
      case Phase::done: return nullptr;
    }
  }
}

void JoinExecution::restart() {
  // A child whose parameters have changed restarts by itself when it is next read.
  streamed_.reset();
  if (streamed_plan->chgParam == nullptr) ExecReScan(streamed_plan);
  phase_ = Phase::starting;

  const bool has_whole_side = batch_number_ == 1 && is_last_batch_;
  if (has_whole_side && packed_plan->chgParam == nullptr && !packed_keys.depends_on(node.chgParam)) {
    if (!shape.follows_packed_rows()) return;
    for (PackedRows::Row* row : packed_.rows()) row->is_matched = false;
    return;
  }
  if (packed_plan->chgParam == nullptr) ExecReScan(packed_plan);
  batch_number_ = 0;
  is_last_batch_ = false;
}

void JoinExecution::pack_batch() {
  packed_.clear();
  while (!packed_.is_full()) {
    TupleTableSlot* row = ExecProcNode(packed_plan);
    is_last_batch_ = TupIsNull(row);
    if (is_last_batch_) break;
    slot_getallattrs(row);
    put_in_pair(row, first_packed_column, pair->tts_nvalid - first_packed_column);
    const std::optional<JoinKey> key = packed_keys.make();
    if (key || shape.follows_packed_rows()) enter([&] { packed_.add(*pair, key); });
  }
  enter([&] { packed_.build_tree(); });
  most_batches_ = std::max(most_batches_, ++batch_number_);
  peak_memory_ = std::max(peak_memory_, packed_.memory_used());
}

void JoinExecution::begin_pass() {
  const bool is_pointless = packed_.rows().empty() && (shape.packs_left || !shape.keeps_unmatched());
  phase_ = is_pointless ? Phase::done : Phase::streaming;
  if (is_pointless) return;
  streamed_.begin_pass(is_last_batch_);
  has_streamed_row_ = false;
}

// No row is one of NULLs.
void JoinExecution::put_in_pair(const TupleTableSlot* row, int first_column, int column_count) {
  for (int n = 0; n < column_count; ++n) {
    pair->tts_values[first_column + n] = row != nullptr ? row->tts_values[n] : 0;
    pair->tts_isnull[first_column + n] = row == nullptr || row->tts_isnull[n];
  }
}

bool JoinExecution::probe_with_next_row() {
  CHECK_FOR_INTERRUPTS();
  streamed_geometry_.reset();
  candidates_.clear();
  position_ = 0;
  const TupleTableSlot* row = streamed_.next();
  if (row == nullptr) return false;
  put_in_pair(row, 0, first_packed_column);
  const bool is_settled = shape.needs_one_match() && streamed_.is_matched();
  if (is_settled || packed_.rows().empty()) return true;
  if (const std::optional<JoinKey> key = streamed_keys.make()) {
    streamed_key_ = *key;
    enter([&] { packed_.search(condition.boxes_seen_from(shape.packed_operand), key->box, candidates_); });
  }
  return true;
}

bool JoinExecution::matches(const PackedRows::Row& row) {
  CHECK_FOR_INTERRUPTS();
  const auto passes = [&](ExprState* clauses) {
    if (clauses == nullptr) return true;
    packed_.copy_columns(&row, *pair);
    if (ExecQualAndReset(clauses, node.ps_ExprContext)) return true;
    InstrCountFiltered2(&node, 1);
    return false;
  };
  const auto test_geometries = [&] {
    if (!streamed_geometry_) streamed_geometry_.emplace(streamed_key_.geometry);
    const Given packed = row.view();
    const Given& first = shape.packed_operand == 0 ? packed : streamed_geometry_->get();
    const Given& second = shape.packed_operand == 0 ? streamed_geometry_->get() : packed;
    if (condition.predicate->checks_srids) {
      CommonSrid common;
      common.check(first.srid());
      common.check(second.srid());
    }
    return condition.predicate->test(first, second, shape.packs_radius ? row.radius : streamed_key_.radius);
  };
  return passes(before) && (condition.predicate->test == nullptr || enter(test_geometries)) && passes(after);
}

TupleTableSlot* JoinExecution::next_of_pass() {
  while (has_streamed_row_ || probe_with_next_row()) {
    has_streamed_row_ = true;
    while (position_ < candidates_.size()) {
      PackedRows::Row& row = *candidates_[position_++];
      if ((shape.needs_one_match() && row.is_matched) || !matches(row)) continue;
      if (shape.follows_packed_rows()) row.is_matched = true;
      if (shape.follows_streamed_rows()) streamed_.set_matched();
      if (shape.needs_one_match() && !shape.packs_left) position_ = candidates_.size();
      if (shape.type == JOIN_ANTI) continue;
      if (TupleTableSlot* result = result_for(&row)) return result;
    }
    has_streamed_row_ = false;
    if (!shape.keeps_unmatched() || shape.packs_left || !is_last_batch_ || streamed_.is_matched()) continue;
    if (TupleTableSlot* result = result_for(nullptr)) return result;
  }
  return nullptr;
}

TupleTableSlot* JoinExecution::next_unmatched_packed() {
  if (!shape.keeps_unmatched() || !shape.packs_left) return nullptr;
  put_in_pair(nullptr, 0, first_packed_column);
  while (position_ < packed_.rows().size()) {
    CHECK_FOR_INTERRUPTS();
    const PackedRows::Row* row = packed_.rows()[position_++];
    if (row->is_matched) continue;
    if (TupleTableSlot* result = result_for(row)) return result;
  }
  return nullptr;
}

// Null if the join's filters drop it.
TupleTableSlot* JoinExecution::result_for(const PackedRows::Row* row) {
  packed_.copy_columns(row, *pair);
  ResetExprContext(node.ps_ExprContext);
  if (ExecQual(node.qual, node.ps_ExprContext)) return ExecProject(node.ps_ProjInfo);
  InstrCountFiltered1(&node, 1);
  return nullptr;
}

}  // namespace spatial::pg
