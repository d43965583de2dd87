// Spares the graph the loose ends of lines, where only faces are wanted of it.
#pragma once

#include <span>

#include "arrangement/arrangement.h"

namespace spatial {

// Strands with the faces that all the lines and rings of the inputs have, in the same order. If the paths at most
// cross, an open line loses what lies before its first contact and after its last, which can bound nothing. Lines that
// are in no cycle and no face are left out. The inputs must be finite and planar. The strands have no layers, and no
// source of Z or M.
Strands strands_without_dangles(std::span<const Geometry> inputs);

}  // namespace spatial
