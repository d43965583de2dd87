// The direction of a segment, for drawing beside it.
#pragma once

#include "kernel/coordinate.h"

namespace spatial {

// A unit vector, however long or short the segment.
inline XY direction_of(Segment segment) {
  // A shorter one is scaled up by a power of two, so that its length keeps all its digits.
  constexpr double shortest = 0x1p-900;
  constexpr double magnification = 0x1p500;
  XY along = segment.b - segment.a;
  if (!is_finite(along * 2)) along = segment.b * 0.25 - segment.a * 0.25;
  if (magnitude(along) < shortest) along = along * magnification;
  const double length = norm(along);
  return {along.x / length, along.y / length};
}

}  // namespace spatial
