// The box of a geometry in X, Y, Z and M, which the operator &&& compares.
#pragma once

#include "geometry/geometry.h"
#include "pg/index/box_relation.h"

namespace spatial::pg {

using FullBox = FloatBoxOf<4>;

// A value that lacks an ordinate spans its whole axis, and so meets every other there.
FullBox full_box(const Geometry& geometry);

inline bool overlaps_in_all_axes(const Geometry& a, const Geometry& b) {
  return holds(BoxRelation::overlaps, full_box(a), full_box(b));
}

}  // namespace spatial::pg
