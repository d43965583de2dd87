#include "kernel/crossing.h"

#include "kernel/estimate.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// The crossing is at s.a + along * numerator / denominator.
template <class Number>
struct Fraction {
  Fraction(Segment s, Segment t) : Fraction(s, t, Offset<Number>(t.a, t.b)) {}

  Offset<Number> along;
  Number numerator;
  Number denominator;

 private:
  Fraction(Segment s, Segment t, const Offset<Number>& across)
      : along(s.a, s.b), numerator(cross(Offset<Number>(s.a, t.a), across)), denominator(cross(along, across)) {}
};

// The ordinate that a segment keeps all along, if either does.
std::optional<double> fixed_ordinate(Segment s, Segment t, double XY::* axis) {
  if (s.a.*axis == s.b.*axis) return s.a.*axis;
  if (t.a.*axis == t.b.*axis) return t.a.*axis;
  return std::nullopt;
}

bool is_same_line(Segment s, Segment t) { return (s.a == t.a && s.b == t.b) || (s.a == t.b && s.b == t.a); }

}  // namespace

XY rounded_crossing(Segment s, Segment t) {
  std::optional<double> x = fixed_ordinate(s, t, &XY::x);
  std::optional<double> y = fixed_ordinate(s, t, &XY::y);
  if (x && y) return {*x, *y};

  const Fraction<Estimate> estimate(s, t);
  const Estimate share = estimate.numerator / estimate.denominator;
  if (!x) x = (estimate.along.x * share + s.a.x).nearest();
  if (!y) y = (estimate.along.y * share + s.a.y).nearest();
  if (x && y) return {*x, *y};

  const auto [along, numerator, denominator] = Fraction<Exact>(s, t);
  return {x ? *x : nearest_quotient(along.x * numerator + denominator * s.a.x, denominator),
          y ? *y : nearest_quotient(along.y * numerator + denominator * s.a.y, denominator)};
}

XY meeting_point(Segment s, Segment t) {
  for (const XY end : {s.a, s.b, t.a, t.b}) {
    if (on_segment(end, s) && on_segment(end, t)) return end;
  }
  return rounded_crossing(s, t);
}

// Rounding keeps order, so the rounded ordinate decides unless it equals the argument.
int Crossing::compare_x(double x) const {
  if (rounded_.x != x || fixed_ordinate(s_, t_, &XY::x)) return compare(rounded_.x, x);
  return side_of({{x, 1}, {x, 0}});
}

int Crossing::compare_y(double y) const {
  if (rounded_.y != y || fixed_ordinate(s_, t_, &XY::y)) return compare(rounded_.y, y);
  return side_of({{0, y}, {1, y}});
}

// orient() of the true point, times the denominator, is a polynomial. cross_sign() is the sign of that denominator.
int Crossing::side_of(Segment line) const {
  if (is_same_line(line, s_) || is_same_line(line, t_)) return 0;
  return cross_sign(s_, t_) * exact_sign([&]<class Number>() {
           const auto [along, numerator, denominator] = Fraction<Number>(s_, t_);
           const Offset<Number> direction(line.a, line.b);
           return cross(direction, Offset<Number>(line.a, s_.a)) * denominator + cross(direction, along) * numerator;
         });
}

}  // namespace spatial
