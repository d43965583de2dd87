#include "kernel/circular_arc.h"

#include <numbers>
#include <utility>

#include "kernel/estimate.h"
#include "kernel/interrupt.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// From `a`, correctly rounded. The points are not on one line.
XY offset_to_circumcentre(XY a, XY b, XY c) {
  const auto ordinate = [&](bool is_x) {
    return rounded_quotient([&]<class Number>() {
      const Offset<Number> u(a, b);
      const Offset<Number> v(a, c);
      return std::pair(is_x ? v.y * dot(u, u) - u.y * dot(v, v) : u.x * dot(v, v) - v.x * dot(u, u), cross(u, v) * 2);
    });
  };
  return {ordinate(true), ordinate(false)};
}

}  // namespace

std::optional<CircularArc> CircularArc::through(XY first, XY middle, XY last) {
  if (!is_finite(first) || !is_finite(middle) || !is_finite(last)) return std::nullopt;
  CircularArc arc;
  arc.is_reversed_ = last < first;
  if (arc.is_reversed_) std::swap(first, last);
  arc.points_ = {first, middle, last};
  if (arc.is_circle()) {
    arc.to_centre_ = (middle - first) * 0.5;
  } else {
    arc.turn_ = orient(first, middle, last);
    if (arc.turn_ == 0) return std::nullopt;
    arc.to_centre_ = offset_to_circumcentre(first, middle, last);
  }
  arc.radius_ = norm(arc.to_centre_);
  // The circle lies within 2 radii of its points, and 8 leave room for the sums that place a point on it.
  const bool is_in_range = std::isnormal(arc.radius_) && std::isfinite(magnitude(first) + 8 * arc.radius_);
  return is_in_range ? std::optional(arc) : std::nullopt;
}

// The unit tangent.
XY CircularArc::heading_at(XY point_on_circle) const {
  return perpendicular(point_on_circle - start() - to_centre_) * (turn_ / radius_);
}

double CircularArc::sweep() const { return is_circle() ? 2 * std::numbers::pi : angle_at(end()); }

// The chord makes half the angle with the tangent, and its length gives the sine of that half.
double CircularArc::angle_at(XY point_on_circle) const {
  const XY chord = point_on_circle - start();
  const double length = norm(chord);
  if (length == 0) return 0;
  return 2 * std::atan2(length / (2 * radius_), dot(chord, heading_at(start())) / length);
}

XY CircularArc::point_at(double angle) const {
  const double half_sine = std::sin(angle / 2);
  return start() + (to_centre_ * (2 * half_sine * half_sine) - perpendicular(to_centre_) * (turn_ * std::sin(angle)));
}

bool CircularArc::faces(XY point) const {
  if (is_circle()) return true;
  const bool is_past_start = dot(point - start(), heading_at(start())) >= 0;
  const bool is_before_end = dot(point - end(), heading_at(end())) <= 0;
  const bool is_major = dot_sign({middle(), start()}, {middle(), end()}) > 0;
  return is_major ? is_past_start || is_before_end : is_past_start && is_before_end;
}

// The arc passes the circle's farthest point exactly if its middle leads the ends, or it gains on leaving the end
// that leads.
std::optional<XY> CircularArc::bulge(XY direction) const {
  XY leader = middle();
  for (const XY p : {start(), end()}) {
    if (dot(p - leader, direction) > 0) leader = p;
  }
  if (leader != middle() && !is_circle()) {
    const double gain = dot(heading_at(leader), direction);
    if (leader == start() ? gain <= 0 : gain >= 0) return std::nullopt;
  }
  const XY spoke = leader - start() - to_centre_;
  const double along = dot(spoke, direction);
  const double across = cross(direction, spoke);
  const double lead = along > 0 ? across * (across / (radius_ + along)) : radius_ - along;
  const XY tip = leader + (direction * lead - perpendicular(direction) * across);
  // A lead under the last digit of the arc's size is rounding.
  const double noise = std::max(magnitude(middle() - start()), magnitude(end() - start())) * 0x1p-52;
  return dot(tip - leader, direction) > noise ? std::optional(tip) : std::nullopt;
}

Box CircularArc::box() const {
  Box box = Box::of(points_);
  for (const XY axis : axes) {
    if (const std::optional<XY> tip = bulge(axis)) box.add(*tip);
  }
  return box;
}

CircularArc CircularArc::seen_from(XY origin) const {
  CircularArc moved = *this;
  for (XY& p : moved.points_) p = p - origin;
  return moved;
}

Box box_of_circular_string(std::span<const XY> points) {
  Box box = Box::of(points);
  for (std::size_t n = 2; n < points.size(); n += 2) {
    poll_interrupt();
    if (const auto arc = CircularArc::through(points[n - 2], points[n - 1], points[n])) box.add(arc->box());
  }
  return box;
}

}  // namespace spatial
