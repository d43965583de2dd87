// Single linkage for geometries whose boxes all overlap, through their segments.
#pragma once

#include <functional>

#include "geometry/geometry.h"

namespace spatial {

// Calls link(i, j) for enough of the pairs within `radius` to connect all such pairs. OrientedIndex must accept the
// geometries' box.
void link_by_segments(std::span<const Geometry> geometries, double radius,
                      const std::function<void(Index, Index)>& link);

}  // namespace spatial
