// Several points are taken at a time, in no fixed order. Order matters only to a bound of 0, whose sign is that of the
// first zero, so such a box is found again in order. So is one of points that are not all finite.
#include "kernel/point_scan.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "kernel/interrupt.h"
#include "kernel/packed_xy.h"

namespace spatial {
namespace {

[[gnu::noinline]] PointScan scan_in_order(std::span<const XY> points) {
  PackedXY low{infinity, infinity};
  PackedXY high = -low;
  FinitenessCheck finiteness;
  for (const XY& point : points) {
    low = packed_min(low, packed(point));
    high = packed_max(high, packed(point));
    finiteness.add(packed(point));
  }
  return {{unpacked(low), unpacked(high)}, finiteness.holds()};
}

struct PackedBox {
  PackedXY low;
  PackedXY high;
  bool is_certain;  // That it is the box in order, and that the points are finite.
};

// Takes at least `Count` points. The last step overlaps the one before.
template <std::size_t Count>
[[gnu::always_inline]] inline PackedBox bound(std::span<const XY> points) {
  using Points = typename Lanes<2 * Count>::Doubles;
  Points low{};
  std::memcpy(&low, points.last<Count>().data(), sizeof low);
  Points high = low;
  Points sum = low;  // It is finite only if its terms are.
  for (std::size_t n = 0; n + Count < points.size(); n += 2 * Count) {
    Points a{};
    Points b{};
    std::memcpy(&a, &points[n], sizeof a);
    std::memcpy(&b, &points[std::min(n + Count, points.size() - Count)], sizeof b);
    const Points lesser = a < b ? a : b;
    const Points greater = a > b ? a : b;
    low = lesser < low ? lesser : low;
    high = greater > high ? greater : high;
    sum += a + b;
  }
  constexpr std::size_t last = 2 * (Count - 1);
  const PackedXY least = packed_min(PackedXY{low[0], low[1]}, PackedXY{low[last], low[last + 1]});
  const PackedXY most = packed_max(PackedXY{high[0], high[1]}, PackedXY{high[last], high[last + 1]});
  const PackedXY total = PackedXY{sum[0], sum[1]} + PackedXY{sum[last], sum[last + 1]};
  const auto is_doubtful = (least == 0) | (most == 0) | (total * 0 != 0);
  return {least, most, (is_doubtful[0] | is_doubtful[1]) == 0};
}

template <std::size_t Count>
[[gnu::always_inline]] inline PointScan scan(std::span<const XY> points) {
  if (points.size() < Count) return scan_in_order(points);
  const PackedBox box = bound<Count>(points);
  return box.is_certain ? PointScan{{unpacked(box.low), unpacked(box.high)}} : scan_in_order(points);
}

// As to.add(round_outward(box)), for all four bounds at once. The high ones are negated, so that all round down.
[[gnu::always_inline]] inline void add_rounded(FloatBox& to, const PackedBox& box) {
  using Doubles = Lanes<4>::Doubles;
  using Floats [[gnu::vector_size(sizeof(FloatBox))]] = float;
  using Bits [[gnu::vector_size(sizeof(FloatBox))]] = std::int32_t;
  const Doubles exact{box.low[0], box.low[1], -box.high[0], -box.high[1]};
  const auto nearest = __builtin_convertvector(exact, Floats);
  const auto is_above = __builtin_convertvector(__builtin_convertvector(nearest, Doubles) > exact, Bits);
  const auto bits = std::bit_cast<Bits>(nearest);
  const auto below = std::bit_cast<Floats>(bits + (is_above & ((bits >= 0) | 1)));
  constexpr Floats signs{1, 1, -1, -1};
  const Floats old = std::bit_cast<Floats>(to) * signs;
  to = std::bit_cast<FloatBox>((below < old ? below : old) * signs);
}

template <std::size_t Count>
[[gnu::always_inline]] inline bool add_runs(std::span<const XY> path, std::size_t segments, std::span<FloatBox> boxes) {
  bool is_finite = true;
  for (std::size_t n = 0; n < boxes.size(); ++n) {
    poll_interrupt();
    const std::span<const XY> run = path.subspan(n * segments, std::min(path.size() - n * segments, segments + 1));
    if (run.size() >= Count) {
      if (const PackedBox box = bound<Count>(run); box.is_certain) {
        add_rounded(boxes[n], box);
        continue;
      }
    }
    const PointScan found = scan_in_order(run);
    boxes[n].add(round_outward(found.box));
    is_finite &= found.is_finite;
  }
  return is_finite;
}

WITH_AVX2 PointScan scan_with_avx2(std::span<const XY> points) { return scan<2>(points); }

WITH_AVX2 bool add_runs_with_avx2(std::span<const XY> path, std::size_t segments, std::span<FloatBox> boxes) {
  return add_runs<2>(path, segments, boxes);
}

}  // namespace

Box Box::of_many(std::span<const XY> points) { return scan_points(points).box; }

PointScan scan_points(std::span<const XY> points, Instructions instructions) {
  // Fewer have often just been stored one by one, and a wider load would have to wait for those stores to finish.
  constexpr std::size_t fewest_for_avx2 = 16;
  return points.size() >= fewest_for_avx2 && uses_avx2(instructions) ? scan_with_avx2(points) : scan<1>(points);
}

bool add_boxes_of_runs(std::span<const XY> path, std::size_t segments, std::span<FloatBox> boxes,
                       Instructions instructions) {
  return uses_avx2(instructions) ? add_runs_with_avx2(path, segments, boxes) : add_runs<1>(path, segments, boxes);
}

}  // namespace spatial
