#include "curve/link.h"

#include <array>
#include <optional>
#include <utility>

#include "kernel/crossing.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"

namespace spatial::curve {
namespace {

XY unit(XY v) { return {v.x / norm(v), v.y / norm(v)}; }

void keep_shorter(Link& best, const Link& rival) {
  if (rival.length < best.length || best.length == infinity) best = rival;
}

Link moved_by(XY offset, const Link& link) { return {{link.ends.a + offset, link.ends.b + offset}, link.length}; }

Link link_from(XY point, Segment segment) {
  return {{point, interpolate(segment, nearest_fraction(point, segment))}, rounded_distance(point, segment)};
}

Link link_from(XY point, const CircularArc& arc) {
  Link best;
  for (const XY p : {arc.start(), arc.middle(), arc.end()}) keep_shorter(best, {{point, p}, norm(p - point)});
  const XY spoke = point - arc.start() - arc.to_centre();
  if (spoke != XY{} && is_finite(spoke) && arc.faces(point)) {
    const double gap = clearance(arc, point);
    keep_shorter(best, {{point, point - unit(spoke) * gap}, std::abs(gap)});
  }
  return best;
}

// The shortest link from an arc's three points, and its bulges along either way of `direction`. The work is done
// about the arc's start, where a bulge keeps its digits.
template <class Edge>
Link link_from_arc(const CircularArc& arc, XY direction, const Edge& other, const Edge& other_seen_from_start) {
  Link best;
  for (const XY p : {arc.start(), arc.middle(), arc.end()}) keep_shorter(best, link_from(p, other));
  if (direction == XY{} || !is_finite(direction)) return best;
  const CircularArc local = arc.seen_from(arc.start());
  for (const XY way : {unit(direction), unit(direction) * -1}) {
    if (const std::optional<XY> tip = local.bulge(way))
      keep_shorter(best, moved_by(arc.start(), link_from(*tip, other_seen_from_start)));
  }
  return best;
}

// Where the arc meets the line of all offsets e from its start with dot(e, normal) = level, as such an offset that
// accept() takes. Lengths are in radii, and neither root of the quadratic is a difference.
template <class Accept>
std::optional<XY> meeting_with_line(const CircularArc& arc, XY normal, double level, const Accept& accept) {
  const XY inward = unit(arc.to_centre());
  const XY along = perpendicular(normal);
  const double height = level / arc.radius();
  const double half_sum = dot(along, inward);
  const double product = height * (height - 2 * dot(normal, inward));
  const double discriminant = half_sum * half_sum - product;
  if (!(discriminant >= 0)) return std::nullopt;
  const double larger = half_sum + std::copysign(std::sqrt(discriminant), half_sum);
  const CircularArc local = arc.seen_from(arc.start());
  for (const double root : {larger, larger != 0 ? product / larger : 0}) {
    const XY offset = normal * level + along * (root * arc.radius());
    if (local.faces(offset) && accept(offset)) return offset;
  }
  return std::nullopt;
}

Link link_at(XY point) { return {{point, point}, 0}; }

}  // namespace

// Near the arc, the point's power with respect to the circle keeps the digits that subtracting the radius would lose.
double clearance(const CircularArc& arc, XY point) {
  const XY offset = point - arc.start();
  const double reach = norm(offset - arc.to_centre());
  if (!(norm(offset) < arc.radius())) return reach - arc.radius();
  return dot(offset, (offset - arc.to_centre() * 2) * (1 / (reach + arc.radius())));
}

Link link_between(Segment a, Segment b) {
  if (contact(a, b) != Contact::none) return link_at(meeting_point(a, b));
  Link best;
  for (const XY p : {a.a, a.b}) keep_shorter(best, link_from(p, b));
  for (const XY p : {b.a, b.b}) keep_shorter(best, link_from(p, a).reversed());
  return best;
}

Link link_between(const CircularArc& a, Segment b) {
  Link best = link_from(b.a, a).reversed();
  if (b.a == b.b) return best;
  keep_shorter(best, link_from(b.b, a).reversed());
  const Segment local{b.a - a.start(), b.b - a.start()};
  const XY run = b.b - b.a;
  if (!is_finite(local.a) || !is_finite(local.b) || !is_finite(run)) {
    keep_shorter(best, link_from_arc(a, {}, b, b));
    return best;
  }
  const XY normal = perpendicular(unit(run));
  keep_shorter(best, link_from_arc(a, normal, b, local));
  if (best.length == 0) return best;
  const auto is_on_segment = [&](XY p) { return dot(p - local.a, unit(run)) >= 0 && dot(p - local.b, unit(run)) <= 0; };
  const XY nearer_end = magnitude(local.a) < magnitude(local.b) ? local.a : local.b;
  const std::optional<XY> meeting = meeting_with_line(a, normal, dot(nearer_end, normal), is_on_segment);
  return meeting ? link_at(a.start() + *meeting) : best;
}

// The circles meet on their radical line, which cuts the smaller one at the better angle.
Link link_between(const CircularArc& a, const CircularArc& b) {
  if (b.radius() < a.radius()) return link_between(b, a).reversed();
  const XY between_centres = (b.start() - a.start()) + (b.to_centre() - a.to_centre());
  const CircularArc local = b.seen_from(a.start());
  Link best = link_from_arc(a, between_centres, b, local);
  keep_shorter(best, link_from_arc(b, between_centres, a, a.seen_from(b.start())).reversed());
  if (best.length == 0 || between_centres == XY{}) return best;
  const double gap = clearance(b, a.start());
  const double level = gap * ((gap + 2 * b.radius()) / (2 * norm(between_centres)));
  const auto is_on_other = [&](XY p) { return local.faces(p); };
  const std::optional<XY> meeting = meeting_with_line(a, unit(between_centres), level, is_on_other);
  return meeting ? link_at(a.start() + *meeting) : best;
}

}  // namespace spatial::curve
