// Turns raw offset curves into the area that they wind around a positive number of times.
//
// Where a path is jagged and its segments are shorter than the distance, most of its curve, and nearly all of the
// curve's crossings, lie deep within the buffer. Such loops are trimmed before noding. That is a distance test, as in
// the "invalid loop removal" of offsetting for machine tools, and it leaves the result as it is:
//
//   1. With round joins, the disc of radius `clearance` around any vertex of the path holds no point of the outline.
//   2. A run of the curve that lies within a slightly smaller disc is replaced by its chord. A disc is convex, so
//      winding numbers change nowhere outside it.
//   3. So the true rings come out as before, and any other ring lies wholly within the smaller discs. One vertex of a
//      ring tells which kind it is, and the spurious ones are dropped.
#pragma once

#include "geometry/value.h"

namespace spatial {

// Tests clear this, to compare the shortcuts with the general method.
inline bool takes_buffer_shortcuts = true;

struct RawCurves {
  Value lines;  // A multilinestring of closed lines.

  // These are for trimming, and are empty if no curve has loops enough to repay it.
  Vector<XY> centres;     // The vertices of the paths that have, in order.
  Vector<Index> origins;  // For a vertex of `lines`, the centre that it was drawn from, or no_index. It may end early.
  double clearance = 0;   // The outline of the filled area comes no nearer than this to a centre.
};

// A valid area.
Value fill(const RawCurves& curves);

// Whether lines run over each other so much that to node them at once could take quadratic time. It goes by how many
// leaves of their segment tree overlap, and takes linear time.
bool overlaps_heavily(const Geometry& lines);

}  // namespace spatial
