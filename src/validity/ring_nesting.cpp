#include "validity/ring_nesting.h"

#include <utility>

#include "kernel/leftward_ray.h"

namespace spatial {
namespace {

// The leftmost segment that rises from a ring's lowest vertex, and whether the ring runs down it.
struct Foot {
  Segment rising;
  bool counter_clockwise = false;
};

Foot foot_of(std::span<const XY> ring) {
  const XY lowest = *std::min_element(ring.begin(), ring.end(), is_lower);
  std::optional<Foot> foot;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    const Segment rising = upward({ring[n - 1], ring[n]});
    if (rising.a != lowest || rising.b.y == lowest.y) continue;
    if (!foot || cross_sign(foot->rising, rising) > 0) foot = {rising, ring[n] == lowest};
  }
  return foot.value_or(Foot{});
}

std::optional<PathSegment> next_to_the_left(const SegmentIndex& rings, Segment rising) {
  LeftwardRay ray(rising);
  std::optional<PathSegment> hit;
  const auto remaining = [&] { return round_outward(ray.remaining()); };
  search_leftward(rings.tree(), remaining, [&](const BoxTree::Node& leaf) {
    rings.for_each_run(leaf, [&](const Run& run) {
      for (const Index n : run.segments_near(ray.remaining())) {
        if (ray.offer(run.segment(n))) hit = run.segment(n);
      }
    });
  });
  return hit;
}

}  // namespace

Vector<Index> enclosing_rings(const SegmentIndex& rings) {
  const Geometry& geometry = rings.geometry();
  Vector<Foot> feet;
  feet.reserve(geometry.path_count());
  for (const Path ring : geometry.paths()) feet.push_back(foot_of(ring.xy()));

  // The ray from a ring's foot meets the inside of its parent, or the outside of a sibling whose foot is lower.
  Vector<Index> parents(feet.size(), no_index);
  Vector<Index> siblings(feet.size(), no_index);
  for (Index ring = 0; ring < feet.size(); ++ring) {
    poll_interrupt();
    if (const std::optional<PathSegment> hit = next_to_the_left(rings, feet[ring].rising)) {
      const bool from_inside = (hit->b.y < hit->a.y) == feet[hit->path].counter_clockwise;
      (from_inside ? parents : siblings)[ring] = hit->path;
    }
  }
  for (Index ring = 0; ring < feet.size(); ++ring) {
    Index eldest = ring;
    while (siblings[eldest] != no_index) eldest = siblings[eldest];
    for (Index next = ring; next != eldest; next = std::exchange(siblings[next], no_index))
      parents[next] = parents[eldest];
  }
  return parents;
}

}  // namespace spatial
