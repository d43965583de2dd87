// A geodesic bends along the surface's normal alone. The Runge-Kutta-Nystrom method integrates that in space, where
// the poles are nothing special. A step of angle t is off by about t^5 / 120 radii.
#include "globe/short_geodesics.h"

#include <cmath>

#include "kernel/sphere.h"

namespace spatial::globe {

ShortGeodesics::ShortGeodesics(XY start, const Spheroid& spheroid)
    : stretch_(std::pow(spheroid.equatorial_radius() / spheroid.polar_radius(), 2)),
      longest_step_(0.0015 * spheroid.least_radius()),
      longitude_(start.x),
      normal_(on_circle(start.y)) {
  const XYZ along{normal_.x, 0, normal_.y / stretch_};
  start_ = along * (spheroid.equatorial_radius() / std::sqrt(along.x * along.x + along.z * normal_.y));
}

XYZ ShortGeodesics::bend(XYZ at, XYZ velocity) const {
  const XYZ normal{at.x, at.y, at.z * stretch_};
  return normal * (-dot(velocity, {velocity.x, velocity.y, velocity.z * stretch_}) / dot(normal, normal));
}

std::optional<XY> ShortGeodesics::destination(XY offset) const {
  constexpr double most_steps = 10;
  const double steps = std::floor(norm(offset) / longest_step_) + 1;
  if (steps > most_steps) return std::nullopt;
  XYZ at = start_;
  XYZ velocity = XYZ{-normal_.y * offset.y, offset.x, normal_.x * offset.y} * (1 / steps);
  for (int step = 0; step < steps; ++step) {
    const XYZ first = bend(at, velocity);
    const XYZ middle = at + (velocity * 0.5 + first * 0.125);
    const XYZ second = bend(middle, velocity + first * 0.5);
    const XYZ third = bend(middle, velocity + second * 0.5);
    const XYZ fourth = bend(at + (velocity + third * 0.5), velocity + third);
    at = at + (velocity + (first + second + third) * (1.0 / 6));
    velocity = velocity + (first + (second + third) * 2 + fourth) * (1.0 / 6);
  }
  const XY turned = degrees_of({at.x, at.y, at.z * stretch_});
  const double longitude = longitude_ + turned.x;
  return XY{std::abs(longitude) <= 180 ? longitude : std::remainder(longitude, 360), turned.y};
}

}  // namespace spatial::globe
