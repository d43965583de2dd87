// A flat map of part of the globe, on which the planar engine can work.
#pragma once

#include "geometry/value.h"
#include "globe/spheroid.h"
#include "kernel/sphere.h"

namespace spatial::globe {

// The points within an angle of a centre.
struct Disc {
  XYZ centre;
  double radius = 0;

  // Around all the vertices. It holds the shapes too if it is less than a hemisphere.
  static Disc around(std::span<const Geometry> geographies);
};

// Shows great circles as straight lines if the shapes fit well within a hemisphere. Otherwise it is stereographic, and
// follows edges in short steps. Vertices that were drawn come back bit for bit.
class Chart {
 public:
  // Has room for the shapes and for all within the angle `margin` of them. Refuses shapes that leave no gap.
  Chart(std::span<const Geometry> geographies, double margin);

  Value draw(const Geometry& geography);
  Value lift(const Geometry& drawn);

 private:
  void centre_on(XYZ centre);

  XYZ centre_;
  XYZ east_;
  XYZ north_;
  bool is_gnomonic_ = true;
  Vector<std::pair<XY, XY>> drawn_;  // Each vertex on the map and in degrees.
};

}  // namespace spatial::globe
