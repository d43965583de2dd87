// Boxes of longitudes and latitudes around things on the globe.
#pragma once

#include "geometry/geometry.h"
#include "kernel/great_circle.h"

namespace spatial::globe {

// Holds the longitude and latitude of every point of the globe in `box`. It takes in all longitudes if the box meets
// the 180th meridian or a pole.
FloatBox degrees_around(const GlobeBox& box);

// Holds a geodetic value more tightly than that. Where it crosses the 180th meridian, its longitudes run on past it.
FloatBox unwrapped_degrees_around(const Geometry& geography);

// The longitudes and latitudes within an angle of a position, which tell most edges apart from it by their degrees
// alone.
class DegreeWindow {
 public:
  DegreeWindow(const Position& centre, double angle);

  // False only if the whole arc between these ends is further away.
  //
  // An arc that spans L < 180 degrees of longitude stays between those of its ends. Along it, the tangent of the
  // latitude is a sinusoid of the longitude, and so exceeds that of the higher end by a factor of at most
  // 1 / cos(L / 2). That raises the latitude by at most half the factor's logarithm, and by under L^2 / 4 in radians.
  bool may_meet(Segment edge) const {
    const double span = std::abs(edge.a.x - edge.b.x);
    if (span > 179) return true;
    const double bulge = span * span * (radians_per_degree / 4);
    const XY offset = (edge.a + edge.b) * 0.5 - centre_;
    if (std::abs(offset.y) > std::abs(edge.a.y - edge.b.y) / 2 + bulge + reach_.y) return false;
    return std::min(std::abs(offset.x), 360 - std::abs(offset.x)) <= span / 2 + reach_.x;
  }

 private:
  XY centre_;
  XY reach_;
};

}  // namespace spatial::globe
