#include "distance/nearest.h"

#include <array>

#include "kernel/packed_xy.h"
#include "kernel/small_vector.h"

namespace spatial {
namespace {

// One axis of consecutive vertices, one in each lane. The last vertex stands for those past it.
template <std::size_t... Lane>
[[gnu::always_inline]] inline void load_axis(auto& lanes, std::span<const XY> path, std::size_t first,
                                             double XY::* axis, std::index_sequence<Lane...> /*each*/) {
  lanes = std::remove_reference_t<decltype(lanes)>{path[std::min(first + Lane, path.size() - 1)].*axis...};
}

// The steps to each rough distance are those of DistanceBounds. A segment of no length gets the fraction NaN, which the
// clamp turns into 0.
template <std::size_t Count>
[[gnu::always_inline]] inline Contenders rough_contenders(std::span<const XY> path, const XY& point, double error) {
  using Doubles = typename Lanes<Count>::Doubles;
  constexpr auto lanes = std::make_index_sequence<Count>{};
  std::array<Doubles, format::max_unindexed_vertices / Count> squares;
  Doubles least = Doubles{} + infinity;
  const std::span<const XY> starts = path.first(path.size() - 1);
  std::size_t groups = 0;
  for (std::size_t n = 0; n < starts.size(); n += Count, ++groups) {
    Doubles start_x{};
    Doubles start_y{};
    Doubles end_x{};
    Doubles end_y{};
    load_axis(start_x, starts, n, &XY::x, lanes);
    load_axis(start_y, starts, n, &XY::y, lanes);
    load_axis(end_x, path.subspan(1), n, &XY::x, lanes);
    load_axis(end_y, path.subspan(1), n, &XY::y, lanes);
    const Doubles along_x = end_x - start_x;
    const Doubles along_y = end_y - start_y;
    const Doubles offset_x = point.x - start_x;
    const Doubles offset_y = point.y - start_y;
    const Doubles fraction = (offset_x * along_x + offset_y * along_y) / (along_x * along_x + along_y * along_y);
    const Doubles ahead = fraction > 0 ? fraction : Doubles{};
    const Doubles clamped = ahead < 1 ? ahead : Doubles{} + 1;
    const Doubles gap_x = offset_x - along_x * clamped;
    const Doubles gap_y = offset_y - along_y * clamped;
    squares[groups] = gap_x * gap_x + gap_y * gap_y;
    least = squares[groups] < least ? squares[groups] : least;
  }
  double least_of_all = least[0];
  for (std::size_t lane = 1; lane < Count; ++lane) least_of_all = std::min(least_of_all, least[lane]);
  const double rough = std::sqrt(least_of_all);
  const double most = (rough + 2 * error) * (rough + 2 * error);
  decltype(least < most) bits{};
  while (groups-- > 0) bits = bits << Count | ((squares[groups] <= most) & 1);
  std::uint64_t close = 0;
  for (std::size_t lane = 0; lane < Count; ++lane) close |= static_cast<std::uint64_t>(bits[lane]) << lane;
  return {{close & ((std::uint64_t{1} << starts.size()) - 1)}, rough - error, rough + error};
}

WITH_AVX2 Contenders rough_contenders_with_avx2(std::span<const XY> path, const XY& point, double error) {
  return rough_contenders<4>(path, point, error);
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

Contenders contenders_among(SetBits near, const Run& run, const Box& bounds, const XY& point,
                            Instructions instructions) {
  const PackedXY extent =
      packed_max(packed(bounds.high), packed(point)) - packed_min(packed(bounds.low), packed(point));
  const double size = 2 * std::max(extent[0], extent[1]);
  if (run.xy.size() == 1 || !suits_rough_distance(size)) return contenders_one_by_one(near, run, point);

  const std::span<const XY> path = spanned_by(run.xy, near.mask);
  const double error = rough_distance_error(size);
  Contenders found = uses_avx2(instructions) ? rough_contenders_with_avx2(path, point, error)
                                             : rough_contenders<2>(path, point, error);
  found.segments.mask <<= *near;
  return found;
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
