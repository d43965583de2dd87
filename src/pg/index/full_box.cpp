#include "pg/index/full_box.h"

#include <tuple>
#include <utility>

#include "distance/distance.h"
#include "extent/extent.h"
#include "geometry/head.h"
#include "measure/measure.h"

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

// As box3d_of, but it passes over NaN and takes infinities, since no box operator fails.
std::pair<Box, Range> box_in_space(const Geometry& geometry) {
  const Range z = Range::of(geometry.z());
  return {exact_box(geometry), z.is_empty() ? Range{0, 0} : z};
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

// An operator asks for its constant's box at every row, so that of the last large value is kept.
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

BoxSearch<4> search_in_all_axes(BoxRelation relation, const Geometry& query) {
  const FullBox box = full_box(query);
  return {box.is_empty() ? BoxRelation::overlaps : relation, box};
}

// Rounding keeps order, so it keeps each of these relations. A row without Z has a key that is open there, and holds 0.
BoxSearch<4> search_in_space(BoxRelation relation, const Geometry& query) {
  BoxSearch<4> search = search_in_all_axes(relation, query);
  if (!query.has_z()) search.box.low[z_axis] = search.box.high[z_axis] = 0;
  open_along(search.box, m_axis);
  search.is_lossy = true;
  return search;
}

bool boxes_in_space_are(BoxRelation relation, const Geometry& a, const Geometry& b) {
  if (relation == BoxRelation::within) return boxes_in_space_are(BoxRelation::contains, b, a);
  if (a.box().is_empty() || b.box().is_empty()) return false;
  const auto [a_xy, a_z] = box_in_space(a);
  const auto [b_xy, b_z] = box_in_space(b);
  switch (relation) {
    case BoxRelation::same: return a_xy == b_xy && a_z.low == b_z.low && a_z.high == b_z.high;
    case BoxRelation::contains: return a_xy.contains(b_xy) && a_z.low <= b_z.low && b_z.high <= a_z.high;
    default: return a_xy.intersects(b_xy) && a_z.low <= b_z.high && b_z.low <= a_z.high;
  }
}

std::optional<double> distance_in_all_axes(const Geometry& a, const Geometry& b) {
  const std::optional<double> in_space = distance_3d(a, b);
  if (!in_space) return std::nullopt;
  // An index scan fails if rounding takes a distance below what it had promised.
  return std::max(norm(XY{*in_space, gap_in_measures(a, b)}), least_distance(full_box(a), full_box(b)));
}

}  // namespace spatial::pg
