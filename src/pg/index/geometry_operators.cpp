// The box and distance operators of geometry.
#include "curve/curve.h"
#include "pg/bridge/function.h"
#include "pg/index/full_box.h"

namespace spatial::pg {
namespace {

template <BoxRelation relation>
bool boxes_are(const Head& a, const Head& b) {
  return holds(relation, a.box(), b.box());
}

template <bool (*test)(const Geometry&, const Geometry&)>
bool in_any_srid(const AnySrid& a, const AnySrid& b) {
  return test(a, b);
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

SQL_FUNCTION(geometry_overlaps_nd, in_any_srid<holds_in_all_axes<BoxRelation::overlaps>>)
SQL_FUNCTION(geometry_same_nd, in_any_srid<holds_in_all_axes<BoxRelation::same>>)
SQL_FUNCTION(geometry_contains_nd, in_any_srid<holds_in_all_axes<BoxRelation::contains>>)
SQL_FUNCTION(geometry_within_nd, in_any_srid<holds_in_all_axes<BoxRelation::within>>)

SQL_FUNCTION(geometry_overlaps_3d, in_any_srid<holds_in_space<BoxRelation::overlaps>>)
SQL_FUNCTION(geometry_same_3d, in_any_srid<holds_in_space<BoxRelation::same>>)
SQL_FUNCTION(geometry_contains_3d, in_any_srid<holds_in_space<BoxRelation::contains>>)
SQL_FUNCTION(geometry_contained_3d, in_any_srid<holds_in_space<BoxRelation::within>>)

SQL_FUNCTION(geometry_distance_box, [](const Head& a, const Head& b) {
  return a.box().is_empty() || b.box().is_empty() ? std::nullopt : std::optional(box_distance(a.box(), b.box()));
})
SQL_FUNCTION(geometry_meets_window,
             [](const Head& a, const Head& b) { return globe::may_meet_window(a.box(), b.box()); })
SQL_FUNCTION(geometry_box_angle, [](const Head& a, const Head& b) -> std::optional<double> {
  if (a.box().is_empty() || b.box().is_empty()) return std::nullopt;
  return globe::least_angle(globe::Quadrangle::around(a.box()), globe::Quadrangle::around(b.box()));
})
SQL_FUNCTION(geometry_distance, curve::distance)
SQL_FUNCTION(geometry_distance_nd, distance_in_all_axes)

}  // namespace spatial::pg
