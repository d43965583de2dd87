// The crossings of two areas in general position, each linked to the next along a kept stretch of either.
// overlay/general_position.h has the method.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "geometry/segment_index.h"
#include "geometry/tangle.h"
#include "kernel/small_vector.h"
#include "overlay/clearance.h"

namespace spatial {

// Lives no longer than the areas.
class LinkedCrossings {
 public:
  using Points = SmallVector<XY, format::max_unindexed_vertices>;

  // Of a ring, forward from one crossing to the next. `from` and `to` are the segments on which they lie.
  struct Stretch {
    Index path = 0;
    Index from = 0;
    Index to = 0;
    bool passes_seam = false;
  };

  // `keeps_inside` says for each area whether its stretches within the other are kept, or those outside.
  LinkedCrossings(const Geometry& a, const Geometry& b, std::array<bool, 2> keeps_inside);

  // Returns false if the outlines come close without a clear crossing, if two polygons of one area overlap on the
  // other's outline, if a ring is kept whole beside anything else, or if the search stops pruning.
  bool link();

  // The ring that is kept whole, if any.
  std::span<const XY> whole_ring() const { return whole_ring_; }

  // Appends each closed ring of stretches to `xy`, and then calls visit(first_stretch, number_of_first_point). Each
  // begins with its earliest stretch of the first area, and they come in that order.
  template <class Visitor>
  void trace(Points& xy, Visitor&& visit) {
    for (const Index start : starts_) {
      if (crossings_[start].is_traced) continue;
      const auto begin = static_cast<Index>(xy.size());
      trace_from(start, xy);
      visit(crossings_[start].links[0].stretch, begin);
    }
  }

 private:
  static constexpr std::size_t few_crossings = 8;
  using Side = std::size_t;  // 0 for the first area, 1 for the second.

  // From a crossing, along the kept stretch of one area that starts or ends there.
  struct Link {
    Stretch stretch;
    Index target = 0;
    bool is_forward = false;
  };
  struct Node {
    std::array<Index, 2> paths;
    std::array<Index, 2> segments;
    XY point = {};
    std::array<Link, 2> links = {};
    bool is_traced = false;
  };

  const Geometry& area(Side side) const { return edges_[side].geometry(); }
  Segment segment_of(const Node& crossing, Side side) const;
  bool find_crossings();
  bool find_whole_ring(Side side);
  bool link_along(Side side);
  bool link_ring(Side side, std::span<Index> ring);
  bool are_clear(const Node& crossing, const Node& next, Side side) const;
  bool locate(XY point, Side side, Index& polygon);
  void trace_from(Index start, Points& xy);

  std::array<SegmentIndex, 2> edges_;
  std::array<bool, 2> keeps_inside_;
  Clearance clearance_;
  TangleGauge gauge_;
  SmallVector<Node, few_crossings> crossings_;
  std::array<SmallVector<Index, few_crossings>, 2> orders_;  // The crossings, by each area's rings.
  SmallVector<Index, few_crossings> starts_;                 // Those at which kept stretches of the first area start.
  std::span<const XY> whole_ring_;
};

}  // namespace spatial
