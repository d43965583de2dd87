// Point location on the globe for the usual case, a point that is well clear of a small polygon's edges.
#pragma once

#include <optional>

#include "geometry/geometry.h"
#include "relate/matrix.h"

namespace spatial {

// Counts the edges that cross the meridian from the point to a pole outside the value, by their degrees alone. Nothing
// if those leave any doubt, or the value is not polygons of few vertices.
//
// An answer is that of the exact test. An edge stays between the longitudes of its ends and within the latitudes of
// kernel/arc_degrees.h, so it counts only where it surely crosses the meridian, and surely on one side of the point.
std::optional<Location> locate_by_meridian(const Geometry& geography, XY point);

}  // namespace spatial
