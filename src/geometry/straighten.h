// The gate between values as given and the algorithms.
//
// The plain form closes each open ring, bridges each gap, and repeats a vertex until a path is long enough. An arc
// becomes chords, at least 32 to the quarter circle, whose vertices include its three points and its extremes along
// the axes. So the plain form has the box of the value, and two values that share an arc share its chords.
// docs/internals/given.md says why both matter.
#pragma once

#include <functional>

#include "geometry/curve_edges.h"
#include "geometry/value.h"

namespace spatial {

// How arcs become chords.
struct Chording {
  // No fewer than the chords of an arc, so that too large a result is refused before it is made. Null if it must fit.
  std::function<double(const ArcEdge&)> count;
  // Appends the vertices that lie between the arc's start and its end, in that order.
  std::function<void(const ArcEdge&, Vector<Vertex>&)> divide;
};

// As plain(), with other chords.
Value straighten(const Given& given, const Chording& chording);

}  // namespace spatial
