// Tells when a search through boxes has stopped pruning, so that an OrientedIndex should take over.
//
// Input is tangled if far more of its boxes overlap than its segments meet. The search goes on until it has wasted as
// much as that index costs to build, which is the break-even rule of the ski rental problem. So the two together never
// take much more than twice as long as the better one, and ordinary input pays only for a counter.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <set>

#include "geometry/segment_index.h"

namespace spatial {

// Work is counted in tests of one pair of segments, about 10 ns.
class TangleGauge {
 public:
  // Of an OrientedIndex. Tests lower this, to force the switch.
  static inline std::int64_t build_cost_per_segment = 40;

  // Of looking into a run, or two.
  static constexpr std::int64_t run_cost = 8;

  // For a search among that many segments in that box.
  TangleGauge(std::size_t segment_count, const Box& box)
      : allowance_(static_cast<std::int64_t>(segment_count + fixed_cost) * build_cost_per_segment), box_(box) {}
  explicit TangleGauge(const SegmentIndex& index) : TangleGauge(index.geometry().vertex_count(), index.box()) {}
  TangleGauge(const SegmentIndex& a, const SegmentIndex& b)
      : TangleGauge(std::size_t{a.geometry().vertex_count()} + b.geometry().vertex_count(), a.box()) {
    box_.add(b.box());
  }

  bool is_tangled() const { return is_tangled_; }

  // Each of these stops the search once it is tangled.
  Flow waste(std::int64_t work) {
    allowance_ -= work;
    return allowance_ < 0 ? give_up() : Flow::proceed;
  }

  // For two runs whose boxes overlap. Segments that truly cross are no waste, as any index would have to find them.
  Flow watch(const Run& run, const Run& other) {
    if (++run_pairs_ % sampling != 0 && allowance_ > 0) return Flow::proceed;
    return waste(sampling * waste_between(run, other));
  }

  auto watcher() {
    return [this](const Run& run, const Run& other) { return watch(run, other); };
  }

  // For one of many searches from a point. As much as an OrientedIndex would spend on it is no waste.
  static std::int64_t search_cost() { return 3 * build_cost_per_segment; }
  void note_search(std::int64_t work) { waste(std::max<std::int64_t>(work - search_cost(), 0)); }

  // A search that can estimate its whole waste from a sample need not spend the rest of its allowance to learn that it
  // is tangled. This is true once, when enough has been wasted to make that worth asking.
  bool wants_forecast() {
    if (allowance_ >= forecast_at_) return false;
    forecast_at_ = std::numeric_limits<std::int64_t>::min();
    return true;
  }
  std::int64_t allowance() const { return allowance_; }
  // What a search wastes on two runs. It is negative if they cross often, unless it has seen those crossings before.
  std::int64_t waste_between(const Run& run, const Run& other);

  // Declares the input tangled and stops the search, unless an OrientedIndex cannot take its coordinates.
  Flow give_up();

 private:
  // What even the smallest OrientedIndex costs to build, in segments.
  static constexpr std::size_t fixed_cost = 128;
  // One pair of runs in so many is examined. A prime does not fall in step with the tree.
  static constexpr std::int64_t sampling = 61;

  // A forecast is due once one part in so many of the allowance is spent. Ordinary lines spend a twentieth in all.
  static constexpr std::int64_t parts_before_forecast = 8;

  std::int64_t allowance_;
  std::int64_t forecast_at_ = allowance_ - allowance_ / parts_before_forecast;
  std::int64_t run_pairs_ = 0;
  Box box_;
  bool is_tangled_ = false;
  std::set<XY, std::less<>, ArenaAllocator<XY>> crossings_;  // Those met before are between copies.
};

}  // namespace spatial
