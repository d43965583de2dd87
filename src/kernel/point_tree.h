// A passing index over points, for regions that a box describes badly, such as a thin slanting triangle.
//
// It is a packed tree of exact boxes over their Hilbert order, and takes linear time to build. Unlike the boxes of long
// segments, these hardly overlap however the points are joined, so a line across n evenly spread points meets about the
// root of n of them. The boxes shrink as points are removed, so a search never pays for those.
#pragma once

#include <array>
#include <bit>
#include <span>
#include <utility>

#include "kernel/interrupt.h"
#include "kernel/memory.h"
#include "kernel/predicates.h"
#include "kernel/sequence.h"

namespace spatial {

// The corners of a box that lie farthest to the left and to the right of a direction.
struct Flanks {
  XY left;
  XY right;

  Flanks(const Box& box, Segment direction) : left(box.high), right(box.low) {
    if (direction.b.y > direction.a.y) std::swap(left.x, right.x);
    if (direction.b.x < direction.a.x) std::swap(left.y, right.y);
  }
};

// Each search calls visit(number) for all the points that it asks for, and for some others in their box.
class PointTree {
 public:
  explicit PointTree(std::span<const XY> points);

  // Neither during a search. The second leaves at least one of each set of equal points, and seldom more.
  void remove(Index number);
  void remove_repeats();

  // The points within `distance` of a segment, which may have no length.
  template <class Visitor>
  Flow search_near(Segment segment, double distance, Visitor&& visit) const {
    const auto is_clear = [&](const Box& box) {
      const Box wider = box.reach(distance);
      return segment.a != segment.b && is_finite(wider.low) && is_finite(wider.high) &&
             (is_right_of(wider, segment) || is_right_of(wider, {segment.b, segment.a}));
    };
    return search(Box::of(segment).reach(distance), is_clear, visit);
  }

  // The points of a closed triangle that does not run clockwise.
  template <class Visitor>
  Flow search_triangle(XY a, XY b, XY c, Visitor&& visit) const {
    const auto is_clear = [&](const Box& box) {
      return is_right_of(box, {c, a}) || is_right_of(box, {a, b}) || is_right_of(box, {b, c});
    };
    return search(Box::of(std::array{a, b, c}), is_clear, visit);
  }

  // The points in `bounds`, but for those in a box of which is_clear() holds. It asks only about boxes that meet
  // `bounds` and are smaller, as others seldom are clear.
  template <class IsClear, class Visitor>
  Flow search(const Box& bounds, const IsClear& is_clear, Visitor&& visit) const {
    return stop_if(search_stops(top_level_, 0, bounds, is_clear, visit));
  }

 private:
  // A node of level 0 holds this many points, and one of a later level this many boxes of the level before.
  static constexpr Index fan_out = 8;

  static bool is_right_of(const Box& box, Segment line) { return orient(line.a, line.b, Flanks(box, line).left) < 0; }
  static double girth(const Box& box) { return box.width() + box.height(); }

  // Those of a node that meet `bounds`.
  SetBits points_in(Index node, const Box& bounds) const;
  SetBits children_near(Index level, Index node, const Box& bounds) const;

  // What a node's box should be, from its points or its children.
  Box fitted_box(Index level, Index node) const;
  void fit_all();

  template <class IsClear, class Visitor>
  bool search_stops(Index level, Index node, const Box& bounds, const IsClear& is_clear, Visitor& visit) const {
    poll_interrupt();
    if (level == 0) {
      for (const Index n : points_in(node, bounds)) {
        if (stops(visit, numbers_[node * fan_out + n])) return true;
      }
      return false;
    }
    for (const Index n : children_near(level, node, bounds)) {
      const Index child = node * fan_out + n;
      const Box& box = boxes_[level_starts_[level - 1] + child];
      if (girth(box) < girth(bounds) && is_clear(box)) continue;
      if (search_stops(level - 1, child, bounds, is_clear, visit)) return true;
    }
    return false;
  }

  Vector<Index> numbers_;  // By slot.
  Vector<Index> slots_;    // By number.
  Vector<XY> points_;      // By slot. NaN in one that is vacant.
  Vector<Box> boxes_;      // By level, then node. Each level is filled up to whole nodes with vacant boxes.
  std::array<Index, 11> level_starts_{};
  Index top_level_ = 0;
};

}  // namespace spatial
