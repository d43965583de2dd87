// Moves a piece of a line sideways, vertex by vertex, so that its measures stay.
#pragma once

#include <span>

#include "kernel/coordinate.h"
#include "kernel/memory.h"

namespace spatial {

// To the left for a positive distance. A turn is rounded on its outside and mitred on its inside, and loops are left
// in. A piece of no length goes by `heading`, and stays where it is if that has none either.
Vector<Vertex> offset_piece(std::span<const Vertex> piece, Segment heading, double distance);

}  // namespace spatial
