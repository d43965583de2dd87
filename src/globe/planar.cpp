// What the straight lines and boxes of the map are on the globe.
#include "globe/planar.h"

#include <algorithm>
#include <cmath>

#include "globe/globe.h"

namespace spatial::globe {

// Each axis is a product of a sine or cosine of the longitude and one of the latitude, so it is greatest and least
// where both are: at a side of the box, or at a multiple of 90 degrees.
GlobeBox box_of_degrees(const Box& degrees) {
  if (degrees.is_empty()) return {};
  const double south = std::clamp(degrees.low.y, -90.0, 90.0);
  const double north = std::clamp(degrees.high.y, -90.0, 90.0);
  GlobeBox box;
  const auto add_meridian = [&](double longitude) {
    for (const double latitude : {south, north, std::clamp(0.0, south, north)})
      box.add(box_around(unit_vector({longitude, latitude})));
  };
  const bool goes_round = !(degrees.width() < 360);
  const double west = goes_round ? 0 : std::remainder(degrees.low.x, 360);
  const double east = west + (goes_round ? 360 : degrees.width());
  add_meridian(west);
  add_meridian(east);
  for (int quarter = -2; 90 * quarter < east; ++quarter) {
    if (90 * quarter > west) add_meridian(90 * quarter);
  }
  return box;
}

GlobeBox box_of_window(const Geometry& planar) {
  GlobeBox box = box_of_degrees(exact_box(planar));
  try {
    box.add(box_of(to_geodetic(planar, wgs84_srid).bytes()));
  } catch (const Error& error) {
    if (error.fault() != Fault::invalid_argument) throw;
  }
  return box;
}

double allowed_stray(double metres, const Spheroid& spheroid) {
  if (!(metres >= 0.001)) refuse("the tolerance must be at least 0.001 metres, not ", metres);
  // Above this, an edge could stray far enough to change which side of its ring is the smaller.
  constexpr double most = 0.01;
  return std::clamp(metres / spheroid.greatest_radius(), 0x1p-40, most);
}

// Run along the segment in unit time, with the steps dx in longitude and dy in latitude. The acceleration within the
// sphere is then dx^2 sin cos towards the pole and 2 dx dy sin along the parallel, of the latitude, and that of a great
// circle is 0. So the two part by at most an eighth of it, times a factor for the sphere's curvature that is under
// 1 + length^2 / 4 up to a third of a turn. Cutting into n pieces divides the acceleration by n^2.
double pieces_within(Segment degrees, double angle) {
  constexpr double longest = 120;
  const auto [a, b] = degrees;
  const double by_length = std::max(magnitude(b - a) / longest, 1.0);
  const XY step = (b - a) * radians_per_degree;
  const auto [south, north] = std::minmax(a.y, b.y);
  const double sine = std::sin(std::min(std::max(-south, north), 90.0) * radians_per_degree);
  const double cosine = unit_vector({0, std::clamp(0.0, south, north)}).x;
  const double squared_count = std::abs(step.x) * sine * norm(XY{step.x * cosine, 2 * step.y}) / (8 * angle);
  const double squared_length = dot(step, step) / std::max(squared_count, by_length * by_length);
  return std::ceil(std::max(by_length, std::sqrt(squared_count * (1 + squared_length / 4))));
}

}  // namespace spatial::globe
