// Serves many searches among the segments of one value. They go through its own tree, and if that stops pruning, as
// among long slanting lines, through an OrientedIndex.
#pragma once

#include <cstdint>
#include <optional>

#include "geometry/oriented_index.h"
#include "geometry/segment_index.h"
#include "geometry/tangle.h"

namespace spatial {

// Lives no longer than the view. A visitor cannot stop a search.
class SegmentSearch {
 public:
  explicit SegmentSearch(const Geometry& geometry) : index_(geometry), gauge_(index_) {}

  const Geometry& geometry() const { return index_.geometry(); }

  // Calls visit(segment) once for each segment within `reach` of `query`, and for some others, in no set order.
  template <class Visitor>
  void near(Segment query, double reach, Visitor&& visit) {
    near(query, reach, Box::of(query).reach(reach), visit);
  }

  // The same, for only those whose boxes intersect `box`.
  template <class Visitor>
  void near(Segment query, double reach, const Box& box, Visitor&& visit) {
    if (gauge_.is_tangled() && OrientedIndex::accepts(Box::of(query))) {
      if (!oriented_) oriented_.emplace(index_);
      oriented_->search(query, reach, [&](OrientedIndex::Copies copies) {
        if (!box.intersects(Box::of(copies.front()))) return Flow::proceed;
        for (const PathSegment& segment : copies) {
          poll_interrupt();
          visit(segment);
        }
        return Flow::proceed;
      });
      return;
    }
    std::int64_t work = 0;
    const auto count_and_visit = [&](const PathSegment& segment) {
      ++work;
      visit(segment);
    };
    index_.search(box, count_and_visit, [&](const Run& /*run*/) { work += TangleGauge::run_cost; });
    gauge_.note_search(work);
  }

 private:
  SegmentIndex index_;
  TangleGauge gauge_;
  std::optional<OrientedIndex> oriented_;
};

}  // namespace spatial
