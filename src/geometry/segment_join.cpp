#include "geometry/segment_join.h"

#include <cmath>
#include <cstdint>

#include "geometry/tangle_forecast.h"

namespace spatial {
namespace {

// Descends to a leaf about that share of the way along the tree.
BoxTree::Node leaf_at(const BoxTree& tree, double place) {
  BoxTree::Node node = tree.root();
  while (!node.is_leaf()) {
    double child = 0;
    place = std::modf(place * tree.child_count(node), &child);
    node = tree.child(node, static_cast<Index>(child));
  }
  return node;
}

}  // namespace

bool is_forecast_tangled(const SegmentIndex& a, const SegmentIndex& b, const TangleGauge& gauge) {
  const std::int64_t leaf_count = a.geometry().vertex_count() / format::segments_per_leaf + 1;
  // In a self-join, a pair is seen from both its leaves.
  const std::int64_t share = (&a == &b ? 2 : 1) * gauge.allowance() / leaf_count;
  return most_samples_are_tangled(share, [&](double place, WasteSample& sample) {
    a.for_each_run(leaf_at(a.tree(), place), [&](const Run& run) {
      const auto add = [&](const Run& other) { return sample.add(run, other); };
      return b.search(Box::of(run.xy), [](const PathSegment& /*segment*/) {}, add);
    });
  });
}

}  // namespace spatial
