// Places on geodetic lines, by share of length. They lie on the great circles, and the lengths are the spheroid's.
#pragma once

#include "globe/spheroid.h"
#include "linear_referencing/linear_referencing.h"

namespace spatial::globe {

// With it, the functions of linear_referencing/linear_referencing.h take `lines`. It lives no longer than the spheroid.
Ruler ruler_for(const Geometry& lines, const Spheroid& spheroid);

// Where a route first comes nearest to a point on the sphere. Nothing if either is empty.
std::optional<double> fraction_nearest(const Geometry& line, const Geometry& point, const Spheroid& spheroid);

}  // namespace spatial::globe
