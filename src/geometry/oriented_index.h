// A temporary index for segments whose boxes all overlap: long parallel strips, nested rings, lines from one hub, or
// one route driven many times. It takes far longer to build than the packed tree, so geometry/tangle.h decides when it
// pays.
//
// It is a binary tree of oriented boxes (an OBB tree, or Ballard's strip tree). Two things defeat any bounding shape,
// and are handled apart. Copies of a segment, in either direction, share one leaf. Segments that end at a hub get a
// subtree of their own, in order of angle, so that two wedges of it are known to meet at the hub alone.
//
// A hub is a point at which many segments end. The boxes are rounded outward, so no pair is lost. How the tree is split
// is a heuristic, which affects only the time. Its depth is logarithmic.
#pragma once

#include <functional>

#include "geometry/segment_index.h"
#include "kernel/oriented_box.h"
#include "kernel/predicates.h"

namespace spatial {

class OrientedIndex {
 public:
  // One or more segments with the same ends.
  using Copies = std::span<const PathSegment>;
  using Visitor = std::function<Flow(Copies)>;
  using PairVisitor = std::function<Flow(Copies, Copies)>;

  // Whether the index can take segments in that box.
  static bool accepts(const Box& box) {
    return std::max(magnitude(box.low), magnitude(box.high)) < OrientedBox::largest_coordinate;
  }

  explicit OrientedIndex(const Vector<PathSegment>& segments);
  // A point counts as a segment of no length.
  explicit OrientedIndex(const SegmentIndex& index);

  // Visits the segments within `reach` of `query`, and some that narrowly miss. It must accept the box of `query`.
  Flow search(Segment query, double reach, const Visitor& visit) const;

  // Visits the pairs within `reach`, and some that narrowly miss. Near ones come early, and the visitor may lower
  // `reach`. Of the pairs that share nothing but an end at a hub, it may visit only one.
  Flow join(const OrientedIndex& other, const double& reach, const PairVisitor& visit) const;

  // The same for each pair of different segments of this index, once. The pairs at a hub link all its segments.
  Flow self_join(double reach, const PairVisitor& visit) const;

  Flow for_each_segment(const Visitor& visit) const;

 private:
  // A distinct segment. Building the tree moves it at every level, which is far quicker if it has no padding.
  struct Leaf : Segment {
    Index first_copy = 0;
    Index copy_count : 31 = 0;
    bool starts_at_hub : 1 = false;
  };

  // Its leaves are consecutive. Its first child is the next node.
  struct Node {
    OrientedBox box;
    Index first_leaf = 0;
    Index leaf_count = 0;
    Index second_child = 0;
    bool is_wedge = false;  // Its leaves start at one hub, and are in order of angle.

    bool is_leaf() const { return leaf_count == 1; }
    const Node& first_child() const { return this[1]; }
  };

  class Join;

  void group_copies(std::span<const PathSegment> segments);
  void turn_hub_ends_first();
  void add_subtree(std::span<Leaf> leaves, bool is_wedge);

  const Node& second_child(const Node& node) const { return nodes_[node.second_child]; }
  std::span<const Leaf> leaves_of(const Node& node) const { return {&leaves_[node.first_leaf], node.leaf_count}; }
  Copies copies_of(const Leaf& leaf) const { return {&segments_[leaf.first_copy], leaf.copy_count}; }

  bool search_stops(const Node& node, const OrientedBox& query, double reach, const Visitor& visit) const;

  Vector<PathSegment> segments_;
  Vector<Leaf> leaves_;
  Vector<Node> nodes_;
};

}  // namespace spatial
