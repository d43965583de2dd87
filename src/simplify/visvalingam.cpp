#include <queue>

#include "measure/measure.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

// Infinite where it would overflow.
double triangle_area(const Vertex& a, const Vertex& b, const Vertex& c) {
  const XY u = a.xy - b.xy;
  const XY v = c.xy - b.xy;
  const double area = norm({cross(u, v), norm(u * (c.z - b.z) - v * (a.z - b.z))}) / 2;
  return std::isnan(area) ? infinity : area;
}

Vector<Vertex> thin_by_area(const Path& path, std::size_t fewest, double threshold) {
  struct Link {
    Index previous = 0;
    Index next = 0;
    double area = -1;  // Of a vertex that may still go.
  };
  using Candidate = std::pair<double, Index>;
  Vector<Link> links(path.size());
  std::priority_queue<Candidate, Vector<Candidate>, std::greater<>> least;
  const auto assess = [&](Index n) {
    if (n == 0 || n + 1 == path.size()) return;
    Link& link = links[n];
    link.area = triangle_area(path.vertex(link.previous), path.vertex(n), path.vertex(link.next));
    if (link.area < threshold) least.emplace(link.area, n);
  };
  for (Index n = 0; n < path.size(); ++n) {
    poll_interrupt();
    links[n] = {n - 1, n + 1};
    assess(n);
  }

  for (std::size_t left = path.size(); left > fewest && !least.empty();) {
    poll_interrupt();
    const auto [area, n] = least.top();
    least.pop();
    Link& link = links[n];
    if (area != link.area) continue;
    link.area = -1;
    links[link.previous].next = link.next;
    links[link.next].previous = link.previous;
    assess(link.previous);
    assess(link.next);
    --left;
  }

  Vector<Vertex> kept;
  for (Index n = 0; n < path.size(); n = links[n].next) kept.push_back(path.vertex(n));
  return kept;
}

}  // namespace

Value simplify_by_area(const Geometry& geometry, double threshold) {
  require_not_negative(threshold, "the tolerance");
  require_finite(geometry.z(), 'Z');
  return thin_paths(geometry, [&](const Path& path, PathRole role) {
    return thin_by_area(path, role == PathRole::hole ? 0 : fewest_vertices(role), threshold);
  });
}

}  // namespace spatial
