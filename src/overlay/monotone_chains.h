// Tells quickly whether paths meet, for the operations that have little to do if they do not.
//
// Each path is cut into monotone chains: runs of vertices that are in order by x and then y, or by y and then x, either
// way round. Segments of one chain cover disjoint ranges of that order, so they share only their joints and need no
// test. Only chains whose boxes overlap are compared.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>

#include "kernel/coordinate.h"
#include "kernel/sequence.h"

namespace spatial {

// Two segments, each as its path and the number in that path of its first vertex.
struct SegmentContact {
  std::array<Index, 2> paths;
  std::array<Index, 2> segments;
  bool is_clear_crossing = false;  // Whether they cross with each end clear of the other.
};

using ContactVisitor = std::function<Flow(const SegmentContact&)>;

// Visits each pair of segments that share more than the joint at which one follows the other, and some that come within
// a few ulps of that. A segment of no length comes paired with itself. Gives up, and returns nothing, if so many boxes
// overlap that it would take more than linear time, but not before it has visited those of no length.
std::optional<Flow> for_each_contact(std::span<const std::span<const XY>> paths, const ContactVisitor& visit);

inline Flow stop_at_contact(const SegmentContact& /*contact*/) { return Flow::stop; }

// True only if the path is simple and repeats no vertex.
inline bool is_plainly_simple(std::span<const XY> path) {
  return for_each_contact({&path, 1}, stop_at_contact) == Flow::proceed;
}

}  // namespace spatial
