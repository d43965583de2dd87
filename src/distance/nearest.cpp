#include "distance/nearest.h"

#include <array>
#include <bit>

#include "kernel/packed_xy.h"
#include "kernel/small_vector.h"

namespace spatial {
namespace {

// The squares of the rough distances from `point` to the segments ab and bc, one in each lane. The steps are those of
// DistanceBounds. A segment of no length gets the fraction NaN, which the clamp turns into 0.
PackedXY squared_distances(XY point, XY a, XY b, XY c) {
  const PackedXY start_x{a.x, b.x};
  const PackedXY start_y{a.y, b.y};
  const PackedXY along_x = PackedXY{b.x, c.x} - start_x;
  const PackedXY along_y = PackedXY{b.y, c.y} - start_y;
  const PackedXY offset_x = point.x - start_x;
  const PackedXY offset_y = point.y - start_y;
  const PackedXY fraction = (offset_x * along_x + offset_y * along_y) / (along_x * along_x + along_y * along_y);
  const PackedXY clamped = packed_min(PackedXY{1, 1}, packed_max(PackedXY{0, 0}, fraction));
  const PackedXY gap_x = offset_x - along_x * clamped;
  const PackedXY gap_y = offset_y - along_y * clamped;
  return gap_x * gap_x + gap_y * gap_y;
}

// For a run that has no one bound on the error of its rough distances.
Contenders contenders_one_by_one(SetBits near, const Run& run, XY point) {
  Contenders found;
  for (const Index n : near) {
    const DistanceBounds bounds(point, run.segment(n));
    if (bounds.low > found.high) continue;
    if (bounds.high < found.low) found.segments.mask = 0;
    found.segments.mask |= std::uint64_t{1} << n;
    found.low = std::min(found.low, bounds.low);
    found.high = std::min(found.high, bounds.high);
  }
  return found;
}

}  // namespace

Contenders contenders_among(SetBits near, const Run& run, const Box& bounds, const XY& point) {
  const PackedXY extent =
      packed_max(packed(bounds.high), packed(point)) - packed_min(packed(bounds.low), packed(point));
  const double size = 2 * std::max(extent[0], extent[1]);
  if (run.xy.size() == 1 || !suits_rough_distance(size)) return contenders_one_by_one(near, run, point);

  // Takes all from the first that is near to the last, two at a time. An odd one is paired with its own end.
  const Index first = *near;
  const auto end = static_cast<Index>(std::bit_width(near.mask));
  std::array<PackedXY, format::max_unindexed_vertices / 2> squares;
  PackedXY least{infinity, infinity};
  Index pairs = 0;
  for (Index n = first; n < end; n += 2, ++pairs) {
    squares[pairs] = squared_distances(point, run.xy[n], run.xy[n + 1], run.xy[std::min(n + 2, end)]);
    least = packed_min(squares[pairs], least);
  }
  const double rough = std::sqrt(std::min(least[0], least[1]));
  const double error = rough_distance_error(size);
  const double most = (rough + 2 * error) * (rough + 2 * error);
  std::uint64_t close = 0;
  while (pairs-- > 0) close = 4 * close + (squares[pairs][0] <= most ? 1 : 0) + (squares[pairs][1] <= most ? 2 : 0);
  return {{close << first & ((std::uint64_t{1} << end) - 1)}, rough - error, rough + error};
}

std::optional<NearSegment> nearest_segment(const SegmentIndex& index, XY point, double limit) {
  SmallVector<NearSegment, 8> candidates;  // Each with a lower bound on its distance.
  search_nearest(index, point, limit, [&](const Run& run, const Contenders& contenders) {
    for (const Index n : contenders.segments) candidates.push_back({run.segment(n), contenders.low});
  });
  std::optional<NearSegment> best;
  for (const auto& [segment, low] : candidates) {
    poll_interrupt();
    if (low > limit) continue;
    const double distance = rounded_distance(point, segment);
    if (distance > limit || (best && distance == limit && best->segment.vertex < segment.vertex)) continue;
    best = {segment, distance};
    limit = distance;
  }
  return best;
}

}  // namespace spatial
