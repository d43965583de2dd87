#include "buffer/hubs.h"

#include <cstdint>

#include "kernel/equal_points.h"

namespace spatial {
namespace {

// As one of four bits, or none for a direction near an axis. That keeps every gap well under half a turn.
std::uint8_t quadrant_of(XY direction) {
  constexpr double least_sine = 1.0 / 64;
  if (std::abs(direction.x) < least_sine || std::abs(direction.y) < least_sine) return 0;
  return static_cast<std::uint8_t>(1U << ((direction.x > 0 ? 1U : 0U) + (direction.y > 0 ? 2U : 0U)));
}

}  // namespace

Vector<Stroke> strokes_without_hidden_caps(std::span<const Chain> lines, const Stroke& stroke) {
  constexpr std::uint8_t all_quadrants = 15;
  Vector<Stroke> strokes(lines.size(), stroke);
  if (stroke.start != Cap::round || stroke.end != Cap::round) return strokes;

  Vector<XY> ends;
  Vector<Cap*> caps;
  Vector<std::uint8_t> quadrants;
  for (std::size_t n = 0; n < lines.size(); ++n) {
    poll_interrupt();
    const Chain& line = lines[n];
    if (line.size() != 2 || norm(line[1] - line[0]) < 2 * stroke.width()) continue;
    const XY direction = direction_of({line[0], line[1]});
    ends.insert(ends.end(), {line[0], line[1]});
    caps.insert(caps.end(), {&strokes[n].start, &strokes[n].end});
    quadrants.insert(quadrants.end(), {quadrant_of(direction), quadrant_of(direction * -1)});
  }

  Vector<Index> hubs(ends.size());
  match_equal_points<XY>(ends, [&](Index end, Index first) {
    hubs[end] = first;
    quadrants[first] |= quadrants[end];
  });
  for (Index end = 0; end < ends.size(); ++end) {
    if (hubs[end] != end && quadrants[hubs[end]] == all_quadrants) *caps[end] = Cap::flat;
  }
  return strokes;
}

}  // namespace spatial
