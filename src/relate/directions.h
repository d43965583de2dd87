// How two lines run with respect to each other. Both answers rest on exact signs alone.
#pragma once

#include "geometry/value.h"

namespace spatial {

// How the LineString `line` crosses the LineString `base`: 0 if never, 1 if once, 2 if more often one way than the
// other, and 3 if as often. It is negative if the only, the commoner or else the first way is to the left of `base`.
//
// Two segments cross if they share one point, which is the far end of neither. So a crossing at a vertex counts once,
// and so does a line that leaves the other after it has started on it or touched it.
int crossing_direction(const Geometry& base, const Geometry& line);

// A collection of two MultiLineStrings: the stretches along which two sets of lines run the same way, and those
// along which they run opposite ways. Each stretch is a segment between vertices of either, and comes once, in the
// order and direction of `a`. Where lines pass along it several times, the first pass of each counts. Z and
// M come from `a`, or from `b` if only it has them.
Value shared_paths(const Geometry& a, const Geometry& b);

}  // namespace spatial
