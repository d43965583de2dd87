// The direction of a segment, for drawing beside it.
#pragma once

#include "kernel/coordinate.h"

namespace spatial {

// A unit vector, however long or short the segment.
inline XY direction_of(Segment segment) {
  XY along = segment.b - segment.a;
  if (!is_finite(along * 2)) along = segment.b * 0.25 - segment.a * 0.25;
  if (magnitude(along) < 0x1p-900) along = along * 0x1p500;
  const double length = norm(along);
  return {along.x / length, along.y / length};
}

}  // namespace spatial
