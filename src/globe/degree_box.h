// From a box in space back to longitudes and latitudes.
#pragma once

#include "kernel/sphere.h"

namespace spatial::globe {

// Holds the longitude and latitude of every point of the globe in `box`. It takes in all longitudes if the box meets
// the 180th meridian or a pole.
FloatBox degrees_around(const GlobeBox& box);

}  // namespace spatial::globe
