#include "measure/measure.h"
#include "shape/shape.h"

namespace spatial {
namespace {

std::pair<double, double> range_of(std::span<const double> ordinates, char name) {
  if (ordinates.empty()) return {};
  require_finite(ordinates, name);
  const auto [low, high] = std::minmax_element(ordinates.begin(), ordinates.end());
  return {*low, *high};
}

}  // namespace

Value envelope(const Geometry& geometry) {
  const Frame frame = geometry.frame().flat();
  if (geometry.is_empty()) return make_empty(frame, geometry.type());
  require_finite(geometry);
  const auto [low, high] = exact_box(geometry);
  if (low == high) return make_point(frame, {low});
  if (low.x == high.x || low.y == high.y) return make_atom(frame, Type::line_string, std::array{low, high});
  return make_atom(frame, Type::polygon, std::array{low, XY{high.x, low.y}, high, XY{low.x, high.y}, low});
}

Value bounding_diagonal(const Geometry& geometry) {
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::line_string);
  require_finite(geometry);
  const auto [low, high] = exact_box(geometry);
  const auto [low_z, high_z] = range_of(geometry.z(), 'Z');
  const auto [low_m, high_m] = range_of(geometry.m(), 'M');
  return make_atom(geometry.frame(), Type::line_string,
                   std::array{Vertex{low, low_z, low_m}, Vertex{high, high_z, high_m}});
}

}  // namespace spatial
