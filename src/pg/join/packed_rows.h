// One batch of a join's packed side: its rows, held in memory, and a tree of their boxes.
#pragma once

#include "pg/join/key_tree.h"

extern "C" {
#include <executor/tuptable.h>
}

namespace spatial::pg {

// Methods that allocate throw, and so run inside enter().
class PackedRows {
 public:
  // The columns follow it in memory, and then the geometry: as given and uncompressed, whatever its storage.
  struct Row : JoinKey {
    bool has_key = false;
    bool is_matched = false;

    Given view() const { return Given({pointer_from<const std::byte>(geometry), VARSIZE(DatumGetPointer(geometry))}); }
  };

  // The most that a row takes outside the memory context, which is while the tree is being built.
  static constexpr std::size_t tree_overhead = 96;
  static constexpr std::size_t row_overhead = tree_overhead + sizeof(Row) + 32;

  // How much of a memory limit is left for rows, beside the block that is being filled.
  static std::size_t room_within(std::size_t memory_limit);

  // Keeps `columns`, which are positions in the slots that add() gets, and the geometries if a test will need them.
  PackedRows(Vector<int> columns, bool keeps_geometries, const KeyTree::Options& options, std::size_t memory_limit);

  void clear();
  // A row without a key can never match.
  void add(const TupleTableSlot& slot, const std::optional<JoinKey>& key);
  void build_tree();

  std::size_t memory_used() const;
  bool is_full() const { return !rows_.empty() && memory_used() >= memory_limit_; }
  std::span<Row* const> rows() const { return rows_; }

  // Its keys are Rows.
  KeyTree& tree() { return tree_; }

  // Writes the kept columns of a row, or NULLs if there is none, to their positions in `slot`.
  void copy_columns(const Row* row, TupleTableSlot& slot) const;

 private:
  Vector<int> columns_;
  bool keeps_geometries_;
  KeyTree::Options options_;
  std::size_t memory_limit_;
  MemoryContext context_;

  Vector<Row*> rows_;
  KeyTree tree_;
};

}  // namespace spatial::pg
