// An index over points from which they can be removed: a tree of boxes over their Hilbert order. The boxes
// shrink as points go, so a search never pays for what was removed.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "kernel/interrupt.h"
#include "kernel/memory.h"
#include "kernel/predicates.h"
#include "kernel/sequence.h"

namespace spatial {

// Each search calls visit(number) for all the points that it asks for, and for some others in their box.
class PointTree {
 public:
  explicit PointTree(std::span<const XY> points);

  // Not during a search.
  void remove(Index number);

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
      return is_right_of(box, {a, b}) || is_right_of(box, {b, c}) || is_right_of(box, {c, a});
    };
    return search(Box::of(std::array{a, b, c}), is_clear, visit);
  }

 private:
  // Each fills two cache lines.
  static constexpr Index leaf_size = 8;
  static constexpr Index fan_out = 4;
  // The nodes that a search can have waiting: all but one child at each of 15 levels, and one more.
  static constexpr std::size_t most_waiting = 48;

  // 1 if they intersect, else 0. It has no branch, as the outcome is hard to predict.
  static std::uint64_t overlap(const Box& a, const Box& b) {
    return static_cast<std::uint64_t>((a.low.x <= b.high.x) & (b.low.x <= a.high.x) & (a.low.y <= b.high.y) &
                                      (b.low.y <= a.high.y));
  }

  static bool is_right_of(const Box& box, Segment line) {
    const XY leftmost{line.b.y > line.a.y ? box.low.x : box.high.x, line.b.x > line.a.x ? box.high.y : box.low.y};
    return orient(line.a, line.b, leftmost) < 0;
  }

  // The box of a long slanting shape holds far more than the shape, so branches smaller than it face is_clear().
  template <class IsClear, class Visitor>
  Flow search(const Box& bounds, const IsClear& is_clear, Visitor& visit) const {
    poll_interrupt();
    const double girth = bounds.width() + bounds.height();
    std::array<Index, most_waiting> waiting{};
    for (std::size_t count = overlap(boxes_[0], bounds); count > 0;) {
      const Index node = waiting[--count];
      const Box& box = boxes_[node];
      if (box.width() + box.height() < girth && (box.is_empty() || is_clear(box))) continue;
      if (node < first_leaf_) {
        for (Index n = fan_out; n > 0; --n) {
          waiting[count] = node * fan_out + n;
          count += overlap(boxes_[node * fan_out + n], bounds);
        }
        continue;
      }
      poll_interrupt();
      const Index first = (node - first_leaf_) * leaf_size;
      SetBits inside{0};
      for (Index n = 0; n < leaf_size; ++n) inside.mask |= overlap(Box::of(points_[first + n]), bounds) << n;
      for (const Index n : inside) {
        if (stops(visit, numbers_[first + n])) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  // What a node's box should be, from its points or its children.
  Box fitted_box(Index node) const;

  Vector<Index> numbers_;  // By slot.
  Vector<Index> slots_;    // By number.
  Vector<XY> points_;      // By slot. NaN in one that is vacant.
  Index first_leaf_ = 0;
  Vector<Box> boxes_;  // Node n has the children 4n + 1 to 4n + 4, and the leaves come last.
};

}  // namespace spatial
