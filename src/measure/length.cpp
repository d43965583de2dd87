#include "measure/measure.h"

namespace spatial {
namespace {

double path_length_3d(const Path& path) {
  const std::span<const XY> xy = path.xy();
  const std::span<const double> z = path.z();
  if (z.empty()) return length(xy);
  double sum = 0;
  for (std::size_t n = 1; n < xy.size(); ++n) {
    poll_interrupt();
    sum += norm({norm(xy[n] - xy[n - 1]), z[n] - z[n - 1]});
  }
  return sum;
}

double path_length(const Path& path) { return length(path.xy()); }

double sum_over_paths(const Geometry& geometry, int dimension, double (*measure)(const Path&)) {
  if (!geometry.has_dimension(dimension)) return 0;
  require_finite(geometry);
  double sum = 0;
  for (const Part atom : geometry.atoms()) {
    if (dimension_of(atom.type()) != dimension) continue;
    for (const Path path : atom.paths()) sum += measure(path);
  }
  return sum;
}

}  // namespace

double length(std::span<const XY> path) {
  double sum = 0;
  for (std::size_t n = 1; n < path.size(); ++n) {
    poll_interrupt();
    sum += norm(path[n] - path[n - 1]);
  }
  return sum;
}

double length(const Geometry& geometry) { return sum_over_paths(geometry, 1, path_length); }
double perimeter(const Geometry& geometry) { return sum_over_paths(geometry, 2, path_length); }

double length_3d(const Geometry& geometry) {
  if (geometry.has_lines()) require_finite(geometry.z(), 'Z');
  return sum_over_paths(geometry, 1, path_length_3d);
}

double perimeter_3d(const Geometry& geometry) {
  if (geometry.has_areas()) require_finite(geometry.z(), 'Z');
  return sum_over_paths(geometry, 2, path_length_3d);
}

}  // namespace spatial
