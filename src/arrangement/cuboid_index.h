// A passing index over parts of the unit sphere, as BoxIndex is on the plane.
#pragma once

#include <span>

#include "kernel/box_tree.h"
#include "kernel/great_circle.h"

namespace spatial::globe {

// A closed box in space. It is in doubles, since floats cannot tell positions apart that lie within 40 cm.
struct Cuboid {
  XYZ low{infinity, infinity, infinity};
  XYZ high{-infinity, -infinity, -infinity};

  // Holds the true arc between two rounded unit vectors, and all within `reach` of it.
  static Cuboid around(XYZ a, XYZ b, double reach = 0) {
    const double half_chord_squared = std::min(dot(b - a, b - a) / 4, 1.0);
    const double bulge = half_chord_squared < 0.25 ? 0.54 * half_chord_squared : half_chord_squared;
    const double margin = bulge + reach + 0x1p-47;
    Cuboid box{a, a};
    box.add({b, b});
    return {box.low - XYZ{margin, margin, margin}, box.high + XYZ{margin, margin, margin}};
  }

  void add(const Cuboid& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y), std::min(low.z, other.low.z)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y), std::max(high.z, other.high.z)};
  }

  bool intersects(const Cuboid& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y &&
           low.z <= other.high.z && other.low.z <= high.z;
  }
};

// Reports items by their position in the list. It may also report one that misses by a float's rounding.
class CuboidIndex {
 public:
  explicit CuboidIndex(std::span<const Cuboid> boxes);
  CuboidIndex(CuboidIndex&&) = default;
  CuboidIndex& operator=(CuboidIndex&&) = default;

  // Calls visit(item) for each item that intersects `query`.
  template <class Visitor>
  void search(const Cuboid& query, Visitor&& visit) const {
    tree_.search(to_tree(query), [&](const Tree::Node& leaf) { visit(items_[leaf.number]); });
  }

  // Calls visit(item) for each item that the arc between two unit vectors may pass.
  template <class Visitor>
  void search_along(XYZ from, XYZ to, Visitor&& visit) const {
    const GlobeBox around = to_tree(Cuboid::around(from, to));
    const XYZ normal = cross(from, to);
    const auto cost = [&](const GlobeBox& box) {
      return box.intersects(around) && spans_plane(box, normal) ? 0.0 : 1.0;
    };
    tree_.search_cheapest(cost, 0.0, [&](const Tree::Node& leaf) { visit(items_[leaf.number]); });
  }

  // Calls visit(item, other_item) once for each pair of items that intersect, and for each item with itself.
  template <class Visitor>
  void for_each_pair(Visitor&& visit) const {
    tree_.self_join([&](const Tree::Node& a, const Tree::Node& b) { visit(items_[a.number], items_[b.number]); });
  }

 private:
  using Tree = BoxTreeOf<3>;

  GlobeBox to_tree(const Cuboid& box) const;
  bool spans_plane(const GlobeBox& box, XYZ normal) const;

  XYZ origin_;  // Of the tree's boxes, so that floats tell apart those of a small shape.
  Vector<Index> items_;
  Vector<float> floats_;
  Tree tree_;
};

}  // namespace spatial::globe
