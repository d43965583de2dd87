// The shortest link from an arc to a segment or to another arc, in closed form.
//
// Unless the two cross, it ends at an end of one of them, or is at right angles to both. In that case it points along
// the segment's normal, or along the line of the two centres. So a few points of each edge are all the candidates.
#pragma once

#include "kernel/circular_arc.h"

namespace spatial::curve {

struct Link {
  Segment ends;
  double length = infinity;  // More precise than the ends, which are rounded.

  Link reversed() const { return {{ends.b, ends.a}, length}; }
};

Link link_between(Segment a, Segment b);
Link link_between(const CircularArc& a, Segment b);
Link link_between(const CircularArc& a, const CircularArc& b);
inline Link link_between(Segment a, const CircularArc& b) { return link_between(b, a).reversed(); }

// How far a point lies outside the arc's circle. Negative inside.
double clearance(const CircularArc& arc, XY point);

}  // namespace spatial::curve
