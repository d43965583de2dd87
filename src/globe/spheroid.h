// An ellipsoid of revolution, and the geodesics on it by PROJ. Positions are in degrees and lengths in metres.
#pragma once

#include <geodesic.h>

#include <span>

#include "kernel/coordinate.h"

namespace spatial::globe {

struct Course {
  double distance = 0;
  double azimuth = 0;  // Radians clockwise from north.
};

class Spheroid {
 public:
  // An inverse flattening of 0 makes a sphere. Refuses what is no ellipsoid.
  Spheroid(double semi_major_axis, double inverse_flattening);

  static const Spheroid& wgs84();
  // The sphere whose radius is the mean of the three semi-axes.
  Spheroid mean_sphere() const { return {mean_radius(), 0}; }

  double equatorial_radius() const { return geodesics_.a; }
  double polar_radius() const { return geodesics_.a * (1 - geodesics_.f); }
  double mean_radius() const { return geodesics_.a * (1 - geodesics_.f / 3); }
  // Positions an angle apart on the unit sphere are between these two multiples of it apart here.
  double least_radius() const { return least_radius_; }
  double greatest_radius() const { return greatest_radius_; }

  double distance(XY from, XY to) const;
  Course course(XY from, XY to) const;
  XY destination(XY from, Course course) const;
  // Of the smaller side.
  double area(std::span<const XY> ring) const;

 private:
  geod_geodesic geodesics_{};
  double least_radius_ = 0;
  double greatest_radius_ = 0;
};

}  // namespace spatial::globe
