// The edges of a geodetic path, and points along them. A point counts as an edge of no length.
#pragma once

#include "globe/values.h"
#include "kernel/great_circle.h"
#include "kernel/interrupt.h"

namespace spatial::globe {

// At that share of its angle. A point along a meridian keeps the meridian's longitude to the last bit.
inline XY degrees_along(const Arc& arc, double share) {
  const XY a = arc.a.degrees;
  const XY b = arc.b.degrees;
  return a.x == b.x ? XY{a.x, std::lerp(a.y, b.y, share)} : degrees_of(arc.point_at(arc.angle() * share));
}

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
