#include "buffer/slivers.h"

#include <algorithm>
#include <cmath>

#include "geometry/builder.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// Both are shares of the size of the coordinates. Noding moves an edge by a few ulps, and the width is 64 to 128.
constexpr double widest_sliver = 0x1p-46;
// At this distance, the widest sliver is 0.002% of it.
constexpr double least_distance = 0x1p-30;

// The mean width of a thin ring is twice its area over its perimeter.
bool is_sliver(std::span<const XY> ring, double distance) {
  const double scale = unit_scale(std::max(magnitude(ring[0]), distance));
  if (distance * scale < least_distance) return false;
  const XY origin = ring[0] * scale;
  double twice_area = 0;
  double perimeter = 0;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    const XY from = ring[n - 1] * scale - origin;
    const XY step = ring[n] * scale - ring[n - 1] * scale;
    twice_area += cross(from, step);
    perimeter += magnitude(step);
  }
  return std::isfinite(perimeter) && std::abs(twice_area) <= perimeter * widest_sliver;
}

}  // namespace

Value without_slivers(Value buffered, double distance) {
  const auto is_dropped = [&](const Part& polygon, Index ring) {
    return (distance > 0) == (ring > 0) && is_sliver(polygon.paths()[ring].xy(), std::abs(distance));
  };
  bool drops_any = false;
  for (const Part polygon : buffered.atoms()) {
    for (Index ring = 0; ring < polygon.paths().size(); ++ring) drops_any |= is_dropped(polygon, ring);
  }
  if (!drops_any) return buffered;

  Builder builder(buffered.frame());
  builder.begin(Type::multi_polygon);
  for (const Part polygon : buffered.atoms()) {
    if (is_dropped(polygon, 0)) continue;
    builder.begin(Type::polygon);
    for (Index ring = 0; ring < polygon.paths().size(); ++ring) {
      if (is_dropped(polygon, ring)) continue;
      builder.add(polygon.paths()[ring]);
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  const Value kept = builder.finish();
  // A dropped hole may have held a polygon.
  return kept.is_empty() ? make_empty(kept.frame(), Type::polygon) : unite(alone(kept));
}

}  // namespace spatial
