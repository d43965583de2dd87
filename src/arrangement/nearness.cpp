#include "arrangement/nearness.h"

#include "kernel/separation.h"

namespace spatial {
namespace {

using globe::Arc;
using globe::Position;

Arc in_order(const Arc& arc) { return arc.b < arc.a ? Arc{arc.b, arc.a} : arc; }

}  // namespace

double gap_beside(Segment segment, XY point) {
  if (point == segment.a || point == segment.b) return infinity;
  if (dot_sign(segment, {segment.a, point}) <= 0 || dot_sign(segment, {segment.b, point}) >= 0) return infinity;
  return rounded_distance(point, segment);
}

double gap_beside(const Arc& arc, const Position& point) {
  if (dot_sign(arc, {arc.a, point}) <= 0 || dot_sign(arc, {point, arc.b}) <= 0) return infinity;
  Arc part = in_order(arc);
  if (const std::optional<Position> within = steadying_point(arc)) {
    (dot(point.unit, part.a.unit) > 0 ? part.b : part.a) = *within;
  }
  const XYZ offset = point.unit - part.a.unit;
  // The second term stands in for the first where an arc is so short that its rounded pole means nothing.
  return std::max(std::abs(dot(part.pole(), offset)), norm(offset) - norm(part.b.unit - part.a.unit));
}

bool comes_before(const Arc& arc, const Position& p, const Position& q) {
  // Points beside the two ends of a long arc may be over half a turn apart.
  if (dot(p.unit, q.unit) < 0) return dot(p.unit - q.unit, arc.a.unit - arc.b.unit) > 0;
  const int ahead = dot_sign(arc, {p, q});
  if (ahead != 0) return ahead > 0;
  return arc.a < arc.b ? p < q : q < p;
}

std::optional<Position> steadying_point(const Arc& arc) {
  // Of 168.5 degrees. Up to there, the middle of an arc moves at most 5 times as far as the end that is moved.
  constexpr double cosine_of_longest = -0.98;
  // A point on an end's meridian is exactly on an arc along it. It is the same waypoint if within some micrometres.
  constexpr double same_point_gap = 0x1p-40;
  if (dot(arc.a.unit, arc.b.unit) > cosine_of_longest) return std::nullopt;
  const Position rounded = Position::towards(waypoint(in_order(arc)));
  for (const double longitude : {arc.a.degrees.x, arc.b.degrees.x}) {
    const Position on_meridian = Position::of({longitude, rounded.degrees.y});
    if (on_segment(on_meridian, arc) && norm(on_meridian.unit - rounded.unit) < same_point_gap) return on_meridian;
  }
  return rounded;
}

}  // namespace spatial
