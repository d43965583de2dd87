// Boost.Geometry's R-tree with the interface of BoxIndex, as an independent answer and a rival.
#pragma once

// Boost 1.74 includes headers of its own that it has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry/geometries/register/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <span>
#include <utility>
#include <vector>

#include "kernel/box.h"
#include "kernel/memory.h"

BOOST_GEOMETRY_REGISTER_POINT_2D(spatial::XY, double, boost::geometry::cs::cartesian, x, y)
BOOST_GEOMETRY_REGISTER_BOX(spatial::Box, spatial::XY, low, high)

namespace spatial {

class BoostTree {
 public:
  // Built from a range, the tree is packed, which is Boost's quickest to build and to search.
  explicit BoostTree(std::span<const Box> boxes) : boxes_(boxes), tree_(numbered(boxes)) {}

  template <class Visitor>
  void search(const Box& query, Visitor&& visit) const {
    tree_.query(boost::geometry::index::intersects(query),
                boost::make_function_output_iterator([&](const Entry& entry) { visit(entry.second); }));
  }

  // Boost has no join, so this is a search for each item.
  template <class Visitor>
  void for_each_pair(Visitor&& visit) const {
    for (Index item = 0; item < boxes_.size(); ++item) {
      search(boxes_[item], [&](Index other) {
        if (other < item) visit(other, item);
      });
    }
  }

 private:
  using Entry = std::pair<Box, Index>;

  static std::vector<Entry> numbered(std::span<const Box> boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (Index item = 0; item < boxes.size(); ++item) entries.emplace_back(boxes[item], item);
    return entries;
  }

  std::span<const Box> boxes_;
  boost::geometry::index::rtree<Entry, boost::geometry::index::quadratic<16>> tree_;
};

}  // namespace spatial
