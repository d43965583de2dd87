// Brings rings that nearly coincide onto each other, before they are noded.
#pragma once

#include "arrangement/arrangement.h"

namespace spatial {

// Moves each vertex to the first within `distance` that has stayed in place. Then leads each segment through the
// remaining vertices that lie within `distance` beside it. Equal segments stay equal, and no point is made up.
void snap_together(Strands& strands, double distance);

}  // namespace spatial
