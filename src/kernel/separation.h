// How far a point is from a segment, and the points along one.
//
// Exact signs tell whether the nearest point is an end. The squared distance is then a quotient of polynomials, whose
// root estimate.h rounds correctly. So distances keep the order of the true ones, but for ties.
#pragma once

#include "kernel/coordinate.h"

namespace spatial {

// The double nearest the true distance, except that it is 0 only if that is. Takes any finite doubles.
double rounded_distance(XY p, XY q);
double rounded_distance(XY p, Segment s);

// How far along `s`, from 0 to 1, its nearest point to `p` lies. Good to about 1e-12.
double nearest_fraction(XY p, Segment s);

// How far `value` lies along the way between two different numbers.
inline double fraction_between(double from, double to, double value) {
  return std::isfinite(to - from) ? (value - from) / (to - from) : (value / 2 - from / 2) / (to / 2 - from / 2);
}

// The point at that fraction. The ends come back bit for bit, and so does an ordinate that they share.
inline double interpolate(double from, double to, double fraction) {
  if (fraction == 0 || from == to) return from;
  if (fraction == 1) return to;
  const double span = to - from;
  return std::isfinite(span) ? from + span * fraction : from * (1 - fraction) + to * fraction;
}
inline XY interpolate(Segment s, double fraction) {
  return {interpolate(s.a.x, s.b.x, fraction), interpolate(s.a.y, s.b.y, fraction)};
}
inline Vertex interpolate(const Vertex& from, const Vertex& to, double fraction) {
  return {interpolate({from.xy, to.xy}, fraction), interpolate(from.z, to.z, fraction),
          interpolate(from.m, to.m, fraction)};
}

}  // namespace spatial
