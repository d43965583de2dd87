// Where many offset curves pass within an ulp of each other, rounding can turn a tiny loop over. That leaves a pinhole
// in a grown area, or a speck beside an eroded one.
#pragma once

#include "geometry/value.h"

namespace spatial {

// Drops the holes, or for a negative distance the polygons, that are a few ulps wide and next to nothing beside it.
Value without_slivers(Value buffered, double distance);

}  // namespace spatial
