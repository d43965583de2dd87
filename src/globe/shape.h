// The edges of a geodetic path, and points along them. A point counts as an edge of no length.
#pragma once

#include "globe/values.h"
#include "kernel/great_circle.h"
#include "kernel/interrupt.h"

namespace spatial::globe {

class PointsAlong {
 public:
  explicit PointsAlong(const Arc& arc)
      : ends_{arc.a.degrees, arc.b.degrees},
        angle_(arc.angle()),
        start_(arc.a.unit),
        heading_(cross(arc.pole(), start_)) {}

  double angle() const { return angle_; }

  // At that share of the angle. A point along a meridian keeps the meridian's longitude to the last bit.
  XY at(double share) const {
    if (ends_.a.x == ends_.b.x) return {ends_.a.x, std::lerp(ends_.a.y, ends_.b.y, share)};
    return degrees_of(start_ * std::cos(angle_ * share) + heading_ * std::sin(angle_ * share));
  }

 private:
  Segment ends_;
  double angle_;
  XYZ start_;
  XYZ heading_;
};

inline XY degrees_along(const Arc& arc, double share) { return PointsAlong(arc).at(share); }

// Of a point of the arc. Its ends come back bit for bit.
inline XY degrees_on(const Arc& arc, XYZ point) {
  if (point == arc.a.unit) return arc.a.degrees;
  return point == arc.b.unit ? arc.b.degrees : degrees_of(point);
}

// Calls visit(arc) for each edge of a path.
template <class Visitor>
Flow for_each_arc(std::span<const XY> path, Visitor&& visit) {
  poll_interrupt();
  Arc arc{{}, Position::of(path.front())};
  if (path.size() == 1) return stop_if(stops(visit, Arc{arc.b, arc.b}));
  for (const XY next : path.subspan(1)) {
    poll_interrupt();
    arc = {arc.b, Position::of(next)};
    if (stops(visit, arc)) return Flow::stop;
  }
  return Flow::proceed;
}

}  // namespace spatial::globe
