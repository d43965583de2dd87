// Finds segments among strands, through a passing tree over runs of them. If that stops pruning, an OrientedIndex takes
// over.
#pragma once

#include <functional>

#include "arrangement/strands.h"
#include "geometry/oriented_index.h"
#include "geometry/tangle.h"
#include "kernel/box_index.h"

namespace spatial {

// Lives no longer than the strands stay as they are.
class StrandIndex {
 public:
  explicit StrandIndex(const Strands& strands)
      : strands_(strands), tree_(gather_runs()), gauge_(strands.size(), bounds()) {}

  // Calls visit(segment, other_segment) for the pairs that meet, and for some that do not. It may pass over a pair that
  // are both checked already or share only an end, and may let one of several equal segments stand for all as `other`.
  // A pair can come twice. It ends soon after the visitor sets `is_done`.
  template <class Visitor>
  void for_each_unchecked_pair(Visitor&& visit, const bool& is_done = false) {
    for (const IndexedRun& run : runs_) pair_within(run, visit);
    tree_.for_each_pair([&](Index i, Index j) {
      if ((runs_[i].unchecked | runs_[j].unchecked) == 0) return gauge_.waste(1);
      pair_between(runs_[i], runs_[j], boxes_[j], visit);
      return is_done ? Flow::stop : gauge_.watch(runs_[i], runs_[j]);
    });
    if (gauge_.is_tangled()) pair_tangled(visit, is_done);
  }

  // The segment that the ray hits first, or no_index.
  Index first_hit(LeftwardRay ray);

 private:
  struct IndexedRun : Run {
    std::uint64_t unchecked = 0;

    std::uint64_t partners_of(bool is_unchecked) const { return is_unchecked ? ~std::uint64_t{0} : unchecked; }
    bool is_unchecked(Index n) const { return (unchecked >> n & 1) != 0; }
  };

  std::span<const Box> gather_runs();
  Box bounds() const;
  const OrientedIndex& oriented();
  void pair_tangled(const std::function<void(Index, Index)>& visit, const bool& is_done);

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
  std::optional<OrientedIndex> oriented_;
};

}  // namespace spatial
