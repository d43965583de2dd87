// Douglas-Peucker on an ordinary planar path, arranged for the processor.
#pragma once

#include <span>

#include "kernel/coordinate.h"
#include "kernel/instructions.h"
#include "kernel/memory.h"

namespace spatial {

// Sets `kept` to the positions that stay: the very ones that splitting at each FarthestVertex gives. Returns false, and
// leaves it alone, if the path is so long or its splits so uneven that FarthestVertex would do better. The vertices'
// working_scale() must be 1.
//
// It takes the sections breadth first, so that no scan waits for the one before and no branch hangs on a distance.
// A scan ranks vertices by a measure that needs no division, and FarthestVertex decides only what is too close to call.
bool split_level_by_level(std::span<const XY> path, double tolerance, Vector<Index>& kept,
                          Instructions instructions = Instructions::widest);

}  // namespace spatial
