// Distances from points to one value's segments, for a search that closes in on a place.
#pragma once

#include <optional>

#include "distance/distance.h"
#include "geometry/oriented_index.h"

namespace spatial {

// The segments that can be nearest to any point of a small region are few. So the search lists them for a region, and
// narrows that list for each part of it. Distances to a list are taken in plain doubles, and are off by error() at
// most.
class Proximity {
 public:
  // Lives as long as its Proximity. The default one stands for all segments, which are then found through the tree.
  struct Shortlist {
    Index begin = 0;
    Index end = 0;

    bool is_all() const { return begin == end; }
  };

  // `field` holds the value, and every point that will be asked about.
  Proximity(const Geometry& geometry, const Box& field);

  const Geometry& geometry() const { return index_.geometry(); }
  const SegmentIndex& index() const { return index_; }
  double error() const { return error_; }

  // Those of `list` within `radius` of a point, which must include one, and perhaps more.
  Shortlist narrow(Shortlist list, XY point, double radius);

  // Any of several that are equally near.
  std::optional<NearSegment> nearest_segment(XY point) const;

  // Whether an area of the value, or its linework, holds the point.
  bool covers(XY point) const;

  // These take a list that has the point's nearest segments.
  double rough_distance(XY point, Shortlist list) const;
  double rounded_distance(XY point, Shortlist list) const;
  // Nothing if it takes exact distances to choose between several, or if the list is all and the tree serves well.
  std::optional<XY> nearest_point(XY point, Shortlist list) const;

 private:
  // Past this many, the tree is quicker than a list.
  static constexpr Index longest_list = 64;

  struct Entry {
    explicit Entry(Segment segment);
    double squared_distance(XY point) const;

    Segment segment;
    XY gradient;  // Of the fraction along it.
  };

  std::span<const Entry> entries_of(Shortlist list) const { return {&entries_[list.begin], list.end - list.begin}; }
  Shortlist list_from_tree(XY point, double radius);
  std::optional<bool> covers_by_nearest_side(XY point) const;
  Vector<PathSegment> contenders_in_tangle(XY point) const;
  template <class Visitor>
  void for_each_contender(XY point, Shortlist list, Visitor&& visit) const;

  SegmentIndex index_;
  double error_ = 0;  // 0 where squares would overflow or underflow, so that no list is made.
  Vector<Entry> entries_;
  std::optional<OrientedIndex> untangled_;  // Where the segments' boxes all overlap, as those of contour lines do.
  Vector<bool> has_area_on_left_;           // By ring, for a valid area that is tangled.
};

}  // namespace spatial
