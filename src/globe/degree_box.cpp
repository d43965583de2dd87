#include "globe/degree_box.h"

#include <algorithm>
#include <cmath>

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

}  // namespace spatial::globe
