// The filter that the searches of this folder share: rough distances from one point to many segments.
//
// Points go by reference: one that is passed in two registers and then read as one vector stalls the processor.
#pragma once

#include "distance/distance.h"
#include "kernel/instructions.h"

namespace spatial {

// The segments of a run that rough distances cannot tell from its nearest to a point.
struct Contenders {
  SetBits segments{0};
  double low = infinity;  // Bounds on the rounded distance of the nearest.
  double high = infinity;
};

// Among the segments `near`, of which there is one at least. `bounds` holds the run.
Contenders contenders_among(SetBits near, const Run& run, const Box& bounds, const XY& point,
                            Instructions instructions = Instructions::widest);

// The segments of a run that may lie within `limit` of the point.
inline SetBits segments_within(const Run& run, const XY& point, double limit) {
  if (limit == infinity) return {(std::uint64_t{1} << run.segment_count()) - 1};
  return run.segments_near(Box::of(point).reach(limit));
}

// Calls visit(run, contenders) for each run that may hold the segment nearest to `point`, near runs first, and lowers
// `limit` to the least upper bound that it has met. The visitor may return Flow::stop.
template <class Visitor>
void search_nearest(const SegmentIndex& index, const XY& point, double& limit, Visitor&& visit) {
  const Box origin = widen(round_outward(Box::of(point)));  // As in a tree, so that a join takes the same order.
  const auto cost = [&](const FloatBox& box) { return least_distance(origin, widen(box)); };
  index.tree().search_cheapest(cost, limit, [&](const BoxTree::Node& leaf) {
    return index.for_each_run(leaf, [&](const Run& run) {
      const SetBits near = segments_within(run, point, limit);
      if (near.mask == 0) return Flow::proceed;
      const Contenders contenders = contenders_among(near, run, widen(leaf.bounds), point);
      limit = std::min(limit, contenders.high);
      return stop_if(contenders.low <= limit && stops(visit, run, contenders));
    });
  });
}

}  // namespace spatial
