// The box operator of geography, and its operator classes.
#include "kernel/hilbert.h"
#include "pg/index/brin.h"
#include "pg/index/gist.h"
#include "pg/index/spgist.h"
#include "pg/srs/reference_systems.h"
#include "pg/type/geography.h"

namespace spatial::pg {
namespace {

// The strategy of <->. The other ordering operator is the angle between the boxes.
constexpr StrategyNumber true_distance = 13;

GlobeBox load_box(Datum value) { return globe::box_of(load_head_bytes(value)); }

// The last point that BRIN was given, with a box that holds all points near it. Rows in time order lie close together,
// so most need no trigonometry. For that a summary grows ahead of its points, by a small part of its size.
class Vicinity {
 public:
  GlobeBox cover(XY point, const GlobeBox& summary) {
    // Along a meridian and then a parallel is no shorter than straight.
    const double degrees = std::abs(point.x - centre_.x) + std::abs(point.y - centre_.y);
    if (degrees * radians_per_degree <= radius_ && summary.contains(box_)) return box_;
    const XYZ unit = unit_vector(point);
    double room = infinity;
    double size = 0;
    for (int axis = 0; axis < 3; ++axis) {
      room = std::min({room, unit.along(axis) - summary.low[axis], summary.high[axis] - unit.along(axis)});
      size = std::max(size, double{summary.high[axis]} - summary.low[axis]);
    }
    centre_ = point;
    radius_ = room > 0 ? room / 2 : size * lead;
    return box_ = box_around(unit, radius_);
  }

 private:
  static constexpr double lead = 1.0 / 64;

  XY centre_;
  double radius_ = -1;
  GlobeBox box_;
};

// Equal shapes that are drawn differently can have boxes that differ by rounding.
BoxRelation relation_to_equals(const GlobeBox& box) {
  return box.is_empty() ? BoxRelation::same : BoxRelation::overlaps;
}

struct Geocentric {
  static constexpr std::size_t axes = 3;
  static constexpr std::size_t square_axes = 3;

  static Outline<axes> outline(Datum value) { return {load_box(value)}; }

  static GlobeBox cover(Datum value, const GlobeBox& summary) {
    static Vicinity last;
    if (const Head head = load_head(value); head.type() != Type::point || head.is_empty()) return load_box(value);
    return last.cover(LoadedGiven(value).get().xy()[0], summary);
  }

  static BoxSearch<axes> search(StrategyNumber strategy, Datum query) {
    const GlobeBox box = load_box(query);
    return {
        strategy == static_cast<StrategyNumber>(BoxRelation::same) ? relation_to_equals(box) : BoxRelation::overlaps,
        box};
  }

  static bool is_quickly_read(StrategyNumber /*strategy*/, Datum /*query*/) { return false; }

  struct Origin {
    GlobeBox box;
    std::int32_t srid = wgs84_srid;
    bool is_in_metres = false;
    double radius = 0;  // Until it is known.

    static Origin read(StrategyNumber strategy, Datum query) {
      return {load_box(query), load_head(query).srid(), strategy == true_distance};
    }

    Nearness nearness(const GlobeBox& key) {
      if (box.is_empty()) return {after_all_numbers};
      if (!is_in_metres) return {globe::least_angle(key, box)};
      // The page is locked, so a wait for spatial_ref_sys could not be cancelled. The first recheck reads it instead.
      if (radius == 0 && (srid == wgs84_srid || is_system_at_hand(srid))) {
        radius = figure_of(srid, Figure::sphere).least_radius();
      }
      return {globe::least_angle(key, box) * radius, true};
    }
  };

  // A Hilbert curve over each face of the cube around the globe.
  static std::uint64_t order(const GlobeBox& key) {
    if (key.is_empty()) return 0;
    const XYZ centre{key.low[0] + key.high[0], key.low[1] + key.high[1], key.low[2] + key.high[2]};
    int axis = std::abs(centre.x) > std::abs(centre.y) ? 0 : 1;
    if (std::abs(centre.z) > std::abs(centre.along(axis))) axis = 2;
    const double depth = centre.along(axis);
    if (depth == 0) return 0;
    const auto cell = [&](double ordinate) { return static_cast<std::uint32_t>((ordinate / depth + 1) * 0x7FFFFFFF); };
    const std::uint64_t face = 2 * axis + (depth > 0 ? 1 : 0);
    return face << 61 | hilbert_distance(cell(centre.seen_along(axis).x), cell(centre.seen_along(axis).y)) >> 3;
  }
};

}  // namespace

SQL_FUNCTION(geography_overlaps, [](Datum a, Datum b) { return load_box(a).intersects(load_box(b)); })
SQL_FUNCTION(geography_may_equal, [](Datum a, Datum b) {
  const GlobeBox query = load_box(b);
  return holds(relation_to_equals(query), load_box(a), query);
})
SQL_FUNCTION(geography_box_angle, [](Datum a, Datum b) {
  const GlobeBox first = load_box(a);
  const GlobeBox second = load_box(b);
  return first.is_empty() || second.is_empty() ? std::nullopt : std::optional(globe::least_angle(first, second));
})
SQL_FUNCTION(spatial_reach_geography, [](Datum value, double metres) {
  return globe::reach(load_box(value), metres, figure_of(load_head(value).srid()));
})

GIST_CLASS(geography_gist, Geocentric)
SPGIST_CLASS(spatial_spgist_globe, Geocentric)
BRIN_CLASS(spatial_brin_globe, Geocentric)

}  // namespace spatial::pg
