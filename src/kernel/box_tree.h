// A packed tree of float boxes over numbered leaves, read in place.
//
// Level 0 holds the leaves' boxes; each box of the next level bounds eight consecutive ones. Levels lie one after
// another, leaves first, and the single box of the top level is kept outside. A node's boxes are stored as one array
// per bound, so that one round of vector instructions tests them all. The tree is good if leaves with close numbers
// are close in space.
#pragma once

#include <span>

#include "kernel/box.h"
#include "kernel/interrupt.h"
#include "kernel/lanes.h"
#include "kernel/memory.h"
#include "kernel/sequence.h"

namespace spatial {

template <std::size_t Axes>
class BoxTreeOf {
 public:
  using Bounds = FloatBoxOf<Axes>;

  static constexpr Index fan_out = 8;
  // The floats that must be readable past the end of a tree.
  static constexpr std::size_t slack = fan_out - 1;

  struct Node {
    Bounds bounds;
    Index level = 0;
    Index number = 0;

    bool is_leaf() const { return level == 0; }
  };

  static std::size_t float_count(Index leaf_count) {
    std::size_t boxes = 0;
    for (Index count = leaf_count; count > 1; count = parent_count(count)) boxes += count;
    return boxes * 2 * Axes;
  }

  // Writes the tree over `boxes`, which it uses up, and returns the box of them all.
  static Bounds pack(std::span<Bounds> boxes, float* floats) {
    while (boxes.size() > 1) {
      for (std::size_t first = 0; first < boxes.size(); first += fan_out) {
        const std::size_t width = std::min<std::size_t>(fan_out, boxes.size() - first);
        boxes[first / fan_out] = pack_node(boxes.subspan(first, width), floats);
        floats += width * 2 * Axes;
      }
      boxes = boxes.first(parent_count(static_cast<Index>(boxes.size())));
    }
    return boxes.empty() ? Bounds{} : boxes.front();
  }

  BoxTreeOf() = default;
  BoxTreeOf(const float* floats, Index leaf_count, const Bounds& bounds) : floats_(floats), root_{bounds} {
    for (Index count = leaf_count; count > 1; count = parent_count(count)) {
      level_starts_[root_.level + 1] = level_starts_[root_.level] + count;
      ++root_.level;
    }
  }

  const Node& root() const { return root_; }

  Index child_count(const Node& node) const {
    return std::min(fan_out, level_starts_[node.level] - level_starts_[node.level - 1] - node.number * fan_out);
  }

  Node child(const Node& node, Index n) const {
    const float* bounds = children_of(node) + n;
    const std::size_t width = child_count(node);
    Node found{{}, node.level - 1, node.number * fan_out + n};
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      found.bounds.low[axis] = bounds[axis * width];
      found.bounds.high[axis] = bounds[(Axes + axis) * width];
    }
    return found;
  }

  SetBits children_near(const Node& node, const Bounds& query) const {
    return {box_tests.node(children_of(node), child_count(node), reinterpret_cast<const float*>(&query), Axes)};
  }

  // Calls visit(leaf) for each leaf that intersects `query`, in ascending order.
  template <class Visitor>
  Flow search(const Bounds& query, Visitor&& visit) const {
    const bool reached = !root_.bounds.is_empty() && root_.bounds.intersects(query);
    return stop_if(reached && search_stops(root_, query, visit));
  }

  // Calls visit(leaf, other_leaf) for each pair of intersecting leaves.
  template <class Visitor>
  Flow join(const BoxTreeOf& other, Visitor&& visit) const {
    const bool reached =
        !root_.bounds.is_empty() && !other.root_.bounds.is_empty() && root_.bounds.intersects(other.root_.bounds);
    return stop_if(reached && join_stops(root_, other, other.root_, visit));
  }

  // Calls visit(leaf, later_leaf) once for each pair of intersecting leaves, and for each leaf with itself.
  template <class Visitor>
  Flow self_join(Visitor&& visit) const {
    return stop_if(!root_.bounds.is_empty() && self_join_stops(root_, visit));
  }

  // Calls visit(leaf) for the leaves whose cost(bounds) is at most `limit`, cheaper branches first. A box costs no
  // more than any inside it. The visitor may lower `limit` as it goes.
  template <class Cost, class Visitor>
  Flow search_cheapest(Cost&& cost, const double& limit, Visitor&& visit) const {
    const bool reached = !root_.bounds.is_empty() && cost(root_.bounds) <= limit;
    return stop_if(reached && cheapest_stops(root_, cost, limit, visit));
  }

  // The same for pairs of leaves: visit(leaf, other_leaf) where cost(bounds, other_bounds) is at most `limit`.
  template <class Cost, class Visitor>
  Flow join_cheapest(const BoxTreeOf& other, Cost&& cost, const double& limit, Visitor&& visit) const {
    const bool reached =
        !root_.bounds.is_empty() && !other.root_.bounds.is_empty() && cost(root_.bounds, other.root_.bounds) <= limit;
    return stop_if(reached && cheapest_pair_stops(root_, other, other.root_, cost, limit, visit));
  }

 private:
  // Of two nodes that are not both leaves, whether a joint descent should open the first.
  static bool opens_first(const Node& first, const Node& second) {
    if (first.is_leaf() || second.is_leaf()) return second.is_leaf();
    return girth(first.bounds) >= girth(second.bounds);
  }

  static Index parent_count(Index count) { return (count + fan_out - 1) / fan_out; }

  static float girth(const Bounds& box) {
    float sum = 0;
    for (std::size_t axis = 0; axis < Axes; ++axis) sum += box.high[axis] - box.low[axis];
    return sum;
  }

  static Bounds pack_node(std::span<const Bounds> boxes, float* floats) {
    Bounds all;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      all.add(boxes[i]);
      for (std::size_t axis = 0; axis < Axes; ++axis) {
        floats[axis * boxes.size() + i] = boxes[i].low[axis];
        floats[(Axes + axis) * boxes.size() + i] = boxes[i].high[axis];
      }
    }
    return all;
  }

  const float* children_of(const Node& node) const {
    return floats_ + std::size_t{level_starts_[node.level - 1] + node.number * fan_out} * 2 * Axes;
  }

  template <class Visitor>
  bool search_stops(const Node& node, const Bounds& query, Visitor& visit) const {
    if (node.is_leaf()) return stops(visit, node);
    poll_interrupt();
    for (const Index n : children_near(node, query)) {
      if (node.level == 1 ? stops(visit, child(node, n)) : search_stops(child(node, n), query, visit)) return true;
    }
    return false;
  }

  template <class Visitor>
  bool join_stops(const Node& mine, const BoxTreeOf& other, const Node& theirs, Visitor& visit) const {
    if (mine.is_leaf() && theirs.is_leaf()) return stops(visit, mine, theirs);
    poll_interrupt();
    if (opens_first(mine, theirs)) {
      for (const Index n : children_near(mine, theirs.bounds)) {
        if (join_stops(child(mine, n), other, theirs, visit)) return true;
      }
    } else {
      for (const Index n : other.children_near(theirs, mine.bounds)) {
        if (join_stops(mine, other, other.child(theirs, n), visit)) return true;
      }
    }
    return false;
  }

  template <class Visitor>
  bool self_join_stops(const Node& node, Visitor& visit) const {
    if (node.is_leaf()) return stops(visit, node, node);
    poll_interrupt();
    for (Index n = 0; n < child_count(node); ++n) {
      const Node first = child(node, n);
      if (self_join_stops(first, visit)) return true;
      for (const Index later : SetBits{children_near(node, first.bounds).mask & (~std::uint64_t{1} << n)}) {
        if (join_stops(first, *this, child(node, later), visit)) return true;
      }
    }
    return false;
  }

  // Calls descend(child) in ascending order of cost, while that is within the limit.
  template <class Cost, class Descend>
  bool children_by_cost_stop(const Node& node, Cost&& cost, const double& limit, Descend&& descend) const {
    poll_interrupt();
    std::array<double, fan_out> costs{};
    SetBits waiting{0};
    for (Index n = 0; n < child_count(node); ++n) {
      costs[n] = cost(child(node, n).bounds);
      waiting.mask |= static_cast<std::uint64_t>(costs[n] <= limit) << n;
    }
    while (waiting.mask != 0) {
      Index best = *waiting;
      for (const Index n : waiting) best = costs[n] < costs[best] ? n : best;
      if (costs[best] > limit) break;
      if (descend(child(node, best))) return true;
      waiting.mask ^= std::uint64_t{1} << best;
    }
    return false;
  }

  template <class Cost, class Visitor>
  bool cheapest_stops(const Node& node, Cost& cost, const double& limit, Visitor& visit) const {
    if (node.is_leaf()) return stops(visit, node);
    return children_by_cost_stop(node, cost, limit,
                                 [&](const Node& next) { return cheapest_stops(next, cost, limit, visit); });
  }

  template <class Cost, class Visitor>
  bool cheapest_pair_stops(const Node& mine, const BoxTreeOf& other, const Node& theirs, Cost& cost,
                           const double& limit, Visitor& visit) const {
    if (mine.is_leaf() && theirs.is_leaf()) return stops(visit, mine, theirs);
    if (opens_first(mine, theirs)) {
      return children_by_cost_stop(
          mine, [&](const Bounds& box) { return cost(box, theirs.bounds); }, limit,
          [&](const Node& next) { return cheapest_pair_stops(next, other, theirs, cost, limit, visit); });
    }
    return other.children_by_cost_stop(
        theirs, [&](const Bounds& box) { return cost(mine.bounds, box); }, limit,
        [&](const Node& next) { return cheapest_pair_stops(mine, other, next, cost, limit, visit); });
  }

  const float* floats_ = nullptr;
  Node root_;
  std::array<Index, 12> level_starts_{};  // Enough levels for 2^32 leaves.
};

using BoxTree = BoxTreeOf<2>;

}  // namespace spatial
