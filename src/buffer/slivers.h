// Where many offset curves pass within an ulp of each other, rounding can turn a tiny loop over. That leaves a pinhole
// in a grown area, or a speck beside an eroded one.
#pragma once

#include "geometry/value.h"

namespace spatial {

// Drops the holes, or for a negative distance the polygons, whose mean width is under about a hundred ulps. It drops
// nothing if the distance itself is so small that they could matter beside it. Valid input gives a valid result.
Value without_slivers(Value buffered, double distance);

}  // namespace spatial
