#include "kernel/arc_bounds.h"

#include <algorithm>
#include <array>

#include "kernel/packed_xy.h"
#include "kernel/point_scan.h"

namespace spatial {
namespace {

// A shorter chain has few arcs to spare, and a longer one comes in pieces.
constexpr std::size_t fewest_filtered = 10;
constexpr std::size_t most_filtered = 64;
// In degrees. Within it the series below are off by less than 2^-35.
constexpr double widest_region = 14;
// Far above what the series and all rounding can do to a comparison of two ordinates.
constexpr double rough_error = 0x1p-31;

bool suits_series(std::span<const XY> degrees) {
  if (degrees.size() < fewest_filtered || degrees.size() > most_filtered) return false;
  const auto [box, is_finite] = scan_points(degrees);
  return is_finite && magnitude(box.low) <= 360 && magnitude(box.high - box.low) <= widest_region;
}

// Unit vectors near one position, by the addition theorems and Taylor's series.
class RoughUnitVectors {
 public:
  explicit RoughUnitVectors(XY centre) : RoughUnitVectors(centre, on_circle(centre.x), on_circle(centre.y)) {}

  XYZ at(const XY& degrees) const {
    const PackedXY t = (packed(degrees) - centre_) * radians_per_degree;
    const PackedXY tt = t * t;
    const PackedXY sine = t + t * tt * (-1.0 / 6 + tt * (1.0 / 120 - tt * (1.0 / 5040)));
    const PackedXY cosine = 1 + tt * (-1.0 / 2 + tt * (1.0 / 24 + tt * (-1.0 / 720 + tt * (1.0 / 40320))));
    const PackedXY cosines = cosines_ * cosine - sines_ * sine;
    const PackedXY sines = sines_ * cosine + cosines_ * sine;
    return {cosines[0] * cosines[1], sines[0] * cosines[1], sines[1]};
  }

 private:
  RoughUnitVectors(XY centre, XY around, XY up)
      : centre_(packed(centre)), cosines_{around.x, up.x}, sines_{around.y, up.y} {}

  PackedXY centre_;
  PackedXY cosines_;  // Of the centre's longitude and latitude.
  PackedXY sines_;
};

// How far each point lies within the box of them all.
void measure_depths(std::span<const XYZ> points, std::span<double> depths) {
  XYZ low = points.front();
  XYZ high = low;
  for (const XYZ& p : points) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
  }
  std::ranges::transform(points, depths.begin(), [&](const XYZ& p) {
    const auto least = [](XYZ v) { return std::min(std::min(v.x, v.y), v.z); };
    return std::min(least(p - low), least(high - p));
  });
}

GlobeBox exact_box(std::span<const XY> degrees) { return box_of_arcs(unit_vectors(degrees)); }

}  // namespace

// An arc strays from its chord by about an eighth of the chord's square, and here by less than a sixth. So one whose
// ends both lie deeper than that within the box of the vertices adds nothing to it.
GlobeBox box_of_arcs_in_degrees(std::span<const XY> degrees) {
  if (!suits_series(degrees)) return exact_box(degrees);
  const RoughUnitVectors rough(degrees.front());
  std::array<XYZ, most_filtered> units;
  std::ranges::transform(degrees, units.begin(), [&](const XY& p) { return rough.at(p); });
  std::array<double, most_filtered> depths;
  measure_depths(std::span(units).first(degrees.size()), depths);
  const auto may_reach_side = [&](std::size_t arc) {
    const XYZ chord = units[arc + 1] - units[arc];
    return std::min(depths[arc], depths[arc + 1]) <= dot(chord, chord) * (1.0 / 6) + rough_error;
  };

  GlobeBox box;
  for (std::size_t end = 0; end + 1 < degrees.size(); ++end) {
    const std::size_t first = end;
    while (end + 1 < degrees.size() && may_reach_side(end)) ++end;
    if (end > first) box.add(exact_box(degrees.subspan(first, end + 1 - first)));
  }
  return box;
}

}  // namespace spatial
