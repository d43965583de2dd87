// Finds the pairs of segments that meet among planar strands, as JTS's MCIndexNoder does with monotone chains.
//
// The strands are cut into runs of consecutive segments, and a packed tree pairs the runs whose boxes overlap. Within a
// pair, vector instructions test one segment's box against a whole run. Boxes are closed and rounded outward, so no
// pair is lost. If the tree stops pruning, an OrientedIndex takes over, by the rule of geometry/tangle.h.
#pragma once

#include <array>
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
      pair_between(i, j, visit);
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
  // against those past its monotone chain.
  struct Chains {
    explicit Chains(const Run& run);

    std::array<std::uint8_t, longest_run> past{};  // By segment: the first that is past its chain.
    std::uint64_t turning_back = 0;                // A bit for each that meets the box of the segments from there.
  };

  // Pairs each segment n of `own` with the segments near(n) of the other run. All the masks come first, so that no test
  // waits for a branch on the one before.
  template <class Near, class Visitor>
  static void pair_up(const IndexedRun& run, std::uint64_t own, const IndexedRun& other, Near&& near, Visitor& visit) {
    std::array<std::uint64_t, longest_run> partners;
    std::uint64_t paired = 0;
    for (const Index n : SetBits{own}) {
      partners[n] = near(n) & other.partners_of(run.is_unchecked(n));
      paired |= static_cast<std::uint64_t>(partners[n] != 0) << n;
    }
    for (const Index n : SetBits{paired}) {
      for (const Index k : SetBits{partners[n]}) visit(run.first_vertex + n, other.first_vertex + k);
    }
  }

  template <class Visitor>
  void pair_within(const IndexedRun& run, Visitor& visit) const {
    poll_interrupt();
    if (run.unchecked == 0) return;
    const Chains chains(run);
    const auto near = [&](Index n) {
      return box_tests.chain(run.xy.subspan(chains.past[n]), Box::of(run.segment(n))) << chains.past[n];
    };
    pair_up(run, chains.turning_back, run, near, visit);
  }

  template <class Visitor>
  void pair_between(Index i, Index j, Visitor& visit) const {
    const IndexedRun& run = runs_[i];
    const IndexedRun& other = runs_[j];
    const std::uint64_t own = run.segments_near(boxes_[j]).mask & run.partners_of(other.unchecked != 0);
    const std::uint64_t others = other.segments_near(boxes_[i]).mask & other.partners_of((own & run.unchecked) != 0);
    if (own == 0 || others == 0) return;
    const auto first = static_cast<Index>(std::countr_zero(others));
    const std::span<const XY> stretch = spanned_by(other.xy, others);
    const auto near = [&](Index n) { return box_tests.chain(stretch, Box::of(run.segment(n))) << first; };
    pair_up(run, own, other, near, visit);
  }

  const Strands& strands_;
  Vector<IndexedRun> runs_;
  Vector<Box> boxes_;
  BoxIndex tree_;
  TangleGauge gauge_;
};

}  // namespace spatial
