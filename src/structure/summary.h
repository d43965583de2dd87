// A value's structure in words.
#pragma once

#include <string>

#include "geometry/geometry.h"

namespace spatial {

// Whether PostGIS would store the value with a box. It leaves that out where the box is the vertices themselves: for a
// point or a single segment, alone or as the one member of its multi type.
bool needs_box(const Given& geometry);

// A line for each part and ring, in the words of PostGIS's ST_Summary. Each type has flags in brackets: Z, M, B for
// needs_box(), G for geodetic and S for an SRID.
std::string describe_structure(const Given& geometry);

}  // namespace spatial
