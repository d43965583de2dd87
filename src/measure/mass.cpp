// Area and centroid. Rings are cut into fans of triangles and summed in doubles. Where too much of that sum cancels, it
// is done again in wider arithmetic and rounded once.
#include "kernel/estimate.h"
#include "kernel/predicates.h"
#include "measure/measure.h"

namespace spatial {
namespace {

template <class Number>
struct Mass {
  Number twice_area = 0;
  Number moment_x = 0;  // Six times the first moments about the value's first vertex.
  Number moment_y = 0;
  double bulk = 0;  // In doubles only: the area's sum as it would be if nothing cancelled.

  // Whether no product has come near overflow or underflow, and at most 14 of the sum's 53 bits have cancelled.
  bool is_accurate() const { return bulk > 0x1p-300 && bulk < 0x1p300 && std::abs(twice_area) > bulk * 0x1p-14; }
};

enum class Wanted : std::uint8_t { area, moments };

// Signed, with moments about the ring's own first vertex.
template <class Number, Wanted wanted>
Mass<Number> mass_of_ring(std::span<const XY> ring) {
  poll_interrupt();
  Mass<Number> mass;
  for (std::size_t n = 2; n + 1 < ring.size(); ++n) {
    if constexpr (!std::is_same_v<Number, double>) poll_interrupt();  // In doubles it is as quick as a copy.
    const Offset<Number> u(ring[0], ring[n - 1]);
    const Offset<Number> v(ring[0], ring[n]);
    const Number weight = cross(u, v);
    mass.twice_area = mass.twice_area + weight;
    if constexpr (std::is_same_v<Number, double>) mass.bulk += std::abs(u.x * v.y) + std::abs(u.y * v.x);
    if constexpr (wanted == Wanted::moments) {
      mass.moment_x = mass.moment_x + weight * (u.x + v.x);
      mass.moment_y = mass.moment_y + weight * (u.y + v.y);
    }
  }
  return mass;
}

template <class Number, Wanted wanted>
Mass<Number> mass_of_areas(const Geometry& geometry) {
  Mass<Number> total;
  for (const Part atom : geometry.atoms()) {
    if (dimension_of(atom.type()) < 2) continue;
    for (Index n = atom.begin_path(); n < atom.end_path(); ++n) {
      const std::span<const XY> ring = geometry.path(n).xy();
      const Mass<Number> mass = mass_of_ring<Number, wanted>(ring);
      double sign = n == atom.begin_path() ? 1 : -1;
      if constexpr (std::is_same_v<Number, double>) {
        sign *= compare(mass.twice_area, 0);
      } else {
        sign *= ring_orientation(ring);
      }
      total.twice_area = total.twice_area + mass.twice_area * sign;
      total.bulk += mass.bulk;
      if constexpr (wanted == Wanted::moments) {
        const Offset<Number> shift(geometry.xy().front(), ring[0]);
        total.moment_x = total.moment_x + (mass.moment_x + mass.twice_area * shift.x * 3) * sign;
        total.moment_y = total.moment_y + (mass.moment_y + mass.twice_area * shift.y * 3) * sign;
      }
    }
  }
  return total;
}

[[gnu::noinline]] double area_of_any(const Geometry& geometry) {
  if (const auto mass = mass_of_areas<double, Wanted::area>(geometry); mass.is_accurate()) return mass.twice_area / 2;
  if (const auto twice = mass_of_areas<Estimate, Wanted::area>(geometry).twice_area.nearest()) return *twice / 2;
  return nearest_quotient(mass_of_areas<Exact, Wanted::area>(geometry).twice_area, Exact(2));
}

std::optional<XY> centroid_of_areas(const Geometry& geometry) {
  const XY origin = geometry.xy().front();
  if (const auto mass = mass_of_areas<double, Wanted::moments>(geometry); mass.is_accurate()) {
    const XY centre = origin + XY{mass.moment_x / (3 * mass.twice_area), mass.moment_y / (3 * mass.twice_area)};
    if (is_finite(centre)) return centre;
  }
  const auto estimate = mass_of_areas<Estimate, Wanted::moments>(geometry);
  const std::optional<double> x = (estimate.moment_x / (estimate.twice_area * 3) + origin.x).nearest();
  const std::optional<double> y = (estimate.moment_y / (estimate.twice_area * 3) + origin.y).nearest();
  if (x && y) return XY{*x, *y};
  const auto exact = mass_of_areas<Exact, Wanted::moments>(geometry);
  if (exact.twice_area.sign() == 0) return std::nullopt;
  const Exact weight = exact.twice_area * 3;
  return XY{nearest_quotient(exact.moment_x + weight * origin.x, weight),
            nearest_quotient(exact.moment_y + weight * origin.y, weight)};
}

XY centroid_of_paths(const Geometry& geometry) {
  const double scale = working_scale(geometry);
  const XY origin = geometry.xy().front() * scale;
  double total_length = 0;
  XY moment;
  XY sum_of_starts;
  for (const Path path : geometry.paths()) {
    XY previous = path.xy().front() * scale - origin;
    sum_of_starts = sum_of_starts + previous;
    for (const XY vertex : path.xy()) {
      poll_interrupt();
      const XY p = vertex * scale - origin;
      const double step = norm(p - previous);
      total_length += step;
      moment = moment + (p + previous) * step;
      previous = p;
    }
  }
  const XY sum = total_length > 0 ? moment : sum_of_starts;
  const double weight = total_length > 0 ? 2 * total_length : geometry.path_count();
  return (origin + XY{sum.x / weight, sum.y / weight}) * (1 / scale);
}

}  // namespace

double area(const Geometry& geometry) {
  if (!geometry.has_areas()) return 0;
  require_finite(geometry);
  if (geometry.path_count() == 1) {
    const auto mass = mass_of_ring<double, Wanted::area>(geometry.xy());
    if (mass.is_accurate()) return std::abs(mass.twice_area) / 2;
  }
  return area_of_any(geometry);
}

std::optional<XY> centroid(const Geometry& geometry) {
  if (geometry.is_empty()) return std::nullopt;
  require_finite(geometry);
  if (geometry.vertex_count() == 1) return geometry.xy().front();
  const std::optional<XY> of_areas = geometry.has_areas() ? centroid_of_areas(geometry) : std::nullopt;
  return of_areas ? *of_areas : centroid_of_paths(geometry);
}

}  // namespace spatial
