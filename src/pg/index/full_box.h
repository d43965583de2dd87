// The box of a geometry in X, Y, Z and M, and the operators that look at more than X and Y.
#pragma once

#include "geometry/geometry.h"
#include "pg/index/box_search.h"

namespace spatial::pg {

using FullBox = FloatBoxOf<4>;
constexpr std::size_t z_axis = 2;
constexpr std::size_t m_axis = 3;

// It is open along an axis that the value lacks.
FullBox full_box(const Geometry& geometry);

// The operators &&&, ~~=, ~~ and @@ compare these boxes in the axes that both values have. None holds of an empty one.
BoxSearch<4> search_in_all_axes(BoxRelation relation, const Geometry& query);

template <BoxRelation relation>
bool holds_in_all_axes(const Geometry& a, const Geometry& b) {
  return holds(relation, a.box(), b.box()) && search_in_all_axes(relation, b).admits(full_box(a), KeyFit::exact);
}

// The operators &/&, ~==, @>> and <<@ compare the values' box3d, which is exact, and at 0 if there is no Z. None holds
// of an empty one.
BoxSearch<4> search_in_space(BoxRelation relation, const Geometry& query);
bool boxes_in_space_are(BoxRelation relation, const Geometry& a, const Geometry& b);

template <BoxRelation relation>
bool holds_in_space(const Geometry& a, const Geometry& b) {
  return holds(relation, a.box(), b.box()) && boxes_in_space_are(relation, a, b);
}

// The distance, in space if both have Z, with the gap between their ranges of M as a further axis.
std::optional<double> distance_in_all_axes(const Geometry& a, const Geometry& b);

// Never more than that distance between any two values in the boxes.
inline double least_distance(const FullBox& a, const FullBox& b) { return below_rounding(box_distance(a, b)); }

}  // namespace spatial::pg
