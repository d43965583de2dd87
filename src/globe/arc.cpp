#include "globe/arc.h"

#include <optional>

#include "kernel/estimate.h"
#include "kernel/predicates.h"

namespace spatial::globe {
namespace {

bool is_pole(XY p) { return std::abs(p.y) == 90; }

// The sign of sin(to - from), for longitudes.
int eastward(double from, double to) {
  const Rounded gap = Rounded::sum(to, -from);
  const int direction = compare(gap.value, 0);
  const double size = std::abs(gap.value);
  const int excess = direction * compare(gap.rest, 0);
  if (size == 360 && excess == 0) return 0;
  return direction * (size == 180 ? -excess : compare(180, size));
}

// The side of c, if a and b lie on one circle through the poles. Rounded unit vectors would stray from that circle.
std::optional<int> side_of_meridian(XY a, XY b, XY c) {
  if (!is_pole(a) && !is_pole(b) && eastward(a.x, b.x) != 0) return std::nullopt;
  if (is_pole(c)) return 0;
  const double longitude = is_pole(a) ? b.x : a.x;
  const double apart = std::abs(a.x - b.x);
  const bool is_over_pole = !is_pole(a) && !is_pole(b) && apart == 180;
  const int northward = is_over_pole ? compare(a.y, -b.y) : compare(b.y, a.y);
  return -northward * eastward(longitude, c.x);
}

int orient_exactly(const Position& a, const Position& b, const Position& c) {
  if (a == b || b == c || c == a || (a.unit.z == 0 && b.unit.z == 0 && c.unit.z == 0)) return 0;
  if (const auto side = side_of_meridian(a.degrees, b.degrees, c.degrees)) return *side;
  if (const auto side = side_of_meridian(b.degrees, c.degrees, a.degrees)) return *side;
  if (const auto side = side_of_meridian(c.degrees, a.degrees, b.degrees)) return *side;
  return exact_sign([u = a.unit, v = b.unit, w = c.unit]<class Number>() {
    return (Number(u.y) * v.z - Number(u.z) * v.y) * w.x + (Number(u.z) * v.x - Number(u.x) * v.z) * w.y +
           (Number(u.x) * v.y - Number(u.y) * v.x) * w.z;
  });
}

// Whether a point lies between the planes that cut the arc squarely at its ends.
bool is_abreast(const Arc& arc, XYZ pole, XYZ point) {
  return dot(cross(pole, arc.a.unit), point - arc.a.unit) > 0 && dot(cross(pole, arc.b.unit), point - arc.b.unit) < 0;
}

// Whether they share one point, which is an end of neither.
// Arcs that each straddle the other's circle may still do so on opposite sides of the globe: then the signs differ.
bool cross_properly(const Arc& s, const Arc& t) {
  const int side = orient(s.a, s.b, t.b);
  return side != 0 && orient(s.a, s.b, t.a) == -side && orient(t.a, t.b, s.a) == side && orient(t.a, t.b, s.b) == -side;
}

}  // namespace

int orient(const Position& a, const Position& b, const Position& c) {
  const XYZ u = b.unit - a.unit;
  const XYZ v = c.unit - a.unit;
  const double volume = dot(cross(u, v), a.unit);
  // More than the rounding of this formula, and of the unit vectors themselves, can change it.
  const double bound = (magnitude(u) + magnitude(v)) * 0x1p-46 + 0x1p-96;
  return std::abs(volume) > bound ? compare(volume, 0) : orient_exactly(a, b, c);
}

bool Arc::contains(const Position& point) const {
  if (point == a || point == b) return true;
  return !is_point() && orient(a, b, point) == 0 && is_abreast(*this, pole(), point.unit);
}

XYZ Arc::nearest_to(XYZ point) const {
  if (const XYZ left = pole(); is_abreast(*this, left, point)) {
    const XYZ foot = normalized(point - left * dot(left, point - a.unit));
    if (foot != XYZ{} && is_abreast(*this, left, foot)) return foot;
  }
  return dot(b.unit - a.unit, point - (a.unit + b.unit) * 0.5) > 0 ? b.unit : a.unit;
}

bool meet(const Arc& s, const Arc& t) {
  if (orient(s.a, s.b, t.a) * orient(s.a, s.b, t.b) > 0) return false;
  return cross_properly(s, t) || s.contains(t.a) || s.contains(t.b) || t.contains(s.a) || t.contains(s.b);
}

}  // namespace spatial::globe
