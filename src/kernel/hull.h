// The convex hull of a set of points.
#pragma once

#include <span>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

// The positions in `points` of the corners of their exact convex hull, clockwise from the lowest. None is repeated, and
// none lies between two others. Andrew's monotone chain, in O(n log n).
Vector<Index> hull_corners(std::span<const XY> points);

}  // namespace spatial
