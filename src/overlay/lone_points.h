// Points take no part in the graph, so they bend no edge. They are located against the inputs instead.
#pragma once

#include "overlay/assembly.h"
#include "overlay/combination.h"
#include "overlay/sample.h"

namespace spatial {

// The points of a result that come from input points, or from paths that shrink to one, and that no line or area of
// `assembly` holds. In order of x, then y. Only those in `window` are looked at.
Vector<Sample> lone_points(const Combination& combination, const Box& window, const Assembly& assembly);

}  // namespace spatial
