// Distances from points to one value's segments, for a search that closes in on a place.
#pragma once

#include <optional>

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

  // Says that points are seldom farther than this from the value. Where the segments' boxes all overlap, as those of
  // contour lines do, that lets an OrientedIndex find the nearest. Building that pays only after many searches.
  void expect_within(double distance);

  // These take a list that has the point's nearest segments.
  double rough_distance(XY point, Shortlist list) const;
  double rounded_distance(XY point, Shortlist list) const;
  // Nothing if it takes exact distances to choose between several, or if the list is all.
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
  template <class Visitor>
  void for_each_contender(XY point, Shortlist list, Visitor&& visit) const;

  SegmentIndex index_;
  double error_ = 0;  // 0 where squares would overflow or underflow, so that no list is made.
  Vector<Entry> entries_;
  std::optional<OrientedIndex> untangled_;
  double expected_ = infinity;
};

}  // namespace spatial
