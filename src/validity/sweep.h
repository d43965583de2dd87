// Finds where a value's segments meet, also where their boxes are no help: in a spiral, a star or nested rings.
#pragma once

#include <functional>
#include <optional>

#include "geometry/arc_index.h"
#include "geometry/segment_index.h"

namespace spatial {

using SegmentPairVisitor = std::function<Flow(const PathSegment&, const PathSegment&)>;

// Which pairs to visit where many segments meet at one point.
enum class AtHubs : std::uint8_t { all_pairs, neighbours_by_angle };

// Visits each pair of segments that touch, in O(n log n) besides the visits. Gives up, and returns nothing, once it has
// visited a pair that cross or overlap. It passes over repeated vertices, and takes a path of no length as one point.
std::optional<Flow> sweep_contacts(const Geometry& geometry, const SegmentPairVisitor& visit,
                                   AtHubs at_hubs = AtHubs::all_pairs);

// Whether so many leaves of the tree overlap that a sweep is quicker than a join.
bool is_tangled(const SegmentIndex& index);

// Calls visit(s, t) at least once for each pair that meet, and for some that do not. It may pass over repeated
// vertices.
template <class Visitor>
Flow for_each_close_pair(const SegmentIndex& index, Visitor&& visit, AtHubs at_hubs = AtHubs::all_pairs) {
  if (is_tangled(index)) {
    const auto relay = [&](const PathSegment& s, const PathSegment& t) { return stop_if(stops(visit, s, t)); };
    if (const std::optional<Flow> flow = sweep_contacts(index.geometry(), relay, at_hubs)) return *flow;
  }
  return index.self_join(visit);
}

// The globe has no sweep.
inline Flow for_each_close_pair(const globe::ArcIndex& index, const globe::ArcIndex::PairVisitor& visit,
                                AtHubs /*at_hubs*/ = AtHubs::all_pairs) {
  return index.self_join(visit);
}

}  // namespace spatial
