#include <array>

#include "extent/extent.h"
#include "shape/shape.h"

namespace spatial {

Value envelope(const Geometry& geometry) {
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return make_empty(frame, geometry.type());
  const auto [low, high] = *box2d_of(geometry);
  if (low == high) return make_point(frame, {low});
  if (low.x == high.x || low.y == high.y) return make_atom(frame, Type::line_string, std::array{low, high});
  return make_atom(frame, Type::polygon, std::array{low, XY{high.x, low.y}, high, XY{low.x, high.y}, low});
}

Value bounding_diagonal(const Geometry& geometry) {
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::line_string);
  const auto [low, high] = *box2d_of(geometry);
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
