#include "linear_referencing/offset.h"

#include <numbers>

#include "kernel/error.h"
#include "kernel/interrupt.h"

namespace spatial {
namespace {

// Eight chords to the quarter circle, as in a buffer by default.
constexpr double arc_step = std::numbers::pi / 16;

// The unit vector to the left of a direction, or 0.
XY left_of(XY step) { return step == XY{} ? XY{} : XY{-step.y / norm(step), step.x / norm(step)}; }

XY rotated(XY v, double angle) { return v * std::cos(angle) + perpendicular(v) * std::sin(angle); }

// The shifts that take a vertex to the moved line, given the steps that lead to it and from it.
Vector<XY> shifts_at(XY before, XY after, double distance) {
  const XY first = left_of(before);
  const XY last = left_of(after);
  if (before == XY{} || after == XY{} || first == last) return {(before == XY{} ? last : first) * distance};
  double turn = std::atan2(cross(first, last), dot(first, last));
  if (std::abs(turn) == std::numbers::pi) turn = std::copysign(turn, -distance);
  if (turn * distance > 0) {
    const bool mitre_fits = std::abs(distance * std::tan(turn / 2)) <= std::min(norm(before), norm(after));
    if (mitre_fits) return {(first + last) * (distance / (1 + dot(first, last)))};
    return {first * distance, last * distance};
  }
  const int steps = std::max(static_cast<int>(std::ceil(std::abs(turn) / arc_step)), 1);
  Vector<XY> arc;
  for (int n = 0; n < steps; ++n) arc.push_back(rotated(first, turn * n / steps) * distance);
  arc.push_back(last * distance);
  return arc;
}

}  // namespace

Vector<Vertex> offset_piece(std::span<const Vertex> piece, Segment heading, double distance) {
  Vector<Vertex> moved;
  XY before;
  for (auto at = piece.begin(); at != piece.end();) {
    poll_interrupt();
    const auto onward = std::find_if(at, piece.end(), [&](const Vertex& vertex) { return vertex.xy != at->xy; });
    const XY after = onward != piece.end() ? onward->xy - at->xy : XY{};
    if (before == XY{} && after == XY{}) before = heading.b - heading.a;
    const Vector<XY> shifts = shifts_at(before, after, distance);
    for (const XY shift : shifts) {
      if (!is_finite(at->xy + shift)) fail(Fault::out_of_range, "the vertex (", at->xy, ") would move out of range");
      moved.push_back({at->xy + shift, at->z, at->m});
    }
    for (++at; at != onward; ++at) moved.push_back({at->xy + shifts.back(), at->z, at->m});
    before = after;
  }
  return moved;
}

}  // namespace spatial
