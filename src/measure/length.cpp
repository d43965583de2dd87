#include "kernel/packed_xy.h"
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

// As norm() of each.
PackedXY norms(PackedXY u, PackedXY v) {
  const PackedXY xs{u[0], v[0]};
  const PackedXY ys{u[1], v[1]};
  const PackedXY squares = xs * xs + ys * ys;
  const bool are_ordinary = std::min(squares[0], squares[1]) > 0x1p-900 && squares[0] + squares[1] < 0x1p900;
  if (are_ordinary) [[likely]] {
    return PackedXY{std::sqrt(squares[0]), std::sqrt(squares[1])};
  }
  return PackedXY{norm(unpacked(u)), norm(unpacked(v))};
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

// Takes the square roots two at a time, but adds them in order.
double length(std::span<const XY> path) {
  double sum = 0;
  std::size_t n = 1;
  for (; n + 1 < path.size(); n += 2) {
    poll_interrupt();
    const PackedXY lengths = norms(packed(path[n]) - packed(path[n - 1]), packed(path[n + 1]) - packed(path[n]));
    sum = sum + lengths[0] + lengths[1];
  }
  return n < path.size() ? sum + norm(path[n] - path[n - 1]) : sum;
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
