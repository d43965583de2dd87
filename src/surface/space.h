// Positions in space, and a passing index over boxes of them.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"
#include "kernel/xyz.h"

namespace spatial {

constexpr std::array<int, 3> all_axes{2, 1, 0};

// Exact.
bool are_in_line(XYZ a, XYZ b, XYZ c);

struct SpaceBox {
  XYZ low;
  XYZ high;

  explicit SpaceBox(XYZ p) : low(p), high(p) {}
  explicit SpaceBox(const Path& path) : SpaceBox(XYZ::of(path.vertex(0))) {
    for (const Vertex vertex : path.vertices()) add(XYZ::of(vertex));
  }

  void add(XYZ p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
};

// As BoxIndex, with three axes.
class SpaceIndex {
 public:
  explicit SpaceIndex(std::span<const SpaceBox> boxes);
  SpaceIndex(const SpaceIndex&) = delete;
  SpaceIndex& operator=(const SpaceIndex&) = delete;

  template <class Visitor>
  Flow search(const SpaceBox& query, Visitor&& visit) const {
    return tree_.search(to_tree(query), [&](const Tree::Node& leaf) { return visit(items_[leaf.number]); });
  }

  // Calls visit(item) for those within `limit` of the query, near ones first. The visitor may lower the limit.
  template <class Visitor>
  Flow search_nearest(const SpaceBox& query, const double& limit, Visitor&& visit) const {
    const XYZ low = query.low - origin_;
    const XYZ high = query.high - origin_;
    const auto cost = [&](const Tree::Bounds& box) {
      return norm(XYZ{std::max({box.low[0] - high.x, low.x - box.high[0], 0.0}),
                      std::max({box.low[1] - high.y, low.y - box.high[1], 0.0}),
                      std::max({box.low[2] - high.z, low.z - box.high[2], 0.0})});
    };
    return tree_.search_cheapest(cost, limit, [&](const Tree::Node& leaf) { return visit(items_[leaf.number]); });
  }

  template <class Visitor>
  Flow for_each_pair(Visitor&& visit) const {
    return tree_.self_join([&](const Tree::Node& first, const Tree::Node& second) {
      return stop_if(first.number != second.number && stops(visit, items_[first.number], items_[second.number]));
    });
  }

 private:
  using Tree = BoxTreeOf<3>;

  Tree::Bounds to_tree(const SpaceBox& box) const;

  XYZ origin_;
  Vector<Index> items_;
  Vector<float> floats_;
  Tree tree_;
};

}  // namespace spatial
