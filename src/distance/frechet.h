// The discrete Fréchet distance (Eiter and Mannila, 1994).
#pragma once

#include <optional>

#include "geometry/geometry.h"

namespace spatial {

// The shortest leash on which two walkers can step through the vertices of their geometries, each in stored order and
// never back. Below 1, `fraction` adds a step at about each such share of every segment. Nothing if one is empty.
//
// Good to a few units in the last place. Memory is linear. Time is the number of pairs of vertices that are within a
// first walk's leash of each other: nearly linear for lines that are alike, and quadratic at worst.
std::optional<double> frechet_distance(const Geometry& a, const Geometry& b, double fraction = 1);

}  // namespace spatial
