#include "relate/meridian_parity.h"

#include "geometry/arc_index.h"
#include "kernel/arc_degrees.h"

namespace spatial {
namespace {

// Past this, a descent of the tree with its trigonometry is quicker than a look at every edge.
constexpr Index most_vertices = 256;

// At a pole and on the 180th meridian, a position has other names. These keep a degree away from both.
constexpr double farthest_longitude = 179;
constexpr double farthest_latitude = 89;

// Whether a ring crosses the way from the point to the pole an odd number of times.
std::optional<bool> crosses_oddly(std::span<const XY> ring, XY point, bool goes_north) {
  using globe::degree_rounding;
  bool is_odd = false;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    const double first = ring[n - 1].x - point.x;
    const double second = ring[n].x - point.x;
    const bool is_aside = std::min(first, second) > degree_rounding || std::max(first, second) < -degree_rounding;
    if (is_aside && std::abs(first - second) <= globe::widest_bounded_edge) continue;
    const std::optional<Box> box = globe::degrees_around(Segment{ring[n - 1], ring[n]});
    if (!box || (box->low.y <= point.y && point.y <= box->high.y)) return std::nullopt;
    if ((box->low.y > point.y) != goes_north) continue;
    if (std::min(std::abs(first), std::abs(second)) <= degree_rounding) return std::nullopt;
    is_odd = !is_odd;
  }
  return is_odd;
}

}  // namespace

std::optional<Location> locate_by_meridian(const Geometry& geography, XY point) {
  if (geography.type() != Type::polygon && geography.type() != Type::multi_polygon) return std::nullopt;
  if (geography.vertex_count() > most_vertices) return std::nullopt;
  if (std::abs(point.x) > farthest_longitude || std::abs(point.y) > farthest_latitude) return std::nullopt;
  // The box holds any pole that a ring encloses.
  const GlobeBox box = globe::box_of(geography.bytes());
  const bool goes_north = !box_holds(box, {0, 0, 1});
  if (!goes_north && box_holds(box, {0, 0, -1})) return std::nullopt;

  for (const Part& polygon : geography.atoms()) {
    bool is_inside = false;
    for (const Path& ring : polygon.paths()) {
      const std::optional<bool> is_odd = crosses_oddly(ring.xy(), point, goes_north);
      if (!is_odd) return std::nullopt;
      is_inside ^= *is_odd;
    }
    if (is_inside) return Location::interior;
  }
  return Location::exterior;
}

}  // namespace spatial
