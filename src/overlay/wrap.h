// Moving what lies on one side of a meridian to the other end of the map.
#pragma once

#include "geometry/value.h"

namespace spatial {

// Moves by `shift` along X what lies left of x = `cut` if the shift is positive, or right of it if negative.
//
// A line that crosses becomes a MultiLineString of its pieces, in order. A polygon becomes the union of its halves. A
// multi type stays if it can hold what its members become, or else is a collection of them. A point on the cut stays,
// and a line along it moves.
Value wrap_x(const Geometry& geometry, double cut, double shift);

}  // namespace spatial
