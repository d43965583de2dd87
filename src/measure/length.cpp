#ifdef __SSE2__
#include <emmintrin.h>
#endif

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

PackedXY square_roots(PackedXY p) {
#ifdef __SSE2__
  return _mm_sqrt_pd(p);
#else
  return PackedXY{std::sqrt(p[0]), std::sqrt(p[1])};
#endif
}

// The squared lengths that norm() takes the root of as they are.
constexpr double least_ordinary_square = 0x1p-900;
constexpr double most_ordinary_square = 0x1p900;

[[gnu::cold, gnu::noinline]] PackedXY norms_of_any_size(PackedXY u, PackedXY v) {
  return PackedXY{norm(unpacked(u)), norm(unpacked(v))};
}

// As norm() of each.
PackedXY norms(PackedXY u, PackedXY v) {
  const PackedXY xs{u[0], v[0]};
  const PackedXY ys{u[1], v[1]};
  const PackedXY squares = xs * xs + ys * ys;
  const bool are_ordinary =
      std::min(squares[0], squares[1]) > least_ordinary_square && squares[0] + squares[1] < most_ordinary_square;
  if (are_ordinary) [[likely]] {
    return square_roots(squares);
  }
  return norms_of_any_size(u, v);
}

double path_length(const Path& path) { return length(path.xy()); }

double sum_over_paths(const Geometry& geometry, int dimension, double (*measure)(const Path&)) {
  if (!geometry.has_dimension(dimension)) return 0;
  require_finite(geometry);
  if (geometry.path_count() == 1) return measure(geometry.path(0));
  double sum = 0;
  for (const Part atom : geometry.atoms()) {
    if (dimension_of(atom.type()) != dimension) continue;
    for (const Path path : atom.paths()) sum += measure(path);
  }
  return sum;
}

}  // namespace

// Takes the square roots two at a time, but adds them in order. So it is the sum of each segment's norm().
double length(std::span<const XY> path) {
  poll_interrupt();
  double sum = 0;
  std::size_t n = 1;
  for (; n + 1 < path.size(); n += 2) {
    const PackedXY lengths = norms(packed(path[n]) - packed(path[n - 1]), packed(path[n + 1]) - packed(path[n]));
    sum = sum + lengths[0] + lengths[1];
  }
  return n < path.size() ? sum + norm(path[n] - path[n - 1]) : sum;
}

[[gnu::flatten]] double length(const Geometry& geometry) { return sum_over_paths(geometry, 1, path_length); }
[[gnu::flatten]] double perimeter(const Geometry& geometry) { return sum_over_paths(geometry, 2, path_length); }

double length_3d(const Geometry& geometry) {
  if (geometry.has_lines()) require_finite(geometry.z(), 'Z');
  return sum_over_paths(geometry, 1, path_length_3d);
}

double perimeter_3d(const Geometry& geometry) {
  if (geometry.has_areas()) require_finite(geometry.z(), 'Z');
  return sum_over_paths(geometry, 2, path_length_3d);
}

}  // namespace spatial
