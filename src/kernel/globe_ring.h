// What a ring on the globe encloses: the smaller of its two sides, and of two equal ones the left.
//
// The globe has no point at infinity. So one *landmark*, well clear of the ring, is placed by the ring's area, and any
// other point by the exact number of edges on the way from it to there.
//
// Only the choice of the smaller side is rounded: winding_number() in sphere.h says when two sides count as equal.
// Rings are closed, and have no edge of half a turn.
#pragma once

#include <functional>
#include <span>

#include "kernel/arc_crossing.h"

namespace spatial::globe {

// A position, asked what an ArcCrossing is asked. Either is a *site*.
struct PlainSite {
  const Position& position;

  XYZ unit() const { return position.unit; }
  int side_of(const Position& a, const Position& b) const { return orient(a, b, position); }
  bool is_at(const Position& point) const { return position == point; }
  bool lies_on(const Arc& arc) const { return on_segment(position, arc); }
};

// Whether the edge from a to b crosses the arc from a nudged site to a landmark that is not on the edge. Two
// arcs cross if each straddles the other's circle, and on the same side of the globe. The nudge leaves no ties, so a
// way through a vertex counts its two edges as a way just beside it would.
template <class Site>
bool crosses_way(const Site& site, const Position& landmark, const Position& a, const Position& b) {
  const auto side_of = [&](const Position& from, const Position& to) {
    const int side = site.side_of(from, to);
    return side != 0 ? side : nudged_side(from, to);
  };
  const int side = orient(a, b, landmark);
  return side != 0 && side_of(landmark, a) == side && side_of(landmark, b) == -side && side_of(a, b) == -side;
}

Vector<Position> positions_of(std::span<const XY> degrees);

// The point a quarter turn along a long arc.
XYZ waypoint(const Arc& arc);

// The same course in edges of at most 120 degrees, which rounded unit vectors follow closely.
Vector<XYZ> steady_chain(std::span<const Position> path);

// Whether a point is far enough from the edges of a path to be its landmark.
bool is_clear_of(std::span<const Position> path, const Position& point);

// The first of a fixed sequence of scattered positions for which is_clear() holds.
Position find_landmark(const std::function<bool(const Position&)>& is_clear);

// Whether a ring encloses a point that is clear of it.
bool encloses_landmark(std::span<const Position> ring, const Position& landmark);

// Whether a ring encloses the nudged point, by the even-odd rule.
bool encloses(std::span<const Position> ring, const Position& point);

// +1 if what a ring encloses is on its left, -1 if on its right, 0 if it has no length. It may touch itself, but not
// cross or retrace itself.
int ring_orientation(std::span<const Position> ring);

}  // namespace spatial::globe
