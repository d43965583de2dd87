// A position in degrees, minutes and seconds, for people to read.
#pragma once

#include <string>
#include <string_view>

#include "geometry/geometry.h"

namespace spatial {

// The latitude, a space and the longitude of a point, each brought into its range and written by the pattern.
//
// In that, a run of D, M or S stands for the degrees, minutes or seconds: its letters before a point are the least
// width, and those after it the decimals. C is the letter of the hemisphere; without it, the degrees have a sign. All
// else is copied. The smallest unit is rounded, and carries into the others. An empty pattern means D°M'S.SSS"C.
std::string write_sexagesimal(const Geometry& point, std::string_view pattern);

}  // namespace spatial
