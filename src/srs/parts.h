// Taking PROJ's reference systems apart. What is made here is null if PROJ fails.
#pragma once

#include <proj.h>

#include "srs/srs.h"

namespace spatial::srs {

// Without its heights' own system, or the way to WGS 84 that it is bound to.
ProjObject horizontal_part(const PJ* crs);
PJ_TYPE horizontal_type(const PJ* crs);

// These see through a binding.
bool is_geocentric(const PJ* crs);
bool is_compound(const PJ* crs);
// Whether it has an axis of height or depth, which a geocentric system has not.
bool has_heights(const PJ* crs);

// The same system with two axes, still bound as it was.
ProjObject without_heights(const PJ* crs);

// Longitude, latitude and ellipsoidal height on the datum of a geocentric system, or on the one that it is bound to.
ProjObject geographic_twin(const PJ* geocentric);

}  // namespace spatial::srs
