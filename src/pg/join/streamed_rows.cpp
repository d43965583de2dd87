#include "pg/join/streamed_rows.h"

namespace spatial::pg {
namespace {

void close(BufFile*& file) {
  if (file != nullptr) BufFileClose(std::exchange(file, nullptr));
}

void refuse_unreadable() {
  ereport(ERROR, errcode(ERRCODE_IO_ERROR), errmsg("could not read the spatial join's temporary file"));
}

}  // namespace

bool StreamedRows::is_empty() {
  peeked_ = next_from_plan();
  return peeked_ == nullptr;
}

void StreamedRows::begin_pass(bool is_last) {
  is_first_pass_ = spool_ == nullptr;
  has_row_ = false;
  if (!is_first_pass_) {
    tuplestore_rescan(spool_);
  } else if (!is_last) {
    spool_ = tuplestore_begin_heap(false, false, BLCKSZ / 1024);
    if (spooled_row_ == nullptr) {
      spooled_row_ = ExecInitExtraTupleSlot(plan_->state, ExecGetResultType(plan_), &TTSOpsMinimalTuple);
    }
  }
  close(earlier_matches_);
  earlier_matches_ = std::exchange(later_matches_, nullptr);
  if (earlier_matches_ != nullptr && BufFileSeek(earlier_matches_, 0, 0, SEEK_SET) != 0) refuse_unreadable();
  if (remembers_matches_ && !is_last) later_matches_ = BufFileCreateTemp(false);
}

TupleTableSlot* StreamedRows::next_with_spool() {
  if (has_row_ && later_matches_ != nullptr) BufFileWrite(later_matches_, &is_matched_, 1);
  has_row_ = true;
  if (is_first_pass_) {
    TupleTableSlot* row = next_from_plan();
    if (row != nullptr) tuplestore_puttupleslot(spool_, row);
    return row;
  }
  if (!tuplestore_gettupleslot(spool_, true, false, spooled_row_)) return nullptr;
  if (earlier_matches_ != nullptr && BufFileRead(earlier_matches_, &is_matched_, 1) != 1) refuse_unreadable();
  return spooled_row_;
}

void StreamedRows::reset() {
  peeked_ = nullptr;
  close(earlier_matches_);
  close(later_matches_);
  if (spool_ == nullptr) return;
  ExecClearTuple(spooled_row_);
  tuplestore_end(std::exchange(spool_, nullptr));
}

}  // namespace spatial::pg
