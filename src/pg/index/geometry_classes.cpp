// The box operators of geometry, and its two GiST classes.
#include "measure/distance.h"
#include "pg/index/full_box.h"
#include "pg/index/gist.h"

namespace spatial::pg {
namespace {

// The strategies that follow those of BoxRelation.
constexpr StrategyNumber true_distance_strategy = 13;
constexpr StrategyNumber all_axes_strategy = 15;
constexpr StrategyNumber all_axes_distance_strategy = 16;

struct Planar {
  static constexpr std::size_t axes = 2;

  static Outline<axes> outline(Datum value) {
    const Head head = load_head(value);
    return {head.box(), head.is_finite()};
  }

  static bool matches(StrategyNumber strategy, const FloatBox& key, KeyFit fit, Datum query) {
    const auto relation = static_cast<BoxRelation>(strategy);
    const FloatBox box = load_head(query).box();
    return fit == KeyFit::exact ? holds(relation, key, box) : may_hold_inside(relation, key, box);
  }

  static Nearness nearness(StrategyNumber strategy, const FloatBox& key, Datum query) {
    const FloatBox box = load_head(query).box();
    if (box.is_empty()) return {after_all_numbers};
    const double distance = box_distance(key, box);
    return strategy == true_distance_strategy ? Nearness{distance * (1 - 0x1p-50), true} : Nearness{distance, false};
  }

  static std::uint64_t order(const FloatBox& key) { return curve_order(key); }
};

// It also serves all the planar operators.
struct AllAxes {
  static constexpr std::size_t axes = 4;

  static Outline<axes> outline(Datum value) {
    const LoadedGeometry loaded(value);
    return {full_box(loaded.get()), loaded.get().is_finite()};
  }

  static bool matches(StrategyNumber strategy, const FullBox& key, KeyFit fit, Datum query) {
    if (strategy == all_axes_strategy) return holds(BoxRelation::overlaps, key, outline(query).box);
    return Planar::matches(strategy, flat(key), fit, query);
  }

  static Nearness nearness(StrategyNumber strategy, const FullBox& key, Datum query) {
    if (strategy != all_axes_distance_strategy) return Planar::nearness(strategy, flat(key), query);
    const FullBox box = outline(query).box;
    return box.is_empty() ? Nearness{after_all_numbers} : Nearness{least_distance(key, box), true};
  }

  static std::uint64_t order(const FullBox& key) { return curve_order(flat(key)); }

  static FloatBox flat(const FullBox& box) { return {{box.low[0], box.low[1]}, {box.high[0], box.high[1]}}; }
};

template <BoxRelation relation>
bool boxes_are(const Head& a, const Head& b) {
  return holds(relation, a.box(), b.box());
}

}  // namespace

SQL_FUNCTION(geometry_overlaps, boxes_are<BoxRelation::overlaps>)
SQL_FUNCTION(geometry_same, boxes_are<BoxRelation::same>)
SQL_FUNCTION(geometry_contains, boxes_are<BoxRelation::contains>)
SQL_FUNCTION(geometry_within, boxes_are<BoxRelation::within>)
SQL_FUNCTION(geometry_left, boxes_are<BoxRelation::left>)
SQL_FUNCTION(geometry_right, boxes_are<BoxRelation::right>)
SQL_FUNCTION(geometry_below, boxes_are<BoxRelation::below>)
SQL_FUNCTION(geometry_above, boxes_are<BoxRelation::above>)
SQL_FUNCTION(geometry_overleft, boxes_are<BoxRelation::not_past_right>)
SQL_FUNCTION(geometry_overright, boxes_are<BoxRelation::not_past_left>)
SQL_FUNCTION(geometry_overbelow, boxes_are<BoxRelation::not_past_top>)
SQL_FUNCTION(geometry_overabove, boxes_are<BoxRelation::not_past_bottom>)
SQL_FUNCTION(geometry_overlaps_nd, [](const AnySrid& a, const AnySrid& b) { return overlaps_in_all_axes(a, b); })
SQL_FUNCTION(geometry_distance_box, [](const Head& a, const Head& b) {
  return a.box().is_empty() || b.box().is_empty() ? std::nullopt : std::optional(box_distance(a.box(), b.box()));
})

SQL_FUNCTION(geometry_distance, distance)
SQL_FUNCTION(geometry_distance_nd, distance_in_all_axes)

GIST_CLASS(geometry_gist_2d, Planar)
GIST_CLASS(geometry_gist_nd, AllAxes)

}  // namespace spatial::pg
