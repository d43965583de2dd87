#include "overlay/strand_index.h"

namespace spatial {

std::span<const Box> StrandIndex::gather_runs() {
  constexpr Index longest_run = 16;
  runs_.reserve(strands_.size() / longest_run + strands_.strands.size());
  boxes_.reserve(runs_.capacity());
  for (Index first = 0; first < strands_.size();) {
    poll_interrupt();
    IndexedRun run;
    Index count = 0;
    for (; count < longest_run && strands_.starts_segment(first + count); ++count) {
      run.unchecked |= static_cast<std::uint64_t>(strands_.origins[first + count].is_unchecked) << count;
    }
    if (count > 0) {
      run.xy = std::span(strands_.xy).subspan(first, count + 1);
      run.first_vertex = first;
      runs_.push_back(run);
      boxes_.push_back(Box::of(run.xy));
    }
    first += std::max<Index>(count, 1);
  }
  return boxes_;
}

Index StrandIndex::first_hit(LeftwardRay ray) const {
  Index hit = no_index;
  tree_.search(ray, [&](Index item) {
    const Run& run = runs_[item];
    for (const Index n : run.segments_near(ray.remaining())) {
      if (ray.offer(run.segment(n))) hit = run.first_vertex + n;
    }
  });
  return hit;
}

}  // namespace spatial
