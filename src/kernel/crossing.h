// The point where two segments cross. It is seldom a pair of doubles, so questions about it go to the segments.
//
// Its ordinates are quotients of polynomials in the segments' ends. Times the denominator, a question about it is the
// sign of a polynomial, which estimate.h gives exactly. The ends must be finite.
#pragma once

#include "kernel/coordinate.h"

namespace spatial {

// The pair of doubles nearest to where the lines of two segments meet, so one true point always gives one answer.
// They must not be parallel. If the segments meet, it lies in both their boxes, but seldom exactly on either.
XY rounded_crossing(Segment s, Segment t);

// A point that two segments in contact share: an end that lies on the other, else their rounded crossing.
XY meeting_point(Segment s, Segment t);

// The true point, of two segments that cross.
class Crossing {
 public:
  Crossing(Segment s, Segment t) : s_(s), t_(t), rounded_(rounded_crossing(s, t)) {}

  XY rounded() const { return rounded_; }

  // The exact signs of the true point's x and y minus the argument.
  int compare_x(double x) const;
  int compare_y(double y) const;

  // The side of `line` on which the true point lies, as orient() would say.
  int side_of(Segment line) const;

 private:
  Segment s_;
  Segment t_;
  XY rounded_;
};

}  // namespace spatial
