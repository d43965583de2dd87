// The first stage: splits strands until any two segments are equal or meet only at shared ends, by the exact test.
// docs/overlay.md says how far that can move them.
#pragma once

#include "overlay/precision.h"
#include "overlay/strands.h"

namespace spatial {

// Tests lower this to force the last resort.
inline int max_noding_rounds = 8;

void node(Strands& strands, const Precision& precision);

// Hot-pixel snap rounding: bends each segment through the centre of every cell that it passes and that holds a vertex
// or a crossing. It needs one round only. The grid must resolve the strands.
void snap_round(Strands& strands, const Grid& grid);

// Whether that would bend `segment` through the grid point, if its cell were hot.
bool is_snapped_through(Segment segment, XY grid_point, const Grid& grid);

// How far a point is from a segment that it lies beside, or infinity if it lies off an end.
double gap_beside(Segment segment, XY point);

// Whether `p` comes before `q` on the way along `segment`. It is the same order for the reversed segment, reversed.
inline bool comes_before(Segment segment, XY p, XY q) {
  const bool by_x =
      p.y == q.y || (p.x != q.x && std::abs(segment.b.x - segment.a.x) >= std::abs(segment.b.y - segment.a.y));
  const double XY::* axis = by_x ? &XY::x : &XY::y;
  const bool rising = segment.a.*axis == segment.b.*axis ? segment.a < segment.b : segment.a.*axis < segment.b.*axis;
  return rising ? p.*axis < q.*axis : q.*axis < p.*axis;
}

}  // namespace spatial
