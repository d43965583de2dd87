#include "kernel/hull.h"
#include "shape/shape.h"

namespace spatial {

Value convex_hull(const Geometry& geometry) {
  if (geometry.is_empty()) return Value::copy_of(geometry);
  require_finite(geometry);
  const Vector<Index> corners = hull_corners(geometry.xy());
  const int dimension = static_cast<int>(std::min<std::size_t>(corners.size() - 1, 2));
  Builder builder(geometry.frame());
  builder.reserve(corners.size() + 1);
  builder.begin(type_of_dimension(dimension));
  for (const Index corner : corners) builder.add(geometry.vertex(corner));
  if (dimension == 2) builder.add(geometry.vertex(corners.front()));
  builder.end();
  return builder.finish();
}

}  // namespace spatial
