#include "pg/join/row_file.h"

#include <utility>

namespace spatial::pg {
namespace {

void refuse_unreadable() {
  ereport(ERROR, errcode(ERRCODE_IO_ERROR), errmsg("could not read the spatial join's temporary file"));
}

}  // namespace

void rewind_file(BufFile* file) {
  if (BufFileSeek(file, 0, 0, SEEK_SET) != 0) refuse_unreadable();
}

void read_exactly(BufFile* file, void* bytes, std::size_t size) {
  if (BufFileRead(file, bytes, size) != size) refuse_unreadable();
}

void close_file(BufFile*& file) {
  if (file != nullptr) BufFileClose(std::exchange(file, nullptr));
}

void RowFile::append(TupleTableSlot* row, Tag tag) {
  CHECK_FOR_INTERRUPTS();
  if (file_ == nullptr) file_ = BufFileCreateTemp(false);
  bool is_copy = false;
  MinimalTuple tuple = ExecFetchSlotMinimalTuple(row, &is_copy);
  BufFileWrite(file_, &tag, sizeof tag);
  BufFileWrite(file_, tuple, tuple->t_len);
  if (is_copy) pfree(tuple);
  ++row_count_;
}

bool RowFile::read(TupleTableSlot* row, Tag& tag) {
  CHECK_FOR_INTERRUPTS();
  if (read_count_ == row_count_) {
    close();
    return false;
  }
  if (read_count_++ == 0) rewind_file(file_);
  uint32 size = 0;  // A tuple begins with it.
  read_exactly(file_, &tag, sizeof tag);
  read_exactly(file_, &size, sizeof size);
  auto* tuple = static_cast<MinimalTuple>(palloc(size));
  tuple->t_len = size;
  read_exactly(file_, reinterpret_cast<std::byte*>(tuple) + sizeof size, size - sizeof size);
  ExecStoreMinimalTuple(tuple, row, true);
  return true;
}

void RowSource::read_from(RowFile* file) {
  file_ = file;
  tag_ = {};
  if (file != nullptr && filed_row_ == nullptr) filed_row_ = make_slot();
}

}  // namespace spatial::pg
