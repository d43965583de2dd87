#include "network/growing_index.h"

// Boost 1.74 includes headers of its own that it has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <cstddef>
#include <iterator>

BOOST_GEOMETRY_REGISTER_POINT_2D(spatial::XY, double, boost::geometry::cs::cartesian, x, y)

namespace spatial {
namespace {

namespace bgi = boost::geometry::index;

constexpr std::size_t node_capacity = 16;

}  // namespace

struct GrowingIndex::Tree {
  bgi::rtree<XY, bgi::quadratic<node_capacity>, bgi::indexable<XY>, bgi::equal_to<XY>, ArenaAllocator<XY>> points;
};

GrowingIndex::GrowingIndex() : tree_(std::make_unique<Tree>()) {}
GrowingIndex::~GrowingIndex() = default;

void GrowingIndex::insert(XY point) { tree_->points.insert(point); }

Vector<XY> GrowingIndex::points_in(const Box& box) const {
  Vector<XY> found;
  tree_->points.query(bgi::covered_by(boost::geometry::model::box<XY>(box.low, box.high)), std::back_inserter(found));
  return found;
}

}  // namespace spatial
