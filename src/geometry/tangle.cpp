#include "geometry/tangle.h"

#include "geometry/oriented_index.h"
#include "kernel/predicates.h"

namespace spatial {

std::int64_t TangleGauge::waste_between(const Run& run, const Run& other) {
  // What an OrientedIndex spends to reach a crossing, and about what is spent on one once it is found.
  constexpr std::int64_t crossing_cost = 16;
  // Keeps the set under a megabyte. Copies of a route repeat few crossings, so they show among the first.
  constexpr std::size_t most_remembered = 1 << 14;
  if (build_cost_per_segment == 0) return 1;
  std::int64_t work = run_cost;
  for (const Index n : run.segments_near(Box::of(other.xy))) {
    const Segment s = run.segment(n);
    ++work;
    for (const Index k : other.segments_near(Box::of(s))) {
      const Segment t = other.segment(k);
      ++work;
      if (contact(s, t) != Contact::crossing) continue;
      // The sum of the four ends stands for the pair.
      const XY key = (s.a * 0.25 + s.b * 0.25) + (t.a * 0.25 + t.b * 0.25);
      const bool is_new =
          crossings_.size() < most_remembered ? crossings_.insert(key).second : !crossings_.contains(key);
      work += is_new ? -crossing_cost : crossing_cost;
    }
  }
  return work;
}

Flow TangleGauge::give_up() {
  is_tangled_ = OrientedIndex::accepts(box_);
  return stop_if(is_tangled_);
}

}  // namespace spatial
