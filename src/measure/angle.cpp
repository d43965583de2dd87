#include <numbers>

#include "measure/measure.h"

namespace spatial {
namespace {

// Takes an angle within one turn of 0.
double wrapped(double angle) {
  constexpr double full_turn = 2 * std::numbers::pi;
  return angle < 0 ? std::min(angle + full_turn, std::nextafter(full_turn, 0.0)) : std::abs(angle);
}

}  // namespace

std::optional<double> azimuth(Segment direction) {
  for (const XY end : {direction.a, direction.b}) {
    if (!is_finite(end)) refuse("cannot compute with the non-finite coordinate (", end, ")");
  }
  if (direction.a == direction.b) return std::nullopt;
  XY step = direction.b - direction.a;
  if (!is_finite(step)) step = direction.b * 0.5 - direction.a * 0.5;
  return wrapped(std::atan2(step.x, step.y));
}

std::optional<double> clockwise_angle(Segment from, Segment to) {
  const std::optional<double> start = azimuth(from);
  const std::optional<double> end = azimuth(to);
  if (!start || !end) return std::nullopt;
  return wrapped(*end - *start);
}

}  // namespace spatial
