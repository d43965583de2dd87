// What one pass over an array of points finds.
#pragma once

#include <cstddef>
#include <span>

#include "kernel/box.h"
#include "kernel/instructions.h"

namespace spatial {

struct PointScan {
  Box box;  // Bit for bit that of adding the points in order.
  bool is_finite = true;
};

PointScan scan_points(std::span<const XY> points, Instructions instructions = Instructions::widest);

// Cuts a path into runs of `segments` segments, one for each of `boxes`, and adds to each box that of its run, rounded
// outward. The last run may be shorter. Returns whether every point is finite.
bool add_boxes_of_runs(std::span<const XY> path, std::size_t segments, std::span<FloatBox> boxes,
                       Instructions instructions = Instructions::widest);

}  // namespace spatial
