// A running nearest scan.
#pragma once

#include "pg/nearest/cutoff.h"
#include "pg/nearest/measurer.h"
#include "pg/nearest/packed_search.h"

extern "C" {
#include <utils/tuplesort.h>
}

namespace spatial::pg {

// All that the server prepares for the scan, which may raise its errors.
struct NearestSetup {
  explicit NearestSetup(CustomScanState& scan);

  PlanState& node;
  NearestShape shape;
  PlanState* index_plan;  // Either may be null.
  PlanState* plain_plan;
  TupleTableSlot* row;         // The scan tuple.
  TupleTableSlot* stored_row;  // One that has waited its turn.
  Measurer measurer;
  MemoryContext run_memory;
};

// Its methods call the server directly, holding nothing with a destructor, and enter() the engine as they need it.
// Only its constructor throws.
class NearestExecution : NearestSetup {
 public:
  explicit NearestExecution(const NearestSetup& setup);

  // The next row, or null at the end.
  TupleTableSlot* next();
  void restart();
  void end_run();

  std::size_t packed_run_count() const { return packed_runs_; }
  std::size_t packed_row_count() const { return most_packed_rows_; }

 private:
  enum class Source : std::uint8_t { undecided, index, packed, sorted };
  enum class Packing : std::uint8_t { not_yet, done, abandoned };

  // A row that is measured but may not be the nearest. It is one of the packed rows, or else a copy.
  struct Candidate {
    double rank = 0;  // The distance, but infinite for NULL and finite otherwise.
    NullableDatum distance{};
    const PackedRows::Row* packed = nullptr;
    MinimalTuple copy = nullptr;

    bool operator<(const Candidate& other) const { return rank > other.rank; }  // A heap has the greatest on top.
  };

  void begin_run();
  void pack();
  void drop_packed_rows(Packing next);
  bool read_row(PlanState* child);
  bool read_index_row();
  void copy_from(TupleTableSlot* from);
  void put_packed(const PackedRows::Row* packed);

  void add_candidate(const PackedRows::Row* packed, MinimalTuple copy);
  bool take_candidate();

  bool next_of_index();
  bool next_of_packed();
  void begin_sort();
  void sort_rest_of_index();
  void sort_plain_rows();
  bool next_of_sort();

  PackedSearch packed_;
  Cutoff cutoff_;  // Among the packed rows that this run has measured.
  Packing packing_ = Packing::not_yet;
  double work_ = 0;  // Done for want of packed rows, or saved by them, in the unit of NearestShape::packing_work.

  Source source_ = Source::undecided;
  Origin origin_;
  int given_count_ = 0;  // Of the rows that count toward a limit.
  Vector<Candidate> candidates_;
  double frontier_ = 0;  // No row that the index has yet to give is nearer.
  bool is_index_done_ = false;
  Tuplesortstate* sort_ = nullptr;

  std::size_t packed_runs_ = 0;
  std::size_t most_packed_rows_ = 0;
};

}  // namespace spatial::pg
