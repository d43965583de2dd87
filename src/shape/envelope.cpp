#include <array>

#include "extent/extent.h"
#include "geometry/segment_index.h"
#include "shape/shape.h"

namespace spatial {
namespace {

// So few vertices are all read sooner than the tree is searched four times.
constexpr Index most_vertices_scanned = 512;

// As exact_box(). Rounding is monotonic, so an extreme vertex is in a leaf that touches that side of the stored box.
Box find_box(const Geometry& geometry) {
  if (geometry.vertex_count() <= most_vertices_scanned || geometry.is_geodetic()) return exact_box(geometry);
  const SegmentIndex index(geometry);
  const auto [low, high] = geometry.box();
  const FloatBox::Corner upper_left{low[0], high[1]};
  const FloatBox::Corner lower_right{high[0], low[1]};
  Box box;
  for (const FloatBox& side :
       {FloatBox{low, upper_left}, {low, lower_right}, {upper_left, high}, {lower_right, high}}) {
    index.tree().search(side, [&](const BoxTree::Node& leaf) {
      index.for_each_run(leaf, [&](const Run& run) { box.add(Box::of(run.xy)); });
    });
  }
  // The sign of a zero is that of the first in stored order.
  const bool has_zero = box.low.x == 0 || box.low.y == 0 || box.high.x == 0 || box.high.y == 0;
  return has_zero ? exact_box(geometry) : box;
}

}  // namespace

Value envelope(const Geometry& geometry) {
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return make_empty(frame, geometry.type());
  require_finite(geometry);
  const auto [low, high] = find_box(geometry);
  if (low == high) return make_point(frame, {low});
  if (low.x == high.x || low.y == high.y) return make_atom(frame, Type::line_string, std::array{low, high});
  return make_atom(frame, Type::polygon, std::array{low, XY{high.x, low.y}, high, XY{low.x, high.y}, low});
}

Value bounding_diagonal(const Geometry& geometry) {
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::line_string);
  require_finite(geometry);
  const auto [low, high] = find_box(geometry);
  if (!geometry.has_z() && !geometry.has_m())
    return make_atom(geometry.frame(), Type::line_string, std::array{low, high});
  require_finite(geometry.z(), 'Z');
  require_finite(geometry.m(), 'M');
  const Range z = Range::of(geometry.z());
  const Range m = Range::of(geometry.m());
  return make_atom(geometry.frame(), Type::line_string,
                   std::array{Vertex{low, z.low, m.low}, Vertex{high, z.high, m.high}});
}

}  // namespace spatial
