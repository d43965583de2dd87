// Offset curves. The SQL tests hold the single cases.
#include <algorithm>
#include <array>

#include "buffer/outline.h"
#include "kernel/predicates.h"
#include "plain_shapes.h"

namespace spatial {
namespace {

// Legs from far shorter than a distance of 1 to far longer, in gentle or sharp turns. Some close, and some crowd.
Chain winding_line(Random& random) {
  const double turn = random.one_in(2) ? 1 : 3.1;
  const int legs = random.integer(2, random.one_in(20) ? 200 : 8);
  Chain line{random.one_in(4) ? XY{553772, 177770} : XY{}};
  double heading = random.real(0, 7);
  for (int n = 0; n < legs; ++n) {
    heading += random.real(-turn, turn);
    line.push_back(line.back() +
                   XY{std::cos(heading), std::sin(heading)} * std::pow(10.0, random.real(-1.5, legs > 8 ? 0 : 1)));
  }
  if (random.one_in(6)) line.push_back(line.front());
  return line;
}

BufferStyle any_style(Random& random) {
  return {.quarter_segments = random.integer(0, 12),
          .join = std::array{Join::round, Join::mitre, Join::bevel}[random.integer(0, 2)],
          .mitre_limit = random.real(1, 6)};
}

// Whether the point of the line nearest to `p` is a vertex where it turns away from that side: +1 left, -1 right.
bool is_at_outer_corner(const Chain& line, XY p, int side) {
  const double nearest = distance_to_path(p, line);
  for (std::size_t n = 1; n + (is_loop(line) ? 0 : 1) < line.size(); ++n) {
    const XY next = line[n + 1 < line.size() ? n + 1 : 1];
    if (norm(p - line[n]) <= nearest + 0.01 && orient(line[n - 1], line[n], next) == -side) return true;
  }
  return false;
}

TEST(OffsetCurve, KeepsItsDistanceWithEveryJoinAndArc) {
  for_each_case(600, [](Random& random) {
    const Chain line = winding_line(random);
    const BufferStyle style = any_style(random);
    const int side = random.one_in(2) ? 1 : -1;
    const double farthest = style.join == Join::mitre ? std::hypot(style.mitre_limit, 1) : 1;
    const Value curve = offset_curve(line_of(line), side, style);
    for (const Path path : curve.paths()) {
      for (Index n = 1; n < path.size(); ++n) {
        for (const double along : {0.0, 0.25, 0.5, 0.75, 1.0}) {
          const XY p = path.xy()[n - 1] * (1 - along) + path.xy()[n] * along;
          const double reach = distance_to_path(p, line);
          EXPECT_LT(reach, farthest * 1.01);
          EXPECT_TRUE(reach > 0.99 || (style.join == Join::bevel && is_at_outer_corner(line, p, side))) << reach;
        }
      }
    }
  });
}

// A mitre may reach over another stretch, so it needs more room.
TEST(OffsetCurve, HasEveryLongStretchThatIsClearOfTheRestOfTheLine) {
  for_each_case(600, [](Random& random) {
    const Chain line = winding_line(random);
    const BufferStyle style = any_style(random);
    const double side = random.one_in(2) ? 1 : -1;
    const double clearance = style.join == Join::mitre ? std::hypot(style.mitre_limit, 1) : 1.2;
    const Value curve = offset_curve(line_of(line), side, style);
    for (std::size_t n = 1; n < line.size(); ++n) {
      const XY leg = line[n] - line[n - 1];
      const XY p = line[n - 1] + leg * random.fraction() + perpendicular(leg) * (side / norm(leg));
      if (std::min(distance_to_path(p, std::span(line).first(n)), distance_to_path(p, std::span(line).subspan(n))) <
              clearance ||
          std::min(norm(p - line[n - 1]), norm(p - line[n])) < clearance)
        continue;
      double gap = infinity;
      for (const Path path : curve.paths()) gap = std::min(gap, distance_to_path(p, path.xy()));
      EXPECT_LT(gap, 1e-6);
    }
  });
}

}  // namespace
}  // namespace spatial
