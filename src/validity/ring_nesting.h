// Which ring lies directly within which.
#pragma once

#include "geometry/arc_index.h"
#include "geometry/segment_index.h"

namespace spatial {

// For each ring, the smallest that encloses it, or no_index. The rings may touch at points, but not cross.
Vector<Index> enclosing_rings(const SegmentIndex& rings);
Vector<Index> enclosing_rings(const globe::ArcIndex& rings);

}  // namespace spatial
