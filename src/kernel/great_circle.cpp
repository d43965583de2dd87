#include "kernel/great_circle.h"

#include "kernel/direction.h"
#include "kernel/error.h"

namespace spatial::globe {
namespace {

// Whether a point lies between the planes that cut the arc squarely at its ends.
bool is_abreast(const Arc& arc, XYZ pole, XYZ point) {
  return dot(cross(pole, arc.a.unit), point - arc.a.unit) > 0 && dot(cross(pole, arc.b.unit), point - arc.b.unit) < 0;
}

// For a point of the arc's circle.
bool is_between_ends(const Position& p, const Arc& s) {
  return p == s.a || p == s.b || (dot_sign(s, {s.a, p}) > 0 && dot_sign(s, {p, s.b}) > 0);
}

}  // namespace

Position Position::of(XY degrees) {
  const XY up = on_circle(degrees.y);
  const XY around = up.x == 0 ? XY{1, 0} : on_circle(degrees.x);
  return {degrees, around, up.x, {around.x * up.x, around.y * up.x, up.y}};
}

XYZ Arc::nearest_to(XYZ point) const {
  if (const XYZ left = pole(); is_abreast(*this, left, point)) {
    const XYZ foot = normalized(point - left * dot(left, point - a.unit));
    if (foot != XYZ{} && is_abreast(*this, left, foot)) return foot;
  }
  return dot(b.unit - a.unit, point - (a.unit + b.unit) * 0.5) > 0 ? b.unit : a.unit;
}

// An arc rises above a chord of length c by 1 - sqrt(1 - c^2 / 4), which is at most c^2 / 4.
GlobeBox Arc::quick_box() const {
  const XYZ chord = b.unit - a.unit;
  constexpr double rounding = 0x1p-45;  // Far more than that of the ends and of the chord's square.
  const double margin = dot(chord, chord) / 4 + rounding;
  const auto low = [&](double p, double q) { return float_below(std::min(p, q) - margin); };
  const auto high = [&](double p, double q) { return float_above(std::max(p, q) + margin); };
  return {{low(a.unit.x, b.unit.x), low(a.unit.y, b.unit.y), low(a.unit.z, b.unit.z)},
          {high(a.unit.x, b.unit.x), high(a.unit.y, b.unit.y), high(a.unit.z, b.unit.z)}};
}

void require_course(const Arc& arc) {
  if (arc.is_half_turn()) refuse_half_turn(arc.a.degrees, arc.b.degrees);
}

// The common zeros come first, since an estimate can never confirm one.
int detail::orient_exactly(const Position& a, const Position& b, const Position& c) {
  if (a == b || b == c || c == a || (a.unit.z == 0 && b.unit.z == 0 && c.unit.z == 0)) return 0;
  if (share_meridian(a, b) && share_meridian(b, c) && share_meridian(c, a)) return 0;
  return exact_sign([&]<class Number>() { return volume<Number>(a, b, c); });
}

// A chord of magnitude U is off by 3 * 2^-53 an axis, and its normal then by under 2^-50 + U * 2^-50. The normals'
// ordinates are at most 2 U and 2 V, so their product is off by under 180 * 2^-53 (U + V) + 2^-95.
int dot_sign(const Arc& u, const Arc& v) {
  const XYZ chord_u = u.b.unit - u.a.unit;
  const XYZ chord_v = v.b.unit - v.a.unit;
  const double product = dot(cross(u.a.unit, chord_u), cross(v.a.unit, chord_v));
  if (std::abs(product) > detail::filter_bound(chord_u, chord_v)) return compare(product, 0);
  if (u.is_point() || v.is_point()) return 0;
  return exact_sign(
      [&]<class Number>() { return dot(Direction<Number>::normal(u.a, u.b), Direction<Number>::normal(v.a, v.b)); });
}

bool on_segment(const Position& p, const Arc& s) { return orient(s.a, s.b, p) == 0 && is_between_ends(p, s); }

Contact contact(const Arc& s, const Arc& t) {
  const int t_start = orient(s.a, s.b, t.a);
  const int t_end = orient(s.a, s.b, t.b);
  if (t_start * t_end > 0) return Contact::none;
  const int s_start = orient(t.a, t.b, s.a);
  const int s_end = orient(t.a, t.b, s.b);
  if (s_start * s_end > 0) return Contact::none;
  // Arcs that each straddle the other's circle may do so on opposite sides of the globe: then these signs differ.
  if (t_start * t_end * s_start * s_end != 0) return s_start == t_end ? Contact::crossing : Contact::none;

  // Otherwise they share an end or nothing, and with two points they share the stretch between them.
  const Position* shared = nullptr;
  const auto is_second = [&](int side, const Position& end, const Arc& other) {
    if (side != 0 || !is_between_ends(end, other)) return false;
    if (shared == nullptr) shared = &end;
    return *shared != end;
  };
  if (is_second(t_start, t.a, s) || is_second(t_end, t.b, s) || is_second(s_start, s.a, t) || is_second(s_end, s.b, t))
    return Contact::overlap;
  return shared != nullptr ? Contact::touch : Contact::none;
}

// The first ordinate of a x b that is not 0, in the order Z, X, Y.
int nudged_side(const Position& a, const Position& b) {
  if (!share_meridian(a, b)) return cross_sign({{}, a.around}, {{}, b.around});
  // In their plane, seen with `around` to the right and north up. Its normal is then (around.y, -around.x, 0).
  const XY around = a.is_pole() ? b.around : a.around;
  const auto in_plane = [&](const Position& p) { return XY{p.around == around ? p.radius : -p.radius, p.unit.z}; };
  return cross_sign({{}, in_plane(a)}, {{}, in_plane(b)}) * compare(around.y != 0 ? around.y : -around.x, 0);
}

// Opposite directions lie in different halves. Within a half, v's end is on the side of u to which v turns.
int compare_directions(const Arc& u, const Arc& v) {
  const int half = nudged_side(u);
  return half != nudged_side(v) ? half : -orient(u.a, u.b, v.b);
}

}  // namespace spatial::globe
