#include "globe/degree_box.h"

#include <algorithm>
#include <cmath>

#include "geometry/arc_index.h"

namespace spatial::globe {

// Latitude goes by Z alone. Seen from above, the box is a rectangle, and its extreme longitudes are at its corners.
FloatBox degrees_around(const GlobeBox& box) {
  if (box.is_empty()) return {};
  Box degrees;
  for (const float bound : {box.low[2], box.high[2]}) {
    const double z = std::clamp<double>(bound, -1, 1);
    const double latitude = degrees_of({std::sqrt((1 - z) * (1 + z)), 0, z}).y;
    for (const float x : {box.low[0], box.high[0]}) {
      for (const float y : {box.low[1], box.high[1]}) degrees.add(XY{degrees_of({x, y, 0}).x, latitude});
    }
  }
  if (box.low[0] <= 0 && box.low[1] <= 0 && box.high[1] >= 0) {
    degrees.low.x = -180;
    degrees.high.x = 180;
  }
  return round_outward(degrees);
}

// A box that is clear of the axis lies on one side of a plane through it, where no two longitudes are 180 apart.
FloatBox unwrapped_degrees_around(const Geometry& geography) {
  if (geography.is_empty()) return {};
  const XY first = geography.xy().front();
  if (geography.vertex_count() == 1) return round_outward(Box::of(first));
  const GlobeBox box = box_of(geography.bytes());
  FloatBox degrees = degrees_around(box);
  if (box.low[0] <= 0 && box.high[0] >= 0 && box.low[1] <= 0 && box.high[1] >= 0) return degrees;
  Box vertices;
  for (const XY p : geography.xy()) {
    poll_interrupt();
    vertices.add(XY{p.x - 360 * std::round((p.x - first.x) / 360), p.y});
  }
  degrees.low[0] = float_below(vertices.low.x);
  degrees.high[0] = float_above(vertices.high.x);
  return degrees;
}

// A way no longer than the angle stays where the parallels' radius is at least the centre's less that angle.
DegreeWindow::DegreeWindow(const Position& centre, double angle) : centre_(centre.degrees) {
  const double degrees = angle / radians_per_degree + degree_rounding;
  const double least_radius = centre.radius - degrees * radians_per_degree;
  reach_ = {least_radius > 0 ? degrees / least_radius : infinity, degrees};
}

}  // namespace spatial::globe
