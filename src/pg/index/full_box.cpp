#include "pg/index/full_box.h"

#include <tuple>

#include "bounds/bounds.h"
#include "geometry/head.h"
#include "measure/measure.h"
#include "surface/distance_3d.h"

namespace spatial::pg {
namespace {

FullBox measure_full_box(const Geometry& geometry) {
  const FloatBox planar = geometry.box();
  if (planar.is_empty()) return {};
  const auto or_whole_axis = [](Range range) { return range.is_empty() ? Range{-infinity, infinity} : range; };
  const Range z = or_whole_axis(Range::of(geometry.z()));
  const Range m = or_whole_axis(Range::of(geometry.m()));
  return {{planar.low[0], planar.low[1], float_below(z.low), float_below(m.low)},
          {planar.high[0], planar.high[1], float_above(z.high), float_above(m.high)}};
}

double gap_in_measures(const Geometry& a, const Geometry& b) {
  if (!a.has_m() || !b.has_m()) return 0;
  require_finite(a.m(), 'M');
  require_finite(b.m(), 'M');
  const Range first = Range::of(a.m());
  const Range second = Range::of(b.m());
  return std::max({0.0, first.low - second.high, second.low - first.high});
}

}  // namespace

// A scan asks for its query's box at every key, so that of the last large value is kept.
FullBox full_box(const Geometry& geometry) {
  const std::optional<std::uint64_t> hash = stored_hash(geometry.bytes());
  if (!hash) return measure_full_box(geometry);
  static std::tuple<const std::byte*, std::uint32_t, std::uint64_t> last_value;
  static FullBox last_box;
  const std::tuple value{geometry.bytes().data(), geometry.bits(), *hash};
  if (value != last_value) {
    last_box = measure_full_box(geometry);
    last_value = value;
  }
  return last_box;
}

std::optional<double> distance_in_all_axes(const Geometry& a, const Geometry& b) {
  const std::optional<double> in_space = distance_3d(a, b);
  if (!in_space) return std::nullopt;
  // An index scan fails if rounding takes a distance below what it had promised.
  return std::max(norm(XY{*in_space, gap_in_measures(a, b)}), least_distance(full_box(a), full_box(b)));
}

}  // namespace spatial::pg
