#include "globe/along.h"

#include <algorithm>

#include "globe/shape.h"

namespace spatial::globe {
namespace {

// The share of an edge's length that lies before a point of it.
double share_before(Segment ends, XY point, const Spheroid& spheroid) {
  const double before = spheroid.distance(ends.a, point);
  return before == 0 ? 0 : before / (before + spheroid.distance(point, ends.b));
}

// On the Earth, shares of angle and of length differ by under 1%. So each round gains two digits.
XY point_at_share(Segment ends, double share, const Spheroid& spheroid) {
  constexpr int most_rounds = 8;
  const Arc arc{Position::of(ends.a), Position::of(ends.b)};
  if (share == 0 || arc.is_point()) return ends.a;
  if (share == 1) return ends.b;
  XY point;
  double share_of_angle = share;
  for (int round = 0; round < most_rounds; ++round) {
    point = degrees_along(arc, share_of_angle);
    const double error = share - share_before(ends, point, spheroid);
    if (std::abs(error) * arc.angle() < 0x1p-50) break;
    share_of_angle = std::clamp(share_of_angle + error, 0.0, 1.0);
  }
  return point;
}

}  // namespace

Ruler ruler_for(const Geometry& lines, const Spheroid& spheroid) {
  require_known_course(lines);
  return {[&spheroid](Segment ends) { return spheroid.distance(ends.a, ends.b); },
          [&spheroid](Segment ends, double share) { return point_at_share(ends, share, spheroid); }};
}

std::optional<double> fraction_nearest(const Geometry& line, const Geometry& point, const Spheroid& spheroid) {
  require_lines(line);
  require_type(point, Type::point, "the point");
  if (line.is_empty() || point.is_empty()) return std::nullopt;
  require_known_course(line);

  // A later pass over the same place must be nearer by more than rounding.
  constexpr double rounding = 0x1p-49;
  const XYZ target = unit_vector(point.xy().front());
  double least = infinity;
  Arc nearest;
  double before = 0;
  double total = 0;
  for (const Path part : line.paths()) {
    for_each_arc(part.xy(), [&](const Arc& arc) {
      if (const double chord = norm(target - arc.nearest_to(target)); chord < least - rounding) {
        least = chord;
        nearest = arc;
        before = total;
      }
      total += spheroid.distance(arc.a.degrees, arc.b.degrees);
    });
  }
  if (total == 0) return 0;
  const Segment ends{nearest.a.degrees, nearest.b.degrees};
  const double share = share_before(ends, degrees_on(nearest, nearest.nearest_to(target)), spheroid);
  return (before + share * spheroid.distance(ends.a, ends.b)) / total;
}

}  // namespace spatial::globe
