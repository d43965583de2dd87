#include "pg/join/streamed_rows.h"

namespace spatial::pg {

bool StreamedRows::is_empty() {
  peeked_ = next_from_source();
  return peeked_ == nullptr;
}

void StreamedRows::begin_pass(bool is_last) {
  is_first_pass_ = spool_ == nullptr;
  has_row_ = false;
  if (!is_first_pass_) {
    tuplestore_rescan(spool_);
  } else if (!is_last) {
    spool_ = tuplestore_begin_heap(false, false, BLCKSZ / 1024);
    if (spooled_row_ == nullptr) spooled_row_ = source_.make_slot();
  }
  close_file(earlier_matches_);
  earlier_matches_ = std::exchange(later_matches_, nullptr);
  if (earlier_matches_ != nullptr) rewind_file(earlier_matches_);
  if (remembers_matches_ && !is_last) later_matches_ = BufFileCreateTemp(false);
}

TupleTableSlot* StreamedRows::next_with_spool() {
  if (has_row_ && later_matches_ != nullptr) BufFileWrite(later_matches_, &is_matched_, 1);
  has_row_ = true;
  if (is_first_pass_) {
    TupleTableSlot* row = next_from_source();
    if (row != nullptr) tuplestore_puttupleslot(spool_, row);
    return row;
  }
  if (!tuplestore_gettupleslot(spool_, true, false, spooled_row_)) return nullptr;
  if (earlier_matches_ != nullptr) read_exactly(earlier_matches_, &is_matched_, 1);
  return spooled_row_;
}

void StreamedRows::reset(RowFile* partition) {
  source_.read_from(partition);
  peeked_ = nullptr;
  close_file(earlier_matches_);
  close_file(later_matches_);
  if (spool_ == nullptr) return;
  ExecClearTuple(spooled_row_);
  tuplestore_end(std::exchange(spool_, nullptr));
}

}  // namespace spatial::pg
