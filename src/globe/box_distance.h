// What the geocentric boxes of two values say of their distance, with no trigonometry.
#pragma once

#include <optional>

#include "globe/spheroid.h"
#include "kernel/sphere.h"

namespace spatial::globe {

// The answer of is_within_distance() for any two values with these boxes, if they all have the same. Neither box is
// empty. For two points that leaves only those whose distance is within a percent or a metre of the limit.
std::optional<bool> boxes_settle_distance(const GlobeBox& a, const GlobeBox& b, double metres,
                                          const Spheroid& spheroid);

}  // namespace spatial::globe
