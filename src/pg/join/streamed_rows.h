// A join's streamed side, which goes past each batch of the packed side in turn. Its plan runs only once: if there
// are further passes, they read the rows back from a temporary file.
#pragma once

#include <utility>

#include "pg/join/row_file.h"

extern "C" {
#include <utils/tuplestore.h>
}

namespace spatial::pg {

// Its methods raise server errors and never throw. After an error, the server closes the files.
class StreamedRows {
 public:
  // What its buffers take when there are several passes.
  static constexpr std::size_t memory_needed = 4 * BLCKSZ;

  StreamedRows(PlanState* plan, bool remembers_matches) : source_(plan), remembers_matches_(remembers_matches) {}

  // Only before the first pass.
  bool is_empty();

  void begin_pass(bool is_last);

  // The next row with all its columns extracted, or null at the end of the pass.
  TupleTableSlot* next() {
    TupleTableSlot* row = spool_ == nullptr ? next_from_source() : next_with_spool();
    if (row != nullptr) slot_getallattrs(row);
    return row;
  }

  // Whether the current row has had a match in any pass so far.
  bool is_matched() const { return is_matched_; }
  void set_matched() { is_matched_ = true; }

  // Closes its files, ready to start again: with the plan, or with the rows of a partition.
  void reset(RowFile* partition = nullptr);

 private:
  TupleTableSlot* next_from_source() {
    TupleTableSlot* row = peeked_ != nullptr ? std::exchange(peeked_, nullptr) : source_.next();
    is_matched_ = source_.tag().is_matched != 0;
    return row;
  }
  TupleTableSlot* next_with_spool();

  RowSource source_;
  bool remembers_matches_;
  TupleTableSlot* peeked_ = nullptr;
  bool is_first_pass_ = true;
  bool has_row_ = false;
  bool is_matched_ = false;
  Tuplestorestate* spool_ = nullptr;
  TupleTableSlot* spooled_row_ = nullptr;
  // A byte for each row: is_matched_ as the last pass left it, and as this one does.
  BufFile* earlier_matches_ = nullptr;
  BufFile* later_matches_ = nullptr;
};

}  // namespace spatial::pg
