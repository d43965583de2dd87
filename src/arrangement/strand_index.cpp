#include "arrangement/strand_index.h"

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

Box StrandIndex::bounds() const {
  Box all;
  for (const Box& box : boxes_) all.add(box);
  return all;
}

const OrientedIndex& StrandIndex::oriented() {
  if (oriented_) return *oriented_;
  Vector<PathSegment> segments;
  segments.reserve(strands_.size());
  for (const Run& run : runs_) {
    poll_interrupt();
    for (Index n = 0; n < run.segment_count(); ++n) segments.push_back(run.segment(n));
  }
  return oriented_.emplace(segments);
}

void StrandIndex::pair_tangled(const std::function<void(Index, Index)>& visit, const bool& is_done) {
  oriented().self_join(0, [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    for (const PathSegment& copy : these) visit(copy.vertex, those.front().vertex);
    for (const PathSegment& copy : those.subspan(1)) visit(copy.vertex, these.front().vertex);
    return stop_if(is_done);
  });
}

Index StrandIndex::first_hit(LeftwardRay ray) {
  if (gauge_.is_tangled()) {
    const std::optional<PathSegment> hit = oriented().first_hit(ray);
    return hit ? hit->vertex : no_index;
  }
  Index hit = no_index;
  std::int64_t work = 0;
  tree_.search(ray, [&](Index item) {
    const Run& run = runs_[item];
    work += TangleGauge::run_cost;
    for (const Index n : run.segments_near(ray.remaining())) {
      ++work;
      if (ray.offer(run.segment(n))) hit = run.first_vertex + n;
    }
  });
  gauge_.note_search(work);
  return hit;
}

}  // namespace spatial
