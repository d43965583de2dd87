// A side's rows in a temporary file, and the reading of them from there or from its plan.
#pragma once

#include "pg/bridge/server.h"

extern "C" {
#include <executor/executor.h>
#include <storage/buffile.h>
}

namespace spatial::pg {

// These raise server errors and never throw. After an error, the server closes the files.
void rewind_file(BufFile* file);
void read_exactly(BufFile* file, void* bytes, std::size_t size);
void close_file(BufFile*& file);

// It is written whole and then read once. It takes no file until it has a row.
class RowFile {
 public:
  // What is kept beside each row.
  struct Tag {
    std::uint32_t hash = 0;
    std::uint32_t is_matched = 0;
  };

  void append(TupleTableSlot* row, Tag tag);
  // Into a slot for minimal tuples. False at the end, by when the file has been closed.
  bool read(TupleTableSlot* row, Tag& tag);
  void close() {
    close_file(file_);
    *this = {};
  }

  std::size_t row_count() const { return row_count_; }

 private:
  BufFile* file_ = nullptr;
  std::size_t row_count_ = 0;
  std::size_t read_count_ = 0;
};

class RowSource {
 public:
  explicit RowSource(PlanState* plan) : plan_(plan) {}

  // Null stands for the plan.
  void read_from(RowFile* file);

  // The next row, or null at the end.
  TupleTableSlot* next() {
    if (file_ != nullptr) return file_->read(filed_row_, tag_) ? filed_row_ : nullptr;
    TupleTableSlot* row = ExecProcNode(plan_);
    return TupIsNull(row) ? nullptr : row;
  }
  // Of that row. A plan's are blank.
  const RowFile::Tag& tag() const { return tag_; }

  // A new slot for this side's rows as files hold them.
  TupleTableSlot* make_slot() const {
    return ExecInitExtraTupleSlot(plan_->state, ExecGetResultType(plan_), &TTSOpsMinimalTuple);
  }

 private:
  PlanState* plan_;
  RowFile* file_ = nullptr;
  TupleTableSlot* filed_row_ = nullptr;
  RowFile::Tag tag_;
};

}  // namespace spatial::pg
