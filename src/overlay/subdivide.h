// Cutting a geometry into small pieces.
#pragma once

#include <cstdint>

#include "geometry/geometry.h"
#include "geometry/precision.h"
#include "kernel/generator.h"

namespace spatial {

// Atoms, or groups of points, of at most `max_vertices` that together make up the geometry. An area is halved at its
// median vertex again and again, depth first, so only the halves on the way to a piece are held.
Generator<Geometry> subdivide(const Geometry& geometry, std::int32_t max_vertices, Precision precision = {});

}  // namespace spatial
