// The index of a join's packed keys, and one search of it that goes a candidate at a time.
//
// It is a packed Hilbert R-tree whose leaves are sorted by hash bucket first. So the keys of one bucket are a range of
// leaves, and a search opens only the nodes over that range: it finds no more than a hash join would, whatever the
// radius, and no more than the boxes allow. Without equalities there is one bucket.
#pragma once

#include <variant>

#include "kernel/box_tree.h"
#include "pg/join/key.h"

namespace spatial::pg {

// Only build() and restore() throw.
class KeyTree {
 public:
  struct Options {
    bool is_planar = true;
    BoxRelation relation = BoxRelation::overlaps;  // Of a packed box to the one that is searched with.
    bool is_hashed = false;
    bool is_nearest_first = false;  // Whether to try first the candidates that are likeliest to match.
  };

  explicit KeyTree(const Options& options);

  // The keys must outlive it. Those that can match nothing are left out.
  void build(Vector<JoinKey*> keys);
  // Whether it has no keys, or all have been removed.
  bool is_empty() const { return removed_count_ == leaves_.size(); }

  // False only if no key has this hash.
  bool may_hold(std::uint32_t hash) const {
    return bucket_starts_[bucket_of(hash)] != bucket_starts_[bucket_of(hash) + 1];
  }

  // Begins a search, for a key whose hash it may hold.
  void search(const JoinKey& key);
  void end_search() { depth_ = 0; }
  // The next key with that hash whose box stands in the relation, once both have grown by their margins, or null.
  JoinKey* next();

  // Keeps the key that next() last gave out of later searches, which also pass over whole nodes of such keys.
  void remove_last();
  // Brings them all back. It must come before the first removal.
  void restore();

  // For other kinds of search. The boxes of a single key have a second, empty leaf.
  template <std::size_t Axes>
  const BoxTreeOf<Axes>& boxes() const {
    return std::get<Boxes<Axes>>(boxes_).tree;
  }
  std::span<JoinKey* const> leaves() const { return leaves_; }

 private:
  template <std::size_t Axes>
  struct Boxes {
    BoxTreeOf<Axes> tree;
    FloatBoxOf<Axes> query;
  };
  // A node that the search has opened, and its children that are still to be visited.
  struct Visit {
    Index level = 0;
    Index number = 0;
    unsigned waiting = 0;
  };
  static constexpr std::size_t most_levels = 12;  // Enough for 2^32 leaves, at eight children a node.

  Index bucket_of(std::uint32_t hash) const { return static_cast<Index>(std::uint64_t{hash} * bucket_count_ >> 32); }
  bool can_match(const JoinKey& key) const { return !key.box.is_empty() || options_.relation == BoxRelation::same; }
  void sort_into_buckets();

  template <std::size_t Axes>
  void pack(Boxes<Axes>& boxes, std::span<JoinKey* const> keys);
  template <std::size_t Axes>
  Visit open(const Boxes<Axes>& boxes, Index level, Index number) const;
  template <std::size_t Axes>
  JoinKey* next_in(const Boxes<Axes>& boxes);

  Options options_;
  std::variant<Boxes<2>, Boxes<3>> boxes_;
  Vector<float> floats_;
  Vector<JoinKey*> leaves_;
  Index bucket_count_ = 1;
  Vector<Index> bucket_starts_;

  // For each node of each level, a bit for each child under which all keys have been removed.
  std::array<Vector<std::uint8_t>, most_levels> removed_;
  std::size_t removed_count_ = 0;

  // The search in hand.
  std::uint32_t hash_ = 0;
  FloatBox planar_box_;
  Index first_leaf_ = 0;
  Index last_leaf_ = 0;
  Index found_leaf_ = 0;
  std::array<Visit, most_levels> visits_;  // A stack, of only those that have children waiting.
  std::size_t depth_ = 0;
};

}  // namespace spatial::pg
