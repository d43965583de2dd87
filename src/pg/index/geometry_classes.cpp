// The operator classes of geometry.
#include "pg/index/brin.h"
#include "pg/index/full_box.h"
#include "pg/index/gist.h"
#include "pg/index/spgist.h"

namespace spatial::pg {
namespace {

// The strategies that follow those of BoxRelation. An operator has the same number in every class.
enum Strategy : StrategyNumber {
  true_distance = 13,
  overlaps_nd = 15,
  distance_nd = 16,
  same_nd = 17,
  contains_nd = 18,
  within_nd = 19,
  overlaps_3d = 20,
  same_3d = 21,
  contains_3d = 22,
  within_3d = 23,
  meets_window = 24,
  angle = 25,
};

BoxRelation relation_of(StrategyNumber strategy) {
  switch (strategy) {
    case overlaps_nd:
    case overlaps_3d: return BoxRelation::overlaps;
    case same_nd:
    case same_3d: return BoxRelation::same;
    case contains_nd:
    case contains_3d: return BoxRelation::contains;
    case within_nd:
    case within_3d: return BoxRelation::within;
    default: return static_cast<BoxRelation>(strategy);
  }
}

struct Planar {
  static constexpr std::size_t axes = 2;
  static constexpr std::size_t square_axes = 2;

  static Outline<axes> outline(Datum value) {
    const Head head = load_head(value);
    return {head.box(), head.is_finite()};
  }

  static BoxSearch<axes> search(StrategyNumber strategy, Datum query) {
    return {static_cast<BoxRelation>(strategy), load_head(query).box(), false, strategy == meets_window};
  }

  static bool is_quickly_read(StrategyNumber /*strategy*/, Datum query) { return is_in_place(query); }

  struct Origin {
    StrategyNumber strategy = 0;
    FloatBox box;
    globe::Quadrangle hull;

    static Origin read(StrategyNumber strategy, Datum query) {
      const FloatBox box = load_head(query).box();
      return {strategy, box,
              strategy == angle && !box.is_empty() ? globe::Quadrangle::around(box) : globe::Quadrangle{}};
    }

    Nearness nearness(const FloatBox& key) const {
      if (box.is_empty()) return {after_all_numbers};
      if (strategy == angle) return {globe::least_angle(globe::Quadrangle::around(key), hull)};
      const double distance = box_distance(key, box);
      return strategy == true_distance ? Nearness{below_rounding(distance), true} : Nearness{distance, false};
    }
  };

  static std::uint64_t order(const FloatBox& key) { return curve_order(key); }
};

// X, Y and Z, and M as a fourth axis. These keys serve all the operators, planar ones too.
template <std::size_t Axes>
struct BeyondPlane {
  static constexpr std::size_t axes = Axes;
  static constexpr std::size_t square_axes = 2;

  static Outline<axes> outline(Datum value) {
    const LoadedGeometry loaded(value);
    return {with_axes<axes>(full_box(loaded.get())), loaded.get().is_finite()};
  }

  static BoxSearch<axes> search(StrategyNumber strategy, Datum query) {
    const BoxRelation relation = relation_of(strategy);
    if (strategy < overlaps_nd || strategy == meets_window) {
      return {relation, with_axes<axes>(load_head(query).box()), false, strategy == meets_window};
    }
    const LoadedGeometry loaded(query);
    const BoxSearch<4> full =
        strategy < overlaps_3d ? search_in_all_axes(relation, loaded.get()) : search_in_space(relation, loaded.get());
    const bool lacks_measures = axes < 4 && !is_open_along(full.box, m_axis);
    return {full.relation, with_axes<axes>(full.box), full.is_lossy || lacks_measures};
  }
};

struct AllAxes : BeyondPlane<4> {
  static bool is_quickly_read(StrategyNumber strategy, Datum query) {
    return strategy < overlaps_nd && is_in_place(query);
  }

  struct Origin {
    Planar::Origin planar;
    FullBox box;

    static Origin read(StrategyNumber strategy, Datum query) {
      return {Planar::Origin::read(strategy, query), strategy == distance_nd ? outline(query).box : FullBox{}};
    }

    Nearness nearness(const FullBox& key) const {
      if (planar.strategy != distance_nd) return planar.nearness(with_axes<2>(key));
      return box.is_empty() ? Nearness{after_all_numbers} : Nearness{least_distance(key, box), true};
    }
  };

  static std::uint64_t order(const FullBox& key) { return curve_order(with_axes<2>(key)); }
};

}  // namespace

GIST_CLASS(geometry_gist_2d, Planar)
GIST_CLASS(geometry_gist_nd, AllAxes)

SPGIST_CLASS(spatial_spgist_2d, Planar)
SPGIST_CLASS(spatial_spgist_3d, BeyondPlane<3>)
SPGIST_CLASS(spatial_spgist_nd, AllAxes)

BRIN_CLASS(spatial_brin_2d, Planar)
BRIN_CLASS(spatial_brin_3d, BeyondPlane<3>)
BRIN_CLASS(spatial_brin_nd, AllAxes)

}  // namespace spatial::pg
