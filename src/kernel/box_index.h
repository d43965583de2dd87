// A static index over a list of boxes, on the plane or in space: a packed Hilbert R-tree (Kamel and Faloutsos, 1993).
//
// It is built once, in linear time, and reports items by their position in the list. The tree holds floats that are
// rounded outward, so a search misses nothing, but may also report an item that misses by a float's rounding.
#pragma once

#include <span>
#include <type_traits>

#include "kernel/box_tree.h"
#include "kernel/cuboid.h"

namespace spatial {

// The map on which the Hilbert curve is drawn.
enum class HilbertMap : std::uint8_t {
  x_and_y,
  longitude_and_latitude,  // For cuboids on the unit sphere, whose halves X and Y would fold together.
};

// `Extent` is Box or Cuboid. A visitor may return Flow::stop.
template <class Extent>
class BoxIndexOf {
 public:
  explicit BoxIndexOf(std::span<const Extent> boxes, HilbertMap map = HilbertMap::x_and_y);
  BoxIndexOf(BoxIndexOf&&) = default;
  BoxIndexOf& operator=(BoxIndexOf&&) = default;

  // Calls visit(item) for each item that intersects `query`.
  template <class Visitor>
  Flow search(const Extent& query, Visitor&& visit) const {
    return tree_.search(to_tree(query), by_item(visit));
  }

  // Calls visit(item) for each item that may_hold(box) admits. It must admit every box around one that it admits, and
  // allow for an ulp or two in the corners.
  template <class MayHold, class Visitor>
  Flow search_where(MayHold&& may_hold, Visitor&& visit) const {
    const auto cost = [&](const Bounds& bounds) {
      const Extent box = from_origin(bounds);
      return may_hold(Extent{box.low + origin_, box.high + origin_}) ? 0.0 : 1.0;
    };
    return tree_.search_cheapest(cost, 0.0, by_item(visit));
  }

  // Calls visit(item) for those within `limit` of the query, near ones first. The visitor may lower the limit.
  template <class Visitor>
  Flow search_nearest(const Extent& query, const double& limit, Visitor&& visit) const {
    const Extent moved{query.low - origin_, query.high - origin_};
    const auto cost = [&](const Bounds& bounds) { return norm(from_origin(bounds).gap(moved)); };
    return tree_.search_cheapest(cost, limit, by_item(visit));
  }

  // Calls visit(item, other_item) once for each pair of different items that intersect.
  template <class Visitor>
  Flow for_each_pair(Visitor&& visit) const {
    return tree_.self_join([&](const Node& first, const Node& second) {
      return stop_if(first.number != second.number && stops(visit, items_[first.number], items_[second.number]));
    });
  }

 private:
  using Point = decltype(Extent::low);
  using Tree = BoxTreeOf<std::is_same_v<Extent, Box> ? 2 : 3>;
  using Bounds = typename Tree::Bounds;
  using Node = typename Tree::Node;

  // Moves and scales the boxes to where floats tell them apart. Rounding is monotonic, so none is missed.
  Bounds to_tree(const Extent& box) const {
    return round_outward(Extent{(box.low - origin_) * scale_, (box.high - origin_) * scale_});
  }

  Extent from_origin(const Bounds& bounds) const {
    const Extent scaled = widen(bounds);
    return {scaled.low * unit_, scaled.high * unit_};
  }

  template <class Visitor>
  auto by_item(Visitor& visit) const {
    return [this, &visit](const Node& leaf) { return visit(items_[leaf.number]); };
  }

  Point origin_;
  double unit_ = 1;  // A power of two, so that scaling does not round.
  double scale_ = 1;
  Vector<Index> items_;
  Vector<float> floats_;
  Tree tree_;
};

using BoxIndex = BoxIndexOf<Box>;
using CuboidIndex = BoxIndexOf<Cuboid>;

}  // namespace spatial
