// Shortens the straight lines that meet at one point, such as flights from an airport, before they are buffered.
//
// Near that point all their rectangles and caps cross each other, and nearly all the crossings end up hidden. Two
// facts say what can go without changing the union, with w for the width:
//
//   - A segment longer than w covers the half disc that it faces. So segments that leave a point into all four
//     quadrants cover its whole disc, and their round caps there add nothing.
//   - Two segments an angle a apart cover the rectangle of any that leaves between them, out to w / sin(a / 2) from the
//     point or to the end of the shorter. The lines are split recursively by angle, and each starts where its two
//     bounds stop covering it. A bound is covered in turn by earlier ones, and the outermost two stay whole.
//
// What is left of a line then starts about where its neighbours part, and so crosses only a few of them.
#pragma once

#include <span>

#include "buffer/outline.h"

namespace spatial {

struct StrokedLine {
  Chain line;
  Stroke stroke;
};

struct ShortenedLines {
  Vector<Vector<StrokedLine>> fans;  // The lines of each cross so little that they can be filled at once.
  Vector<StrokedLine> others;
};

// Lines whose buffers have the same union as those of `lines` with `stroke`, but for rounding. Takes O(n log n).
ShortenedLines without_hidden_ends(Vector<Chain> lines, const Stroke& stroke);

}  // namespace spatial
