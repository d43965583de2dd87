// Noding, the first stage: splits strands until any two segments are equal, apart, or share only an end.
//
// A crossing is seldom a pair of doubles. Rounding it bends both segments, which can make them cross others. So this
// is iterated noding: each round tests the segments that the last one bent, with exact signs, until one bends nothing.
// Rounds alone are not known to end. They are counted, and snap rounding, which needs one pass, is the last resort.
// docs/internals/noding.md has the whole argument.
#pragma once

#include "arrangement/nearness.h"
#include "arrangement/strands.h"
#include "geometry/precision.h"
#include "kernel/grid.h"

namespace spatial {

// The hardest inputs tried have needed 6 rounds. Each one more would double how far a segment can move.
// Tests lower this to force the last resort.
inline int max_noding_rounds = 8;

// Nodes the strands in place. They must be finite, and marked as unchecked. Each keeps its number and its direction,
// and each piece the origin of its segment. Equal segments are cut alike.
//
// Vertices are rounded to `precision`, so that a strand may shrink to one. Only the last resort moves them otherwise.
// It throws if the result would pass the limits on size or range, and on the globe if its last resort fails too.
void node(Strands& strands, const Precision& precision);

// Snap rounding. A cell of the grid is a hot pixel if it holds a vertex or a crossing, and each segment is led through
// the centre of every hot pixel that it passes. The grid must resolve the strands. Nothing moves by more than half a
// cell's diagonal.
//
// The result is noded if the grid is binary. Let the hot pixels shrink to their centres, dragging the segments along:
// since pixels are convex, a piece could come to touch one only if its segment passed through it, so no piece sweeps
// over a vertex, and no crossing arises. The centres of any other grid are rounded, and node() checks the result.
void snap_round(Strands& strands, const Grid& grid);

// Whether snap_round() would lead `segment` through the grid point, if its pixel were hot.
bool is_snapped_through(Segment segment, XY grid_point, const Grid& grid);

}  // namespace spatial
