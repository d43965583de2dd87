#include "pg/join/execution.h"

#include "kernel/memory_limit.h"
#include "pg/bridge/argument.h"

extern "C" {
#include <access/sysattr.h>
#include <catalog/pg_type.h>
#include <executor/nodeHash.h>
#include <nodes/makefuncs.h>
#include <optimizer/optimizer.h>
}

namespace spatial::pg {
namespace {

// The rows in the first batch of a join that starts early. They take about a millisecond to pack. Geography is often
// cast for each row, which takes far longer than packing it.
constexpr std::size_t early_batch_size(bool is_planar) { return is_planar ? 4096 : 512; }

// The buffers of the partitions' files may take as much as the packed side does, or this if it is more.
constexpr std::size_t least_file_memory = std::size_t{1} << 20;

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

KeyTree::Options tree_options(const JoinSetup& setup) {
  return {.is_planar = setup.condition.is_planar,
          .relation = setup.condition.boxes_seen_from(setup.shape.packed_operand),
          .is_hashed = setup.is_hashed,
          .is_nearest_first = setup.shape.needs_one_match() && !setup.shape.packs_left};
}

}  // namespace

std::size_t packing_memory() {
  return std::min(get_hash_memory_limit(), memory_limit() / 2) - StreamedRows::memory_needed;
}

JoinSetup::JoinSetup(CustomScanState& scan, const CustomScan& plan, const JoinClauses& clauses)
    : node(scan.ss.ps),
      shape(JoinShape::from(JoinPrivate::from(plan).shape)),
      condition(checked_condition(clauses.spatial, &node)),
      refinement(clauses.spatial, condition),
      is_hashed(clauses.packed_hashes != NIL),
      streamed_plan(outerPlanState(&scan)),
      packed_plan(innerPlanState(&scan)),
      pair(node.ps_ExprContext->ecxt_scantuple = ExecStoreAllNullTuple(scan.ss.ss_ScanTupleSlot)),
      first_packed_column(ExecGetResultType(streamed_plan)->natts),
      streamed_keys({clauses.streamed_guards, clauses.streamed_hashes, condition.operands[1 - shape.packed_operand],
                     shape.packs_radius ? nullptr : condition.radius},
                    condition.is_planar, &node),
      packed_keys({clauses.packed_guards, clauses.packed_hashes, condition.operands[shape.packed_operand],
                   shape.packs_radius ? condition.radius : nullptr},
                  condition.is_planar, &node),
      before(ExecInitQual(clauses.before, &node)) {
  List* last = refinement.is_left_to_server() ? lcons(clauses.spatial, list_copy(clauses.after)) : clauses.after;
  after = ExecInitQual(last, &node);
  List* readers = list_make4(plan.scan.plan.targetlist, plan.scan.plan.qual, clauses.before, last);
  pull_varattnos(reinterpret_cast<Node*>(readers), INDEX_VAR, &used_columns);
  // The scan tuple lives on from row to row, so it must never be the one handed to the parent.
  if (node.ps_ProjInfo == nullptr) ExecAssignProjectionInfo(&node, nullptr);
}

JoinExecution::JoinExecution(const JoinSetup& setup)
    : JoinSetup(setup),
      packed_source_(packed_plan),
      packed_(used_packed_columns(setup), refinement.tests_geometries(), tree_options(setup), packing_memory()),
      streamed_(streamed_plan, shape.follows_streamed_rows()) {}

TupleTableSlot* JoinExecution::next() {
  while (true) {
    switch (phase_) {
      case Phase::starting:
        if (!(shape.packs_left && shape.keeps_unmatched()) && streamed_.is_empty()) {
          phase_ = Phase::moving_on;
          break;
        }
        [[fallthrough]];
      case Phase::packing:
        if (!is_last_batch_) pack_batch();  // A restart may have kept the only batch.
        begin_pass();
        break;
      case Phase::streaming:
        if (TupleTableSlot* result = next_of_pass()) return result;
        swept_count_ = 0;
        phase_ = Phase::sweeping;
        break;
      case Phase::sweeping:
        if (TupleTableSlot* result = next_unmatched_packed()) return result;
        phase_ = is_last_batch_ ? Phase::moving_on : Phase::packing;
        if (!is_last_batch_ && is_hashed && batch_number_ == batches_before_partitioning) partition_the_rest();
        break;
      case Phase::moving_on: phase_ = take_next_partition() ? Phase::starting : Phase::done; break;
      case Phase::done: return nullptr;
    }
  }
}

void JoinExecution::finish() {
  streamed_.reset();
  packed_source_.read_from(nullptr);
  for (Partition& partition : partitions_) {
    partition.streamed.close();
    partition.packed.close();
  }
  partitions_.clear();
  partitions_taken_ = 0;
}

void JoinExecution::restart() {
  finish();
  // A child whose parameters have changed restarts by itself when it is next read.
  if (streamed_plan->chgParam == nullptr) ExecReScan(streamed_plan);
  phase_ = Phase::starting;

  const bool has_whole_side = batch_number_ == 1 && is_last_batch_;
  if (has_whole_side && packed_plan->chgParam == nullptr && !packed_keys.depends_on(node.chgParam)) {
    if (shape.follows_packed_rows()) forget_matches();
    return;
  }
  if (packed_plan->chgParam == nullptr) ExecReScan(packed_plan);
  batch_number_ = 0;
  is_last_batch_ = false;
}

void JoinExecution::forget_matches() {
  for (PackedRows::Row* row : packed_.rows()) row->is_matched = false;
  if (shape.drops_matched_packed_rows()) enter([&] { packed_.tree().restore(); });
}

void JoinExecution::pack_batch() {
  packed_.clear();
  // A join that is run again is better off with the whole side, which it can keep.
  const bool is_early = shape.starts_early && most_batches_ == 0;
  while (!packed_.is_full() && !(is_early && packed_.rows().size() == early_batch_size(condition.is_planar))) {
    is_last_batch_ = read_packed_row() == nullptr;
    if (is_last_batch_) break;
    const std::optional<std::uint32_t> hash = packed_keys.hash();
    const std::optional<JoinKey> key = hash ? packed_keys.key(*hash) : std::nullopt;
    if (key || shape.follows_packed_rows()) enter([&] { packed_.add(*pair, key); });
  }
  enter([&] { packed_.build_tree(); });
  if (shape.drops_matched_packed_rows()) forget_matches();
  most_batches_ = std::max(most_batches_, ++batch_number_);
  peak_memory_ = std::max(peak_memory_, packed_.memory_used());
}

// As in a Grace hash join. Each partition then takes about one batch, and so each streamed row one more pass. A row
// without a hash is kept only if the join must give it as unmatched.
void JoinExecution::partition_the_rest() {
  RowFile rest;
  while (TupleTableSlot* row = read_packed_row()) {
    const std::optional<std::uint32_t> hash = packed_keys.hash();
    if (hash || (shape.keeps_unmatched() && shape.packs_left)) rest.append(row, {.hash = hash.value_or(0)});
  }
  const std::size_t wanted = rest.row_count() * 5 / 4 / packed_.rows().size() + 1;  // Room for uneven sizes.
  const std::size_t most = std::max(packing_memory(), least_file_memory) / (2 * BLCKSZ);
  enter([&] { partitions_.resize(std::min(wanted, most)); });
  const auto partition_of = [&](std::uint32_t hash) -> Partition& { return partitions_[hash % partitions_.size()]; };

  packed_source_.read_from(&rest);
  while (TupleTableSlot* row = packed_source_.next()) partition_of(packed_source_.tag().hash).packed.append(row, {});
  packed_source_.read_from(nullptr);

  streamed_.begin_pass(true);
  while (TupleTableSlot* row = streamed_.next()) {
    CHECK_FOR_INTERRUPTS();
    if (shape.needs_one_match() && streamed_.is_matched()) continue;
    put_in_pair(row, 0, first_packed_column);
    const std::optional<std::uint32_t> hash = streamed_keys.hash();
    if (!hash && (!shape.keeps_unmatched() || shape.packs_left)) continue;
    partition_of(hash.value_or(0)).streamed.append(row, {.is_matched = streamed_.is_matched()});
  }
  phase_ = Phase::moving_on;
}

bool JoinExecution::take_next_partition() {
  if (partitions_taken_ == partitions_.size()) return false;
  Partition& partition = partitions_[partitions_taken_++];
  streamed_.reset(&partition.streamed);
  packed_source_.read_from(&partition.packed);
  is_last_batch_ = false;
  return true;
}

void JoinExecution::begin_pass() {
  const bool is_pointless = packed_.rows().empty() && (shape.packs_left || !shape.keeps_unmatched());
  phase_ = is_pointless ? Phase::moving_on : Phase::streaming;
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

// Into the scan tuple. Null at the end.
TupleTableSlot* JoinExecution::read_packed_row() {
  TupleTableSlot* row = packed_source_.next();
  if (row == nullptr) return nullptr;
  slot_getallattrs(row);
  put_in_pair(row, first_packed_column, pair->tts_nvalid - first_packed_column);
  return row;
}

bool JoinExecution::probe_with_next_row() {
  CHECK_FOR_INTERRUPTS();
  KeyTree& tree = packed_.tree();
  tree.end_search();
  streamed_geometry_.reset();
  // No later batch needs the rest of the streamed rows, and none of them can change what comes of this one.
  if (tree.is_empty() && is_last_batch_ && !shape.follows_streamed_rows()) return false;
  const TupleTableSlot* row = streamed_.next();
  if (row == nullptr) return false;
  put_in_pair(row, 0, first_packed_column);
  const bool is_settled = shape.needs_one_match() && streamed_.is_matched();
  if (is_settled || tree.is_empty()) return true;
  const std::optional<std::uint32_t> hash = streamed_keys.hash();
  if (!hash || !tree.may_hold(*hash)) return true;
  if (streamed_keys.make_key(*hash, streamed_key_)) tree.search(streamed_key_);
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
    const Given view = row.view();
    const Refinement::Operand packed{view, row};
    const Refinement::Operand streamed{streamed_geometry_->get(), streamed_key_};
    return shape.packed_operand == 0 ? refinement.holds(packed, streamed) : refinement.holds(streamed, packed);
  };
  return passes(before) && (!refinement.tests_geometries() || enter(test_geometries)) && passes(after);
}

TupleTableSlot* JoinExecution::next_of_pass() {
  KeyTree& tree = packed_.tree();
  while (has_streamed_row_ || probe_with_next_row()) {
    has_streamed_row_ = true;
    while (auto* row = static_cast<PackedRows::Row*>(tree.next())) {
      if (!matches(*row)) continue;
      if (shape.follows_packed_rows()) row->is_matched = true;
      if (shape.follows_streamed_rows()) streamed_.set_matched();
      if (shape.needs_one_match()) shape.packs_left ? tree.remove_last() : tree.end_search();
      if (shape.type == JOIN_ANTI) continue;
      if (TupleTableSlot* result = result_for(row)) return result;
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
  while (swept_count_ < packed_.rows().size()) {
    CHECK_FOR_INTERRUPTS();
    const PackedRows::Row* row = packed_.rows()[swept_count_++];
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
