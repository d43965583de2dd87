// A ring on the globe encloses its smaller side, so an area such as a band round the equator has no shell. It is
// written in pieces, cut along the meridians 0, 90, 180 and -90.
#pragma once

#include <span>

#include "geometry/value.h"
#include "kernel/great_circle.h"

namespace spatial::globe {

Value whole_globe(const Frame& frame);

// The pieces of the area that closed lines bound, which holds `point` if `is_inside`. The point is clear of the lines.
// Vertices off the lines take Z and M from `surfaces`.
Value cut_along_seams(const Geometry& outline, const Position& point, bool is_inside,
                      std::span<const Geometry> surfaces);

}  // namespace spatial::globe
