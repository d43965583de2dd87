// A passing index over a list of boxes: the packed tree, with its leaves in Hilbert order.
#pragma once

#include "kernel/box_tree.h"
#include "kernel/leftward_ray.h"

namespace spatial {

// Reports items by their position in the list. It may also report one that misses by a float's rounding.
class BoxIndex {
 public:
  explicit BoxIndex(std::span<const Box> boxes);
  BoxIndex(BoxIndex&&) = default;
  BoxIndex& operator=(BoxIndex&&) = default;

  // Calls visit(item) for each item that intersects `query`.
  template <class Visitor>
  Flow search(const Box& query, Visitor&& visit) const {
    return tree_.search(to_tree(query), [&](const BoxTree::Node& leaf) { return visit(items_[leaf.number]); });
  }

  // Calls visit(item) for the items that could hold the ray's first hit, while the visitor offers it their segments.
  template <class Visitor>
  void search(const LeftwardRay& ray, Visitor&& visit) const {
    search_leftward(
        tree_, [&] { return to_tree(ray.remaining()); },
        [&](const BoxTree::Node& leaf) { visit(items_[leaf.number]); });
  }

  // Calls visit(item, other_item) once for each pair of different items that intersect.
  template <class Visitor>
  Flow for_each_pair(Visitor&& visit) const {
    return tree_.self_join([&](const BoxTree::Node& first, const BoxTree::Node& second) {
      return stop_if(first.number != second.number && stops(visit, items_[first.number], items_[second.number]));
    });
  }

 private:
  // Moves and scales the boxes to where floats tell them apart. Rounding is monotonic, so none is missed.
  FloatBox to_tree(const Box& box) const {
    return round_outward({(box.low - origin_) * scale_, (box.high - origin_) * scale_});
  }

  XY origin_;
  double scale_ = 1;
  Vector<Index> items_;
  Vector<float> floats_;
  BoxTree tree_;
};

}  // namespace spatial
