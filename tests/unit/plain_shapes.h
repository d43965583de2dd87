// Random points, lines and polygons of ordinary size, for tests that allow for rounding.
#pragma once

#include "kernel/separation.h"
#include "support.h"

namespace spatial {

// Half of the sets lie on a small grid, so that many points are equal, in line or on one circle.
inline Vector<XY> scatter(Random& random, int most, int ulps = 0) {
  const int grid = random.one_in(2) ? random.integer(1, 8) : 0;
  Vector<XY> points(static_cast<std::size_t>(random.integer(2, most)));
  for (XY& p : points) p = grid > 0 ? random.nudge(random.grid_point(grid) + XY{1, 1}, ulps) : random.point(1, 9);
  return points;
}

inline Vector<XY> random_walk(Random& random, int count) {
  Vector<XY> walk{{}};
  while (std::ssize(walk) < count) walk.push_back(walk.back() + random.point(-1, 1));
  return walk;
}

inline Value line_of(std::span<const XY> xy) { return make_atom({}, Type::line_string, xy); }

inline Value random_line(Random& random, int most) { return line_of(scatter(random, most)); }

inline Value random_star(Random& random) {
  Vector<XY> ring;
  for (int n = 0, count = random.integer(4, 60); n < count; ++n) {
    ring.push_back(XY{std::cos(6.283 * n / count), std::sin(6.283 * n / count)} * random.real(1, 5));
  }
  ring.push_back(ring.front());
  return make_atom({}, Type::polygon, ring);
}

inline Value tangled_polygon(Random& random, double low, double high) {
  Vector<XY> ring(random.integer(3, 12));
  for (XY& p : ring) p = random.point(low, high);
  ring.push_back(ring.front());
  return make_atom({}, Type::polygon, ring);
}

inline double distance_to_path(XY p, std::span<const XY> path) {
  double least = infinity;
  for (std::size_t n = 1; n < path.size(); ++n) least = std::min(least, rounded_distance(p, {path[n - 1], path[n]}));
  return least;
}

}  // namespace spatial
