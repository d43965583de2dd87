// Follows short geodesics from one point, several times faster than to solve each.
#pragma once

#include <optional>

#include "globe/spheroid.h"
#include "kernel/xyz.h"

namespace spatial::globe {

class ShortGeodesics {
 public:
  ShortGeodesics(XY start, const Spheroid& spheroid);

  // Where the one ends that sets out so many metres east and north, to within 30 nanometres on the Earth. Nothing if
  // that is over about 100 km away.
  std::optional<XY> destination(XY offset) const;

 private:
  XYZ bend(XYZ at, XYZ velocity) const;

  double stretch_;  // The spheroid is x^2 + y^2 + stretch * z^2 = a^2.
  double longest_step_;
  double longitude_;
  XY normal_;  // The start's, in its meridian's plane, where y is 0.
  XYZ start_;
};

}  // namespace spatial::globe
