// Finds the segments of a value that may be parallel to a given one, wherever they lie. Where lines cross each other
// all the time, far fewer segments share a direction than a place.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "geometry/segment_index.h"
#include "kernel/sort.h"

namespace spatial {

class DirectionIndex {
 public:
  struct Entry {
    double direction;
    PathSegment segment;
  };

  // It passes over segments of no length.
  explicit DirectionIndex(const Geometry& lines) {
    entries_.reserve(lines.vertex_count());
    SegmentIndex(lines).search(Box::everything(), [&](const PathSegment& segment) {
      if (segment.a != segment.b) entries_.push_back({direction_of(segment), segment});
    });
    sort(entries_, [](const Entry& a, const Entry& b) { return a.direction < b.direction; });
  }

  // All that are exactly parallel to a segment of some length, either way round, and any that nearly are.
  std::span<const Entry> parallel_to(Segment segment) const {
    const double direction = direction_of(segment);
    return {std::ranges::lower_bound(entries_, direction - tolerance, {}, &Entry::direction),
            std::ranges::upper_bound(entries_, direction + tolerance, {}, &Entry::direction)};
  }

 private:
  // A direction is off by at most four roundings of 2^-53, so two differ by 2^-50. This leaves room for its own sum.
  static constexpr double tolerance = 0x1p-49;

  // A pseudo-angle from -1 to 1, of the segment as it runs upward.
  static double direction_of(Segment segment) {
    const auto [low, high] = std::minmax(segment.a, segment.b, is_lower);
    XY along = high - low;
    if (!std::isfinite(std::abs(along.x) + along.y)) along = high * 0.125 - low * 0.125;
    return along.x / (std::abs(along.x) + along.y);
  }

  Vector<Entry> entries_;
};

}  // namespace spatial
