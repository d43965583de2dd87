#include "kernel/arc_crossing.h"

#include <optional>

#include "kernel/direction.h"

namespace spatial::globe {
namespace {

// The ends of s, each weighted by the other's height over the plane of t. It points to the crossing if s starts on the
// left of t, and else away from it.
template <class Number>
Direction<Number> meeting_line(const Arc& s, const Arc& t) {
  using D = Direction<Number>;
  return D::of(s.b) * volume<Number>(t.a, t.b, s.a) - D::of(s.a) * volume<Number>(t.a, t.b, s.b);
}

// Whether an arc lies in the plane where that ordinate is 0.
bool is_flat(const Arc& arc, int axis) {
  const auto is_zero = [&](const Position& p) {
    return axis == 2 ? p.unit.z == 0 : p.is_pole() || (axis == 0 ? p.around.x : p.around.y) == 0;
  };
  return is_zero(arc.a) && is_zero(arc.b);
}

// Nothing if a rounding is in doubt, or which ordinate is the largest.
std::optional<XYZ> scale_by_estimate(const Arc& s, const Arc& t) {
  const auto [x, y, z] = meeting_line<Estimate>(s, t);
  const std::array ordinates{x, y, z};
  const Estimate& largest =
      *std::ranges::max_element(ordinates, {}, [](const Estimate& e) { return std::abs(e.approximate()); });
  std::array<double, 3> scaled{};
  for (int axis = 0; axis < 3; ++axis) {
    if (is_flat(s, axis) || is_flat(t, axis)) continue;
    const std::optional<double> share = (ordinates[axis] / largest).nearest();
    if (!share || (std::abs(*share) >= 1 && &ordinates[axis] != &largest)) return std::nullopt;
    scaled[axis] = largest.approximate() > 0 ? *share : -*share;
  }
  return XYZ{scaled[0], scaled[1], scaled[2]};
}

XYZ scale_exactly(const Arc& s, const Arc& t) {
  const auto [x, y, z] = meeting_line<Exact>(s, t);
  Exact largest = 0;
  for (const Exact& ordinate : {x, y, z}) {
    const Exact size = ordinate * ordinate.sign();
    if ((size - largest).sign() > 0) largest = size;
  }
  return {nearest_quotient(x, largest), nearest_quotient(y, largest), nearest_quotient(z, largest)};
}

XYZ scaled_crossing(const Arc& s, const Arc& t) {
  const std::optional<XYZ> estimate = scale_by_estimate(s, t);
  return (estimate ? *estimate : scale_exactly(s, t)) * orient(t.a, t.b, s.a);
}

// The longer format keeps the angle's own error below that of its arguments. Adding 0 turns -0 into 0.
double degrees_to(long double x, long double y) {
  return static_cast<double>(std::atan2(y, x) * (180 / std::numbers::pi_v<long double>)) + 0.0;
}

bool is_same_circle(const Position& a, const Position& b, const Arc& arc) {
  if ((a == arc.a && b == arc.b) || (a == arc.b && b == arc.a)) return true;
  return orient(arc.a, arc.b, a) == 0 && orient(arc.a, arc.b, b) == 0;
}

}  // namespace

ArcCrossing::ArcCrossing(const Arc& s, const Arc& t)
    : s_(s), t_(t), scaled_(scaled_crossing(s, t)), unit_(normalized(scaled_)) {}

XY ArcCrossing::rounded() const {
  const long double x = scaled_.x;
  const long double y = scaled_.y;
  const double latitude = degrees_to(std::sqrt(x * x + y * y), scaled_.z);
  for (const Arc* arc : {&s_, &t_}) {
    if (!share_meridian(arc->a, arc->b)) continue;
    // An arc over a pole has two longitudes.
    for (const Position* end : {&arc->a, &arc->b}) {
      if (!end->is_pole() && dot(end->around, {scaled_.x, scaled_.y}) > 0) return {end->degrees.x, latitude};
    }
  }
  return {degrees_to(x + 0.0L, y + 0.0L), latitude};
}

int ArcCrossing::side_of(const Position& a, const Position& b) const {
  if (const int side = detail::rough_orient(a.unit, b.unit, unit_); side != 0) return side;
  if (a == b || is_same_circle(a, b, s_) || is_same_circle(a, b, t_)) return 0;
  return orient(t_.a, t_.b, s_.a) *
         exact_sign([&]<class Number>() { return dot(Direction<Number>::normal(a, b), meeting_line<Number>(s_, t_)); });
}

// An arc on a circle through the point can meet one of the two there only.
bool ArcCrossing::lies_on(const Arc& arc) const {
  return side_of(arc) == 0 && contact(arc, s_) != Contact::none && contact(arc, t_) != Contact::none;
}

Position meeting_point(const Arc& s, const Arc& t) {
  for (const Position* end : {&s.a, &s.b, &t.a, &t.b}) {
    if (on_segment(*end, s) && on_segment(*end, t)) return *end;
  }
  return Position::of(rounded_crossing(s, t));
}

}  // namespace spatial::globe
