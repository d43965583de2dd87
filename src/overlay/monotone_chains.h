// Tells quickly whether paths meet, for the operations that have little to do if they do not.
//
// Each path is cut into monotone chains: runs of vertices that are in order by x and then y, or by y and then x, either
// way round. Segments of one chain cover disjoint ranges of that order, so they share only their joints and need no
// test. Only chains whose boxes overlap are compared.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "kernel/coordinate.h"
#include "kernel/sequence.h"

namespace spatial {

using PathPairVisitor = std::function<Flow(Index, Index)>;

// Calls visit(path, other_path) for each pair of segments that share more than the joint at which one follows the
// other, and for some that come within a few ulps of that. Calls visit(path, path) for each repeated vertex. Gives up,
// and returns nothing, if so many boxes overlap that it would take more than linear time.
std::optional<Flow> for_each_contact(std::span<const std::span<const XY>> paths, const PathPairVisitor& visit);

// True only if the path is simple and repeats no vertex.
inline bool is_plainly_simple(std::span<const XY> path) {
  return for_each_contact({&path, 1}, [](Index /*path*/, Index /*other*/) { return Flow::stop; }) == Flow::proceed;
}

}  // namespace spatial
