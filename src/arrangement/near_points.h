// Finds the points that lie very near the segments of planar strands, such as vertices to snap to, or hot pixels.
#pragma once

#include <functional>
#include <span>

#include "arrangement/strands.h"

namespace spatial {

// Calls visit(segment, point) for each point that is within reach_of(segment) of a segment but is no end of it, and for
// some others, once each and in no set order. The reach may depend only on the segment's largest coordinate, and must
// not fall as that rises.
void for_each_point_near(const Strands& strands, std::span<const XY> points,
                         const std::function<double(Segment)>& reach_of,
                         const std::function<void(Index, Index)>& visit);

}  // namespace spatial
