// The geometric median: the point from which the weighted distances to a set of points have the least sum.
#pragma once

#include <cstdint>
#include <optional>

#include "geometry/value.h"

namespace spatial {

struct MedianSearch {
  // The search ends when a step would take less than this off the sum. By default it is a millionth of the shortest
  // side of the points' box, but at least 1e-8.
  std::optional<double> tolerance;
  std::int32_t most_steps = 10'000;
  bool must_converge = false;  // Whether running out of steps is refused.
};

// Of a MultiPoint, in space if it has Z, and weighted by M if it has that. A Point is its own. Refuses other types, a
// negative weight, and weights that are all 0.
//
// It takes Weiszfeld's steps from the centroid. The sum is convex and no step raises it, so they approach its minimum.
// Vardi and Zhang's amendment (2000) carries them on from a given point, where the plain step would divide by 0.
Value geometric_median(const Geometry& points, const MedianSearch& search = {});

}  // namespace spatial
