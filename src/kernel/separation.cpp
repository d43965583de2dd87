#include "kernel/separation.h"

#include "kernel/estimate.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// The rounded root of a positive fraction, written as []<class Number>() { return std::pair(above, below); }.
template <class Formula>
double positive_root(const Formula& formula) {
  const auto estimate = formula.template operator()<Estimate>();
  if (const std::optional<double> root = square_root(estimate.first / estimate.second).nearest()) return *root;
  const auto exact = formula.template operator()<Exact>();
  return std::max(nearest_root_of_quotient(exact.first, exact.second), std::numeric_limits<double>::denorm_min());
}

}  // namespace

double rounded_distance(XY p, XY q) {
  if (p.x == q.x || p.y == q.y) return magnitude(p - q);
  const Offset<Estimate> estimate(p, q);
  if (const std::optional<double> root = square_root(dot(estimate, estimate)).nearest()) return *root;
  const Offset<Exact> exact(p, q);
  return nearest_root_of_quotient(dot(exact, exact), Exact(1));
}

double rounded_distance(XY p, Segment s) {
  if (dot_sign(s, {s.a, p}) <= 0) return rounded_distance(p, s.a);
  if (dot_sign(s, {s.b, p}) >= 0) return rounded_distance(p, s.b);
  if (s.a.x == s.b.x) return std::abs(p.x - s.a.x);
  if (s.a.y == s.b.y) return std::abs(p.y - s.a.y);
  if (orient(s.a, s.b, p) == 0) return 0;
  return positive_root([&]<class Number>() {
    const Offset<Number> along(s.a, s.b);
    const Number area = cross(along, Offset<Number>(s.a, p));
    return std::pair<Number, Number>(area * area, dot(along, along));
  });
}

double nearest_fraction(XY p, Segment s) {
  if (dot_sign(s, {s.a, p}) <= 0) return 0;
  if (dot_sign(s, {s.b, p}) >= 0) return 1;
  const XY along = s.b - s.a;
  const double squared = dot(along, along);
  const double fraction = dot(p - s.a, along) / squared;
  // The fraction is off by about 2^-50 for each length of the segment that the point is away.
  constexpr double most_lengths_away = 0x1p10;
  const bool is_sound = is_ordinary_square(squared) && magnitude(p - s.a) < most_lengths_away * magnitude(along);
  if (is_sound) return std::clamp(fraction, 0.0, 1.0);
  const Offset<Estimate> estimate(s.a, s.b);
  if (const auto near = (dot(Offset<Estimate>(s.a, p), estimate) / dot(estimate, estimate)).nearest()) return *near;
  const Offset<Exact> exact(s.a, s.b);
  return nearest_quotient(dot(Offset<Exact>(s.a, p), exact), dot(exact, exact));
}

}  // namespace spatial
