// What one pass over an array of points finds.
#pragma once

#include <span>

#include "kernel/box.h"

namespace spatial {

struct PointScan {
  Box box;  // Bit for bit that of adding the points in order.
  bool is_finite = true;
};

PointScan scan_points(std::span<const XY> points);

}  // namespace spatial
