#include "distance/distance.h"

namespace spatial {

std::optional<NearSegment> nearest_segment(const SegmentIndex& index, XY point, double limit) {
  std::optional<NearSegment> best;
  const auto offer = [&](const PathSegment& segment) {
    if (DistanceBounds(point, segment).low > limit) return;
    const double distance = rounded_distance(point, segment);
    if (distance > limit || (best && distance == limit && best->segment.vertex < segment.vertex)) return;
    best = {segment, distance};
    limit = distance;
  };
  const auto cost = [&](const FloatBox& box) { return least_distance(Box::of(point), widen(box)); };
  index.tree().search_cheapest(cost, limit, [&](const BoxTree::Node& leaf) {
    return index.for_each_run(leaf, [&](const Run& run) {
      for (const Index n : run.segments_near(Box::of(point).reach(limit))) offer(run.segment(n));
    });
  });
  return best;
}

}  // namespace spatial
