// What a geography's SRID means.
#pragma once

#include "globe/globe.h"

namespace spatial::pg {

// An unknown SRID becomes 4326. Refuses one that the built-in register knows not to be in degrees of longitude
// and latitude, except in a restore. Reads no table.
std::int32_t geodetic_srid(std::int32_t srid);

// The same vertices on the globe, under that SRID.
GivenValue to_geography(const Given& geometry);

enum class Figure : std::uint8_t { sphere, spheroid };

// The ellipsoid of an SRID, or its mean sphere. It holds until the next call. Refuses a system that is not geographic.
const globe::Spheroid& figure_of(std::int32_t srid, Figure figure = Figure::spheroid);
inline const globe::Spheroid& figure_for(const Geometry& geography, bool use_spheroid = true) {
  return figure_of(geography.srid(), use_spheroid ? Figure::spheroid : Figure::sphere);
}

}  // namespace spatial::pg
