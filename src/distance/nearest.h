// Quick bounds on distances, and the segment of a value that is nearest to a point.
#pragma once

#include <optional>

#include "geometry/segment_index.h"
#include "kernel/separation.h"

namespace spatial {

// At most the rounded distance between any points of the two boxes.
inline double least_distance(const Box& a, const Box& b) { return norm(a.gap(b)) * (1 - 0x1p-50) - 0x1p-1073; }

// Bounds on rounded_distance(), at a fraction of its cost.
struct DistanceBounds {
  double low = 0;
  double high = 0;

  DistanceBounds(XY point, Segment segment) {
    const XY along = segment.b - segment.a;
    const XY offset = point - segment.a;
    const double squared_length = dot(along, along);
    const double size = magnitude(along) + magnitude(offset);
    if (size < 0x1p-400 || size > 0x1p400) {
      low = high = rounded_distance(point, segment);
      return;
    }
    const double fraction = squared_length > 0 ? std::clamp(dot(offset, along) / squared_length, 0.0, 1.0) : 0;
    const XY gap = offset - along * fraction;
    const double rough = std::sqrt(dot(gap, gap));
    low = rough - size * 0x1p-47;
    high = rough + size * 0x1p-47;
  }
};

struct NearSegment {
  PathSegment segment;
  double distance = 0;
};

// The nearest within `limit`, and of equals the first. It settles for any that is `enough` or nearer.
std::optional<NearSegment> nearest_segment(const SegmentIndex& index, XY point, double limit = infinity,
                                           double enough = -1);

}  // namespace spatial
