// The box of a chain of arcs, without a sine and a cosine for each vertex.
#pragma once

#include <span>

#include "kernel/sphere.h"

namespace spatial {

// Bit for bit box_of_arcs(unit_vectors(degrees)). Within a small region it places the vertices roughly, by a series
// about the first, and is exact only about the arcs that may reach a side of the box.
GlobeBox box_of_arcs_in_degrees(std::span<const XY> degrees);

}  // namespace spatial
