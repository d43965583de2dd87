// A running spatial join.
#pragma once

#include "pg/bridge/loaded_geometry.h"
#include "pg/join/packed_rows.h"
#include "pg/join/plan.h"
#include "pg/join/refinement.h"
#include "pg/join/streamed_rows.h"

namespace spatial::pg {

// A join with equalities that has more batches than this partitions what is left of both sides by their hash.
constexpr std::size_t batches_before_partitioning = 2;

// What the packed side may take.
std::size_t packing_memory();

// All that the server prepares for a join, which may raise its errors.
struct JoinSetup {
  JoinSetup(CustomScanState& scan, const CustomScan& plan, const JoinClauses& clauses);

  PlanState& node;
  JoinShape shape;
  Condition condition;
  Refinement refinement;
  bool is_hashed;
  PlanState* streamed_plan;
  PlanState* packed_plan;
  TupleTableSlot* pair;  // The scan tuple.
  int first_packed_column;
  Bitmapset* used_columns = nullptr;  // Those read once the keys are made.
  KeyMaker streamed_keys;
  KeyMaker packed_keys;
  ExprState* before;
  ExprState* after = nullptr;
};

// Its methods call the server directly, holding nothing with a destructor, and enter() the engine as they need it.
// Only its constructor throws.
class JoinExecution : JoinSetup {
 public:
  explicit JoinExecution(const JoinSetup& setup);

  // The next row, or null at the end.
  TupleTableSlot* next();
  void restart();
  void finish();

  // The most of any one run.
  std::size_t batch_count() const { return most_batches_; }
  std::size_t peak_memory() const { return peak_memory_; }

 private:
  enum class Phase : std::uint8_t { starting, packing, streaming, sweeping, moving_on, done };

  // The rows of both sides that have some of the hashes.
  struct Partition {
    RowFile streamed;
    RowFile packed;
  };

  void pack_batch();
  void partition_the_rest();
  bool take_next_partition();
  void begin_pass();
  void forget_matches();
  void put_in_pair(const TupleTableSlot* row, int first_column, int column_count);
  TupleTableSlot* read_packed_row();
  bool probe_with_next_row();
  bool matches(const PackedRows::Row& row);
  TupleTableSlot* next_of_pass();
  TupleTableSlot* next_unmatched_packed();
  TupleTableSlot* result_for(const PackedRows::Row* row);

  RowSource packed_source_;
  PackedRows packed_;
  StreamedRows streamed_;
  Phase phase_ = Phase::starting;
  std::size_t batch_number_ = 0;
  bool is_last_batch_ = false;  // Of the join, or of its partition.
  Vector<Partition> partitions_;
  std::size_t partitions_taken_ = 0;

  // The streamed row in hand, for which the packed side's tree is being searched.
  bool has_streamed_row_ = false;
  JoinKey streamed_key_;
  std::optional<LoadedGiven> streamed_geometry_;
  std::size_t swept_count_ = 0;

  std::size_t most_batches_ = 0;
  std::size_t peak_memory_ = 0;
};

}  // namespace spatial::pg
