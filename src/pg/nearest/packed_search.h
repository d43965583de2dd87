// A best-first search of packed rows, which gives them in order of the least distance that their boxes allow.
#pragma once

#include "pg/join/packed_rows.h"
#include "pg/nearest/origin.h"

namespace spatial::pg {

// Its methods throw, and so run inside enter().
class PackedSearch {
 public:
  PackedSearch(Vector<int> columns, Metric metric, std::size_t memory_limit);

  PackedRows& rows() { return rows_; }
  // Once all rows are added. Those without a key come last in every search.
  void prepare();

  void begin(const Origin& origin);
  // The next row, or null if there is none or its bound is not under `limit`.
  const PackedRows::Row* next_under(std::optional<double> limit);

 private:
  // The children of an open node. Only the nearest of those not yet taken is in the heap, which keeps that small.
  struct Family {
    std::array<double, BoxTree::fan_out> bounds{};  // On the globe they are chords, which only choose the child.
    SetBits waiting{0};
    Index level = 0;
    Index first_number = 0;
  };
  struct Branch {
    double bound = 0;
    Index family = 0;
    Index child = 0;

    // A heap has the greatest on top. Among equal bounds the search goes down before it goes on.
    bool operator<(const Branch& other) const {
      return bound != other.bound ? bound > other.bound : family < other.family;
    }
  };

  void open(Index level, Index number);
  template <std::size_t Axes>
  void bound_children(Index level, Index number, Family& family);
  void offer_next_of(Index family);

  PackedRows rows_;
  bool is_planar_;
  std::size_t row_size_ = 0;  // What is worth prefetching of a row.
  Vector<const PackedRows::Row*> keyless_;

  Origin origin_;
  Vector<Family> families_;
  Vector<Branch> waiting_;
  std::size_t next_keyless_ = 0;
};

}  // namespace spatial::pg
