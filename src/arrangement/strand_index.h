// Finds the pairs of segments that meet among planar strands, as JTS's MCIndexNoder does with monotone chains.
//
// The strands are cut into runs of consecutive segments, and a packed tree pairs the runs whose boxes overlap. Within a
// pair, vector instructions test one segment's box against a whole run. Boxes are closed and rounded outward, so no
// pair is lost. If the tree stops pruning, an OrientedIndex takes over, by the rule of geometry/tangle.h.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <span>

#include "arrangement/strands.h"
#include "geometry/tangle.h"
#include "kernel/box_index.h"

namespace spatial {

// Lives no longer than the strands stay as they are.
class StrandIndex {
 public:
  // In segments. Longer runs make a smaller tree, and looser boxes. A run's masks have room for 63.
  static constexpr Index longest_run = 16;

  explicit StrandIndex(const Strands& strands)
      : strands_(strands), tree_(gather_runs()), gauge_(strands.size(), bounds()) {}

  // Calls visit(segment, other_segment) for the pairs that meet, and for some that do not. A pair can come twice, and
  // in either order. It ends soon after the visitor sets `is_done`. Call it once.
  //
  // It may pass over a pair that needs no cut: two segments that are both checked already, share only an end, or have
  // the same ends. And one of several equal segments may stand for them all as `other_segment`.
  template <class Visitor>
  void for_each_unchecked_pair(Visitor&& visit, const bool& is_done = false) {
    for (const IndexedRun& run : runs_) pair_within(run, visit);
    tree_.for_each_pair([&](Index i, Index j) {
      if ((runs_[i].unchecked | runs_[j].unchecked) == 0) return gauge_.waste(1);
      pair_between(runs_[i], runs_[j], boxes_[j], visit);
      if (is_done) return Flow::stop;
      if (gauge_.wants_forecast()) {
        allow_for_tiny_segments();
        if (most_runs_are_tangled()) return gauge_.give_up();
      }
      return gauge_.watch(runs_[i], runs_[j]);
    });
    if (gauge_.is_tangled()) pair_tangled(visit, is_done);
  }

 private:
  struct IndexedRun : Run {
    std::uint64_t unchecked = 0;  // A bit for each segment.

    // The segments that another must be tested against.
    std::uint64_t partners_of(bool is_unchecked) const { return is_unchecked ? ~std::uint64_t{0} : unchecked; }
    bool is_unchecked(Index n) const { return (unchecked >> n & 1) != 0; }
  };

  std::span<const Box> gather_runs();
  Box bounds() const;
  void allow_for_tiny_segments();
  bool most_runs_are_tangled() const;
  Vector<PathSegment> segments_to_pair() const;
  void pair_tangled(const std::function<void(Index, Index)>& visit, const bool& is_done) const;

  // Two segments cannot meet if those between them keep going one way, along x or along y. So each is tested only
  // against those past its monotone chain. Bit n of a mask says which way segment n goes.
  template <class Visitor>
  void pair_within(const IndexedRun& run, Visitor& visit) const {
    poll_interrupt();
    if (run.unchecked == 0) return;
    const Index count = run.segment_count();
    std::uint64_t rightward = 0;
    std::uint64_t upward = 0;
    for (Index n = 0; n < count; ++n) {
      const XY a = run.xy[n];
      const XY b = run.xy[n + 1];
      rightward |= static_cast<std::uint64_t>((a.x < b.x) | ((a.x == b.x) & (a.y < b.y))) << n;
      upward |= static_cast<std::uint64_t>((a.y < b.y) | ((a.y == b.y) & (a.x < b.x))) << n;
    }
    for (Index n = 0; n < count; ++n) {
      const Index past = n + std::max(streak(rightward >> n), streak(upward >> n));
      if (past >= count) break;
      const std::uint64_t partners = run.partners_of(run.is_unchecked(n)) >> past;
      if (partners == 0) continue;
      for (const Index k : SetBits{box_tests.chain(run.xy.subspan(past), Box::of(run.segment(n))) & partners}) {
        visit(run.first_vertex + n, run.first_vertex + past + k);
      }
    }
  }

  // How many of the lowest bits are alike.
  static Index streak(std::uint64_t bits) { return static_cast<Index>(std::countr_zero(bits ^ (0 - (bits & 1)))); }

  template <class Visitor>
  void pair_between(const IndexedRun& run, const IndexedRun& other, const Box& other_box, Visitor& visit) const {
    for (const Index n : SetBits{run.segments_near(other_box).mask & run.partners_of(other.unchecked != 0)}) {
      const std::uint64_t near = other.segments_near(Box::of(run.segment(n))).mask;
      for (const Index k : SetBits{near & other.partners_of(run.is_unchecked(n))}) {
        visit(run.first_vertex + n, other.first_vertex + k);
      }
    }
  }

  const Strands& strands_;
  Vector<IndexedRun> runs_;
  Vector<Box> boxes_;
  BoxIndex tree_;
  TangleGauge gauge_;
};

}  // namespace spatial
