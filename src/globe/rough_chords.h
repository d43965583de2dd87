// Bounds on the distance from one position to others, from their degrees and with no call for a sine. They tell which
// edges can be nearest, so that only those need their true directions.
//
// A distance here is the square of the chord on the unit sphere, as Link compares them.
#pragma once

#include <algorithm>
#include <cmath>

#include "kernel/great_circle.h"
#include "kernel/packed_xy.h"

namespace spatial::globe {

class RoughChords {
 public:
  explicit RoughChords(const Position& centre) : centre_(centre.degrees), radius_(centre.radius) {}

  // By the haversine formula, whose terms are all positive, so that it is off by no greater a share than they are.
  double to(XY degrees) const {
    const double across = std::abs(degrees.x - centre_.x);
    const PackedXY sines =
        sine(PackedXY{std::min(across, 360 - across), degrees.y - centre_.y} * (radians_per_degree / 2));
    const double radius = sine((90 - std::abs(degrees.y)) * radians_per_degree);
    return 4 * (sines[1] * sines[1] + radius * radius_ * (sines[0] * sines[0]));
  }

  // No less than the distance to a vertex for which to() gave `rough`.
  static double upper_bound(double rough) { return rough * (1 + relative_error) + absolute_error; }

  // No more than the distance to any point of an edge, given the lesser of to() at its ends.
  //
  // Along an arc, the distance is 2 - 2 cos(d), whose second derivative by the angle is at most 2. So on an arc of
  // angle t it falls at most t^2 / 4 below the lesser end. The edge is no longer than it looks on a map of degrees.
  static double lower_bound(double rough, Segment edge) {
    const XY step = (edge.b - edge.a) * radians_per_degree;
    return rough * (1 - relative_error) - absolute_error - dot(step, step) / 4;
  }

 private:
  // The sines account for under 2^-22. A chord between rounded directions is off by e < 2^-46, which moves its square
  // by under 2^-20 of it plus 2^20 e^2.
  static constexpr double relative_error = 0x1p-19;
  static constexpr double absolute_error = 0x1p-71;

  // Taylor's series. Up to a right angle it is off by under 2^-24 of the sine.
  template <class Angle>
  static Angle sine(Angle x) {
    const Angle x2 = x * x;
    const Angle x4 = x2 * x2;
    return x * ((1 - x2 * (1.0 / 6)) +
                x4 * ((1.0 / 120 - x2 * (1.0 / 5040)) + x4 * (1.0 / 362'880 - x2 * (1.0 / 39'916'800))));
  }

  XY centre_;
  double radius_;
};

}  // namespace spatial::globe
