// Boxes of longitudes and latitudes around things on the globe.
#pragma once

#include "geometry/geometry.h"
#include "kernel/arc_degrees.h"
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
  bool may_meet(Segment edge) const {
    const std::optional<Box> box = degrees_around(edge);
    if (!box) return true;
    if (box->low.y > centre_.y + reach_.y || box->high.y < centre_.y - reach_.y) return false;
    const double offset = std::abs(box->centre().x - centre_.x);
    return std::min(offset, 360 - offset) <= box->width() / 2 + reach_.x;
  }

 private:
  XY centre_;
  XY reach_;
};

}  // namespace spatial::globe
