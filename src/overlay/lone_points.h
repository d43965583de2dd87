// Points take no part in the graph, so they bend no edge. One rule places them, with no tolerance: the inputs decide
// whether a point belongs to a result, and it is written unless the result's lines and areas cover it.
#pragma once

#include "arrangement/arrangement.h"
#include "overlay/combination.h"

namespace spatial {

// Those of the inputs' points, and of their paths that shrink to one, that belong to the result. In order of x, then y.
// Only those in `window` are looked at. On the globe all are, and the order is that of positions.
Vector<ZMSample> lone_points(const Combination& combination, const Box& window);

void drop_covered(Vector<ZMSample>& points, const Geometry& result);

}  // namespace spatial
