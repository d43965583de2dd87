// Where noded lines must be cut.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

// For each vertex of lines that meet only at vertices, whether it lies at a junction: a point that some line passes,
// and where lines cross, part, end or turn back. Lines that run along each other have none in between, and a point at
// which lines only end is none.
Vector<bool> find_junctions(const Geometry& lines);

}  // namespace spatial
