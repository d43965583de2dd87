#include "globe/spheroid.h"

#include <array>

#include "kernel/error.h"
#include "kernel/interrupt.h"
#include "kernel/sphere.h"

namespace spatial::globe {
namespace {

// Along a path, and from a fixed point, one end of each pair was an end of the last.
double angle_on_sphere(XY from, XY to) {
  struct Direction {
    XY degrees{0, 0};
    XYZ unit{1, 0, 0};
  };
  static std::array<Direction, 2> recent;
  const auto unit_of = [&](XY degrees) {
    if (degrees == recent[1].degrees) return recent[1].unit;
    return degrees == recent[0].degrees ? recent[0].unit : unit_vector(degrees);
  };
  const XYZ a = unit_of(from);
  const XYZ b = unit_of(to);
  const double angle = angle_between(a, b);
  recent = {{{from, a}, {to, b}}};
  return angle;
}

}  // namespace

Spheroid::Spheroid(double semi_major_axis, double inverse_flattening) {
  if (!(semi_major_axis >= 1e-100 && semi_major_axis <= 1e100))
    refuse("the radius of a spheroid is a positive number from 1e-100 to 1e100, not ", semi_major_axis);
  if (inverse_flattening != 0 && !(inverse_flattening >= 2))
    refuse("the inverse flattening of a spheroid is at least 2, or 0 for a sphere, not ", inverse_flattening);
  const double flattening = inverse_flattening == 0 ? 0 : 1 / inverse_flattening;
  geod_init(&geodesics_, semi_major_axis, flattening);
  // The radii of curvature along a meridian at the equator and at a pole, widened past all rounding.
  least_radius_ = semi_major_axis * (1 - flattening) * (1 - flattening) * (1 - 0x1p-20);
  greatest_radius_ = semi_major_axis / (1 - flattening) * (1 + 0x1p-20);
}

const Spheroid& Spheroid::wgs84() {
  static const Spheroid spheroid(6378137, 298.257223563);
  return spheroid;
}

double Spheroid::distance(XY from, XY to) const {
  if (geodesics_.f == 0) return geodesics_.a * angle_on_sphere(from, to);
  double metres = 0;
  geod_inverse(&geodesics_, from.y, from.x, to.y, to.x, &metres, nullptr, nullptr);
  return metres;
}

Course Spheroid::course(XY from, XY to) const {
  double metres = 0;
  double degrees = 0;
  geod_inverse(&geodesics_, from.y, from.x, to.y, to.x, &metres, &degrees, nullptr);
  return {metres, degrees * radians_per_degree};
}

XY Spheroid::destination(XY from, Course course) const {
  XY to;
  const double degrees = std::fmod(course.azimuth, 2 * std::numbers::pi) / radians_per_degree;
  geod_direct(&geodesics_, from.y, from.x, degrees, course.distance, &to.y, &to.x, nullptr);
  return to;
}

double Spheroid::area(std::span<const XY> ring) const {
  geod_polygon polygon{};
  geod_polygon_init(&polygon, 0);
  for (const XY p : ring.subspan(1)) {
    poll_interrupt();
    geod_polygon_addpoint(&geodesics_, &polygon, p.y, p.x);
  }
  double signed_area = 0;
  geod_polygon_compute(&geodesics_, &polygon, 0, 1, &signed_area, nullptr);
  return std::abs(signed_area);
}

}  // namespace spatial::globe
