// Point location on the globe for the usual case, a point that is well clear of a small polygon's edges.
#pragma once

#include <optional>

#include "geometry/geometry.h"
#include "relate/matrix.h"

namespace spatial {

// Counts the edges that cross the meridian from the point to a pole outside the value, by their degrees alone. Nothing
// if those leave any doubt, or the value is not polygons of few vertices.
std::optional<Location> locate_by_meridian(const Geometry& geography, XY point);

}  // namespace spatial
