// The point where two arcs cross. It is seldom a position, so questions about it go to the arcs.
//
// Its direction is along the line where their planes meet, which is a polynomial in their ends. So its signs are exact,
// and unit() depends on the true point alone, whichever two arcs name it.
#pragma once

#include "kernel/great_circle.h"

namespace spatial::globe {

class ArcCrossing {
 public:
  // Their contact is Contact::crossing.
  ArcCrossing(const Arc& s, const Arc& t);

  // Within 2^-50 an axis of the true point.
  XYZ unit() const { return unit_; }

  // In degrees, within 2^-53 radians and then their own rounding. A crossing of a meridian keeps its longitude, and one
  // of the equator its latitude.
  XY rounded() const;

  // The side of the circle from a to b on which the true point lies, as orient() would say.
  int side_of(const Position& a, const Position& b) const;
  int side_of(const Arc& line) const { return side_of(line.a, line.b); }

  // Both are exact.
  bool is_at(const Position& point) const { return on_segment(point, s_) && on_segment(point, t_); }
  bool lies_on(const Arc& arc) const;

 private:
  Arc s_;
  Arc t_;
  XYZ scaled_;  // The direction over the size of its largest ordinate, correctly rounded: one point gives one answer.
  XYZ unit_;
};

inline XY rounded_crossing(const Arc& s, const Arc& t) { return ArcCrossing(s, t).rounded(); }

// A point that two arcs in contact share: an end that lies on the other, else their rounded crossing.
Position meeting_point(const Arc& s, const Arc& t);

}  // namespace spatial::globe
