#include "pg/nearest/execution.h"

#include <cfloat>
#include <numeric>

#include "kernel/memory_limit.h"
#include "pg/bridge/guard.h"

extern "C" {
#include <catalog/pg_operator.h>
#include <executor/executor.h>
#include <executor/nodeHash.h>
#include <utils/memutils.h>
}

namespace spatial::pg {
namespace {

// The scan packs once it has worked as long without packed rows as packing would take, which at worst doubles its time
// (the ski-rental rule). These are measured, in rows packed.
constexpr double index_search_work(Metric metric) { return metric == Metric::plane ? 60 : 110; }
constexpr double index_row_work = 3;
// What it costs the packed tree to find a row that a filter then rejects.
constexpr double rejection_work = 2;

double rank_of(NullableDatum distance) {
  return distance.isnull ? infinity : std::min(DatumGetFloat8(distance.value), DBL_MAX);
}

Vector<int> child_columns(const TupleTableSlot& row) {
  Vector<int> columns(row.tts_tupleDescriptor->natts - 1);
  std::iota(columns.begin(), columns.end(), 0);
  return columns;
}

}  // namespace

NearestSetup::NearestSetup(CustomScanState& scan)
    : node(scan.ss.ps),
      shape(NearestShape::from(castNode(CustomScan, node.plan)->custom_private)),
      index_plan(shape.has_index ? outerPlanState(&scan) : nullptr),
      plain_plan(shape.has_index ? innerPlanState(&scan) : outerPlanState(&scan)),
      row(scan.ss.ss_ScanTupleSlot),
      stored_row(ExecInitExtraTupleSlot(node.state, row->tts_tupleDescriptor, &TTSOpsMinimalTuple)),
      measurer(scan, shape),
      run_memory(AllocSetContextCreate(CurrentMemoryContext, "spatial nearest rows", ALLOCSET_DEFAULT_SIZES)) {}

NearestExecution::NearestExecution(const NearestSetup& setup)
    : NearestSetup(setup),
      packed_(child_columns(*row), shape.metric, std::min(get_hash_memory_limit(), memory_limit() / 2)),
      cutoff_(shape.limit) {}

TupleTableSlot* NearestExecution::next() {
  if (source_ == Source::undecided) begin_run();
  // A sort of several relations' rows asks each for all of them, where the sort in here has kept only the nearest.
  if (shape.limit > 0 && given_count_ == shape.limit) return nullptr;
  const bool has_row = source_ == Source::packed  ? next_of_packed()
                       : source_ == Source::index ? next_of_index()
                                                  : next_of_sort();
  if (!has_row) return nullptr;
  if (shape.limit > 0) ++given_count_;
  if (measurer.distance().isnull) {  // It may have been put off.
    measurer.read_operand();
    measurer.measure();
  }
  if (node.ps_ProjInfo == nullptr) return row;
  ResetExprContext(node.ps_ExprContext);
  return ExecProject(node.ps_ProjInfo);
}

void NearestExecution::end_run() {
  ExecClearTuple(row);
  ExecClearTuple(stored_row);
  if (sort_ != nullptr) tuplesort_end(sort_);
  sort_ = nullptr;
  candidates_.clear();
  MemoryContextReset(run_memory);
  source_ = Source::undecided;
  given_count_ = 0;
}

// The children restart when they are next needed.
void NearestExecution::restart() {
  end_run();
  if (plain_plan == nullptr) return;
  const bool has_other_rows = plain_plan->chgParam != nullptr;
  if (has_other_rows) ExecReScan(plain_plan);
  if (has_other_rows || measurer.operand_depends_on(node.chgParam)) drop_packed_rows(Packing::not_yet);
}

void NearestExecution::begin_run() {
  origin_ = measurer.begin_run();
  if (packing_ == Packing::done && work_ < 0) drop_packed_rows(Packing::abandoned);
  if (packing_ == Packing::not_yet && plain_plan != nullptr && work_ >= shape.packing_work) pack();

  if (packing_ == Packing::done) {
    source_ = Source::packed;
    enter([&] { packed_.begin(origin_); });
    work_ +=
        index_plan != nullptr ? index_search_work(shape.metric) : static_cast<double>(packed_.rows().rows().size());
    ++packed_runs_;
    cutoff_.clear();
  } else if (index_plan != nullptr) {
    source_ = Source::index;
    ExecReScan(index_plan);
    frontier_ = 0;
    is_index_done_ = false;
    work_ += index_search_work(shape.metric);
  } else {
    sort_plain_rows();
    work_ += shape.packing_work;
  }
}

void NearestExecution::pack() {
  ExecReScan(plain_plan);
  PackedRows& rows = packed_.rows();
  while (read_row(plain_plan)) {
    if (rows.is_full()) return drop_packed_rows(Packing::abandoned);
    measurer.read_operand();
    const std::optional<JoinKey> key = measurer.key();
    enter([&] { rows.add(*row, key && !key->box.is_empty() ? key : std::nullopt); });
  }
  enter([&] { packed_.prepare(); });
  packing_ = Packing::done;
  most_packed_rows_ = std::max(most_packed_rows_, rows.rows().size());
}

void NearestExecution::drop_packed_rows(Packing next) {
  if (packing_ != Packing::abandoned) enter([&] { packed_.rows().clear(); });
  packing_ = next;
  work_ = 0;
}

void NearestExecution::copy_from(TupleTableSlot* from) {
  slot_getallattrs(from);
  ExecClearTuple(row);
  measurer.set_distance({0, true});
  std::copy_n(from->tts_values, from->tts_nvalid, row->tts_values);
  std::copy_n(from->tts_isnull, from->tts_nvalid, row->tts_isnull);
  ExecStoreVirtualTuple(row);
}

bool NearestExecution::read_row(PlanState* child) {
  TupleTableSlot* read = ExecProcNode(child);
  if (TupIsNull(read)) return false;
  copy_from(read);
  return true;
}

// A row that is not finite goes last, as in the server's own scan, and raises its error only if it is asked for.
bool NearestExecution::read_index_row() {
  if (!read_row(index_plan)) return false;
  work_ += index_row_work;
  measurer.read_operand();
  if (const std::optional<JoinKey> key = measurer.key()) {
    frontier_ = origin_.least_distance(*key);
    measurer.measure();
  }
  return true;
}

void NearestExecution::add_candidate(const PackedRows::Row* packed, MinimalTuple copy) {
  const NullableDatum distance = measurer.distance();
  enter([&] { candidates_.push_back({rank_of(distance), distance, packed, copy}); });
  std::push_heap(candidates_.begin(), candidates_.end());
}

// Moves the nearest to the scan tuple.
bool NearestExecution::take_candidate() {
  if (candidates_.empty()) return false;
  std::pop_heap(candidates_.begin(), candidates_.end());
  const Candidate nearest = candidates_.back();
  candidates_.pop_back();
  if (nearest.packed != nullptr) {
    put_packed(nearest.packed);
    measurer.set_distance(nearest.distance);
  } else {
    copy_from(ExecStoreMinimalTuple(nearest.copy, stored_row, true));
  }
  return true;
}

void NearestExecution::put_packed(const PackedRows::Row* packed) {
  ExecClearTuple(row);
  packed_.rows().copy_columns(packed, *row);
  ExecStoreVirtualTuple(row);
}

bool NearestExecution::next_of_index() {
  while (!is_index_done_ && (candidates_.empty() || candidates_.front().rank > frontier_)) {
    if (run_memory->mem_allocated > std::size_t{1024} * work_mem) {
      sort_rest_of_index();
      return next_of_sort();
    }
    is_index_done_ = !read_index_row();
    if (is_index_done_) break;
    MemoryContext caller = MemoryContextSwitchTo(run_memory);
    MinimalTuple copy = ExecCopySlotMinimalTuple(row);
    MemoryContextSwitchTo(caller);
    add_candidate(nullptr, copy);
  }
  return take_candidate();
}

bool NearestExecution::next_of_packed() {
  const auto next_row = [&] {
    return packed_.next_under(candidates_.empty() ? std::nullopt : std::optional(candidates_.front().rank));
  };
  while (const PackedRows::Row* packed = enter(next_row)) {
    CHECK_FOR_INTERRUPTS();
    put_packed(packed);
    if (measurer.filter_and_measure(cutoff_.value())) {
      add_candidate(packed, nullptr);
      enter([&] { cutoff_.add(rank_of(measurer.distance())); });
    } else if (index_plan == nullptr) {
      work_ -= rejection_work;
    }
  }
  return take_candidate();
}

void NearestExecution::begin_sort() {
  TupleDesc columns = row->tts_tupleDescriptor;
  auto key = static_cast<AttrNumber>(columns->natts);
  Oid less = Float8LessOperator;
  Oid collation = InvalidOid;
  bool nulls_first = false;
  sort_ = tuplesort_begin_heap(columns, 1, &key, &less, &collation, &nulls_first, work_mem, nullptr,
                               shape.limit > 0 ? TUPLESORT_ALLOWBOUNDED : TUPLESORT_NONE);
  if (shape.limit > 0) tuplesort_set_bound(sort_, shape.limit);
  source_ = Source::sorted;
}

// Boxes that say little of the distances have left more rows waiting than work_mem holds.
void NearestExecution::sort_rest_of_index() {
  begin_sort();
  while (take_candidate()) tuplesort_puttupleslot(sort_, row);
  while (read_index_row()) tuplesort_puttupleslot(sort_, row);
  tuplesort_performsort(sort_);
}

void NearestExecution::sort_plain_rows() {
  begin_sort();
  ExecReScan(plain_plan);
  while (read_row(plain_plan)) {
    if (measurer.filter_and_measure()) tuplesort_puttupleslot(sort_, row);
  }
  tuplesort_performsort(sort_);
}

bool NearestExecution::next_of_sort() {
  if (!tuplesort_gettupleslot(sort_, true, false, stored_row, nullptr)) return false;
  copy_from(stored_row);
  return true;
}

}  // namespace spatial::pg
