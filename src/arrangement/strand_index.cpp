#include "arrangement/strand_index.h"

#include "geometry/oriented_index.h"
#include "geometry/tangle_forecast.h"
#include "kernel/packed_xy.h"

namespace spatial {

std::span<const Box> StrandIndex::gather_runs() {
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

// Works backward, so that the box of all that follows a vertex is known. It has no branch for the processor to guess.
StrandIndex::Chains::Chains(const Run& run) {
  const Index count = run.segment_count();
  std::array<PackedXY, longest_run + 1> low_from;
  std::array<PackedXY, longest_run + 1> high_from;
  low_from[count] = PackedXY{infinity, infinity};
  high_from[count] = -low_from[count];
  using ByAxis = decltype(PackedXY{} < PackedXY{});
  ByAxis next_rises{};
  ByAxis chain_ends{count, count};
  for (Index n = count; n-- > 0;) {
    const PackedXY a = packed(run.xy[n]);
    const PackedXY b = packed(run.xy[n + 1]);
    const PackedXY low = packed_min(a, b);
    const PackedXY high = packed_max(a, b);
    low_from[n] = packed_min(low, low_from[n + 1]);
    high_from[n] = packed_max(high, high_from[n + 1]);
    // A tie on one axis is broken by the other.
    const ByAxis less = a < b;
    const ByAxis rises = less | ((a == b) & ByAxis{less[1], less[0]});
    const ByAxis turns = rises ^ next_rises;
    chain_ends = (chain_ends & ~turns) | (ByAxis{n + 1, n + 1} & turns);
    next_rises = rises;
    const auto end = static_cast<std::uint8_t>(std::max(chain_ends[0], chain_ends[1]));
    const ByAxis near = (low <= high_from[end]) & (high >= low_from[end]);
    past[n] = end;
    turning_back = turning_back << 1 | static_cast<std::uint64_t>(near[0] & near[1] & 1);
  }
}

Box StrandIndex::bounds() const {
  Box all;
  for (const Box& box : boxes_) all.add(box);
  return all;
}

// Where many lines nearly meet in one point, their rounded crossings cut them into pieces a few ulps long. Those lie
// within the margins of each other's oriented boxes, so an OrientedIndex would pair them all. That raises its price,
// but only by a constant for each, since they may as well be scattered.
void StrandIndex::allow_for_tiny_segments() {
  constexpr std::int64_t price_in_segments = 8;
  std::int64_t count = 0;
  for (const IndexedRun& run : runs_) {
    poll_interrupt();
    for (Index n = 0; n < run.segment_count(); ++n)
      count += magnitude(run.xy[n + 1] - run.xy[n]) < magnitude(run.xy[n]) * OrientedBox::relative_margin ? 1 : 0;
  }
  gauge_.waste(-count * price_in_segments * TangleGauge::build_cost_per_segment);
}

bool StrandIndex::most_runs_are_tangled() const {
  const std::int64_t share = 2 * gauge_.allowance() / std::ssize(runs_);  // A pair is seen from both its runs.
  return most_samples_are_tangled(share, [&](double place, WasteSample& sample) {
    const auto own = static_cast<Index>(place * static_cast<double>(runs_.size()));
    tree_.search(boxes_[own], [&](Index other) {
      const bool is_idle = other == own || (runs_[own].unchecked | runs_[other].unchecked) == 0;
      return is_idle ? sample.add(1) : sample.add(runs_[own], runs_[other]);
    });
  });
}

// The unchecked segments, and at least those of the others that meet one.
Vector<PathSegment> StrandIndex::segments_to_pair() const {
  Vector<PathSegment> segments;
  segments.reserve(strands_.size());
  const auto add_where = [&](bool is_unchecked, const auto& matters) {
    for (const IndexedRun& run : runs_) {
      poll_interrupt();
      for (Index n = 0; n < run.segment_count(); ++n) {
        if (run.is_unchecked(n) == is_unchecked && matters(run.segment(n))) segments.push_back(run.segment(n));
      }
    }
  };
  const auto always = [](Segment /*segment*/) { return true; };
  add_where(true, always);
  // A search costs a fraction of what it does to index and join a segment, so it pays if it leaves most of them out.
  constexpr std::size_t least_segments_per_unchecked = 5;
  if (segments.size() * least_segments_per_unchecked > strands_.size()) {
    add_where(false, always);
    return segments;
  }
  const OrientedIndex unchecked(segments);
  const OrientedIndex::Visitor stop = [](OrientedIndex::Copies /*copies*/) { return Flow::stop; };
  add_where(false, [&](Segment segment) { return unchecked.search(segment, 0, stop) == Flow::stop; });
  return segments;
}

void StrandIndex::pair_tangled(const std::function<void(Index, Index)>& visit, const bool& is_done) const {
  OrientedIndex(segments_to_pair()).self_join(0, [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
    for (const PathSegment& copy : these) visit(copy.vertex, those.front().vertex);
    for (const PathSegment& copy : those.subspan(1)) visit(copy.vertex, these.front().vertex);
    return stop_if(is_done);
  });
}

}  // namespace spatial
