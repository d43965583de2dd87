// The box of a geometry in X, Y, Z and M, and the operators &&& and <<->> that go by it.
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

// The distance, in space if both have Z, with the gap between their ranges of M as a further axis.
std::optional<double> distance_in_all_axes(const Geometry& a, const Geometry& b);

// Never more than that distance between any two values in the boxes.
inline double least_distance(const FullBox& a, const FullBox& b) { return box_distance(a, b) * (1 - 0x1p-50); }

}  // namespace spatial::pg
