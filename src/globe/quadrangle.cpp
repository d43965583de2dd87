#include "globe/quadrangle.h"

#include <algorithm>
#include <cmath>

#include "kernel/sphere.h"

namespace spatial::globe {
namespace {

// In degrees, or about 0.1 mm. It is far more than the rounding of anything here.
constexpr double margin = 1e-9;
// Keeps the argument of an arcsine, which is ill-conditioned near 1, on the safe side of its rounding.
constexpr double sine_margin = 0x1p-40;

double wrapped(double longitude) { return std::abs(longitude) <= 180 ? longitude : std::remainder(longitude, 360); }

double longitude_gap(const Quadrangle& a, const Quadrangle& b) {
  const double apart = std::abs(a.longitude - b.longitude);
  return std::max(0.0, std::min(apart, 360 - apart) - a.half_width - b.half_width);
}

double latitude_gap(const Quadrangle& a, const Quadrangle& b) {
  return std::max({0.0, a.south - b.north, b.south - a.north});
}

// The highest latitude of an arc between two points that are no higher than `latitude`, by Napier's rules.
double apex(double latitude, double half_width) {
  if (latitude < 0) return latitude;
  if (half_width >= 90) return 90;
  // An arc rises by less than half the square of its half width in radians, which here is within the margin.
  constexpr double narrow = 1e-4;
  if (half_width < narrow) return latitude;
  const double angle = latitude * radians_per_degree;
  return std::atan2(std::sin(angle), std::cos(angle) * std::cos(half_width * radians_per_degree)) / radians_per_degree;
}

// The radius of its shortest parallel, which is exactly 0 at a pole.
double least_cosine(const Quadrangle& q) { return std::sin((90 - std::max(-q.south, q.north)) * radians_per_degree); }

double haversine(double degrees) {
  const double sine = std::sin(degrees * radians_per_degree / 2);
  return sine * sine;
}

}  // namespace

Quadrangle Quadrangle::of(const FloatBox& degrees) {
  const Box box = widen(degrees);
  Quadrangle q{.south = std::clamp(box.low.y - margin, -90.0, 90 - margin),
               .north = std::clamp(box.high.y + margin, margin - 90, 90.0)};
  if (box.width() < 360) {
    q.longitude = wrapped(wrapped(box.low.x) + box.width() / 2);
    q.half_width = box.width() / 2 + margin;
  }
  return q;
}

Quadrangle Quadrangle::around(const FloatBox& degrees) {
  Quadrangle q = of(degrees);
  q.south = -apex(-q.south, q.half_width);
  q.north = apex(q.north, q.half_width);
  if (q.half_width >= 90) q.half_width = 180;
  return q;
}

// The haversine formula, with each term at its least.
double least_angle(const Quadrangle& a, const Quadrangle& b) {
  double sum = haversine(latitude_gap(a, b));
  if (const double gap = longitude_gap(a, b); gap > 0) sum += least_cosine(a) * least_cosine(b) * haversine(gap);
  return 2 * std::asin(std::sqrt(std::min(sum, 1.0)) * (1 - sine_margin));
}

FloatBox window_around(const FloatBox& degrees, double angle) {
  if (degrees.is_empty()) return {};
  const Quadrangle q = Quadrangle::around(degrees);
  const double span = angle >= 0 ? angle / radians_per_degree : 180;
  Box window{{-180, std::max(q.south - span, -90.0)}, {180, std::min(q.north + span, 90.0)}};
  if (window.low.y > -90 && window.high.y < 90) {
    // The meridians that touch a circle which holds no pole.
    const double sine = std::min(std::sin(angle) / least_cosine(q) * (1 + sine_margin), 1.0);
    const double half_width = q.half_width + std::asin(sine) / radians_per_degree;
    window.low.x = q.longitude - half_width;
    window.high.x = q.longitude + half_width;
  }
  return round_outward(window);
}

bool may_meet_window(const FloatBox& degrees, const FloatBox& window) {
  if (degrees.is_empty() || window.is_empty()) return false;
  const Quadrangle searched = Quadrangle::of(window);
  // Most boxes are ruled out by longitude, without trigonometry.
  if (const Quadrangle box = Quadrangle::of(degrees); box.half_width < 90 && longitude_gap(box, searched) > 0) {
    return false;
  }
  return latitude_gap(Quadrangle::around(degrees), searched) == 0;
}

}  // namespace spatial::globe
