// A feature's geometry as the format's drawing commands.
#pragma once

#include "geometry/geometry.h"
#include "kernel/small_vector.h"

namespace spatial {

// Varints, ready to be a packed field. Those of most features lie within it.
using Varints = SmallVector<char, 1024>;

// Draws the atoms of the highest dimension. Leaves out repeated vertices, and paths with no length or area; winds
// shells and holes as the format asks. Refuses coordinates whose steps would not fit in 32 bits.
void add_drawing_commands(const Geometry& geometry, Varints& commands);

}  // namespace spatial
