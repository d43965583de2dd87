// A feature's geometry as the format's drawing commands.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

// Draws the atoms of the highest dimension. Leaves out repeated vertices, and paths with no length or area; winds
// shells and holes as the format asks. Refuses coordinates whose steps would not fit in 32 bits.
// They come as varints, ready to be a packed field.
Vector<char> drawing_commands(const Geometry& geometry);

}  // namespace spatial
