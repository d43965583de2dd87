#include "overlay/strand_index.h"

namespace spatial {

std::span<const Box> StrandIndex::gather_runs() {
  constexpr Index longest_run = 16;
  runs_.reserve(strands_.size() / longest_run + strands_.strands.size());
  boxes_.reserve(runs_.capacity());
  const std::span<const Origin> origins = strands_.origins;
  for (Index first = 0; first + 1 < origins.size();) {
    poll_interrupt();
    const Index strand = origins[first].strand;
    auto count = static_cast<Index>(std::min<std::size_t>(longest_run, origins.size() - 1 - first));
    while (origins[first + count].strand != strand) --count;
    if (count > 0) {
      std::uint64_t unchecked = 0;
      for (Index n = count; n-- > 0;)
        unchecked = unchecked << 1 | static_cast<std::uint64_t>(origins[first + n].is_unchecked);
      runs_.push_back({{std::span(strands_.xy).subspan(first, count + 1), 0, first}, unchecked});
      boxes_.push_back(Box::of(runs_.back().xy));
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
