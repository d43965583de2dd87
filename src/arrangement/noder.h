// The first stage: splits strands until any two segments are equal or meet only at shared ends, by the exact test.
// docs/overlay.md says how far that can move them.
#pragma once

#include "arrangement/nearness.h"
#include "arrangement/strands.h"
#include "geometry/precision.h"

namespace spatial {

// Tests lower this to force the last resort.
inline int max_noding_rounds = 8;

void node(Strands& strands, const Precision& precision);

// Hot-pixel snap rounding: bends each segment through the centre of every cell that it passes and that holds a vertex
// or a crossing. It needs one round only. The grid must resolve the strands.
void snap_round(Strands& strands, const Grid& grid);

// Whether that would bend `segment` through the grid point, if its cell were hot.
bool is_snapped_through(Segment segment, XY grid_point, const Grid& grid);

}  // namespace spatial
