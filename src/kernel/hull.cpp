// Andrew's monotone chains, over only the points that lie outside the quadrilateral of the four extreme ones.
#include "kernel/hull.h"

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

struct Site {
  XY xy;
  Index number = 0;
};

struct Extremes {
  Site first;  // In the order of XY.
  Site last;
  Site top;
  Site bottom;
};

Extremes find_extremes(std::span<const XY> points) {
  const Site start{points[0], 0};
  Extremes found{start, start, start, start};
  for (Index n = 1; n < points.size(); ++n) {
    poll_interrupt();
    const XY p = points[n];
    if (p < found.first.xy) found.first = {p, n};
    if (found.last.xy < p) found.last = {p, n};
    if (p.y > found.top.xy.y) found.top = {p, n};
    if (p.y < found.bottom.xy.y) found.bottom = {p, n};
  }
  return found;
}

// Appends the clockwise chain from `start` over `peak` to `end`, without `end`. `before` orders points along it.
template <class Before>
void add_chain(std::span<const XY> points, Site start, Site peak, Site end, Before before, Vector<Site>& hull) {
  const Box rising = Box::of(Segment{start.xy, peak.xy});
  const Box falling = Box::of(Segment{peak.xy, end.xy});
  Vector<Site> outside;
  outside.reserve(32);
  for (Index n = 0; n < points.size(); ++n) {
    poll_interrupt();
    const XY p = points[n];
    if ((rising.contains(p) && orient(start.xy, peak.xy, p) > 0) ||
        (falling.contains(p) && orient(peak.xy, end.xy, p) > 0)) {
      outside.push_back({p, n});
    }
  }
  if (peak.xy != start.xy && peak.xy != end.xy) outside.push_back(peak);
  sort(outside, [&](const Site& a, const Site& b) { return a.xy == b.xy ? a.number > b.number : before(a.xy, b.xy); });
  outside.push_back(end);

  hull.push_back(start);
  const std::size_t fixed = hull.size();
  for (const Site& site : outside) {
    poll_interrupt();
    while (hull.size() > fixed && orient(hull[hull.size() - 2].xy, hull.back().xy, site.xy) >= 0) hull.pop_back();
    hull.push_back(site);
  }
  hull.pop_back();
}

}  // namespace

Vector<Index> hull_corners(std::span<const XY> points) {
  if (points.empty()) return {};
  const auto [first, last, top, bottom] = find_extremes(points);
  if (first.xy == last.xy) return {first.number};
  Vector<Site> hull;
  hull.reserve(32);
  add_chain(points, first, top, last, [](XY a, XY b) { return a < b; }, hull);
  add_chain(points, last, bottom, first, [](XY a, XY b) { return b < a; }, hull);
  const auto by_height = [](const Site& a, const Site& b) { return is_lower(a.xy, b.xy); };
  std::rotate(hull.begin(), std::min_element(hull.begin(), hull.end(), by_height), hull.end());
  Vector<Index> corners(hull.size());
  std::transform(hull.begin(), hull.end(), corners.begin(), [](const Site& site) { return site.number; });
  return corners;
}

}  // namespace spatial
