// The two surfaces that an algorithm can be written once for. Each names its types; their signs have the same names.
#pragma once

#include "geometry/arc_index.h"
#include "kernel/crossing.h"

namespace spatial {

struct Planar {
  using Point = XY;
  using Line = Segment;
  using Edge = PathSegment;
  using Crossing = spatial::Crossing;
  using Edges = SegmentIndex;

  // Between a point and the coordinates that a value stores.
  static XY point(XY stored) { return stored; }
  static XY xy(XY point) { return point; }
  static std::span<const XY> points(std::span<const XY> stored) { return stored; }

  static bool box_holds(const Edges& edges, XY point) { return edges.box().contains(point); }
};

struct Spherical {
  using Point = globe::Position;
  using Line = globe::Arc;
  using Edge = globe::PathArc;
  using Crossing = globe::ArcCrossing;
  using Edges = globe::ArcIndex;

  // It polls, since a loop over vertices that is quick on the plane is not with their sines and cosines.
  static Point point(XY stored) {
    poll_interrupt();
    return Point::of(stored);
  }
  static XY xy(const Point& point) { return point.degrees; }
  static Vector<Point> points(std::span<const XY> stored) { return globe::positions_of(stored); }

  static bool box_holds(const Edges& edges, const Point& point) { return edges.may_hold(point.unit); }
};

}  // namespace spatial
