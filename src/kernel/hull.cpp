// Andrew's monotone chains, over only the points that lie outside the quadrilateral of the four extreme ones.
#include "kernel/hull.h"

#include <algorithm>
#include <cmath>

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// So few are sorted sooner than they are thinned.
constexpr std::size_t most_sites_sorted = 64;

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

// Adds a site to a clockwise chain, and drops those after the first `fixed` that it leaves no corners.
void extend(Vector<Site>& chain, std::size_t fixed, const Site& site) {
  poll_interrupt();
  while (chain.size() > fixed && orient(chain[chain.size() - 2].xy, chain.back().xy, site.xy) >= 0) chain.pop_back();
  chain.push_back(site);
}

// Spares the sort most of many sites, in linear time (after Bentley, Faust and Preparata, 1982). The outermost site of
// each vertical strip needs no sorting, and no site that is strictly within the chain over those can be a corner.
void drop_inner_sites(Vector<Site>& sites, Site start, Site end) {
  constexpr std::size_t sites_per_strip = 8;  // Wider strips drop fewer, and narrower ones cost more than they save.
  const std::size_t strip_count = sites.size() / sites_per_strip;
  const double scale = static_cast<double>(strip_count) / (end.xy.x - start.xy.x);
  if (!std::isnormal(scale)) return;
  const double way = scale > 0 ? 1 : -1;
  const auto strip_of = [&](const Site& site) {
    return std::min(static_cast<std::size_t>((site.xy.x - start.xy.x) * scale), strip_count - 1);
  };
  Vector<Site> outermost(strip_count, {{0, -way * infinity}, no_index});
  for (const Site& site : sites) {
    if (Site& best = outermost[strip_of(site)]; site.xy.y * way > best.xy.y * way) best = site;
  }
  Vector<Site> chain{start};
  for (const Site& site : outermost) {
    if (site.number != no_index) extend(chain, 1, site);
  }
  extend(chain, 1, end);
  Vector<Index> first_side(strip_count);  // Of the chain, over each strip.
  for (Index strip = 0, side = 0; strip < strip_count; ++strip) {
    while (strip_of(chain[side + 1]) < strip) ++side;
    first_side[strip] = side;
  }
  std::erase_if(sites, [&](const Site& site) {
    poll_interrupt();
    Index side = first_side[strip_of(site)];
    while (chain[side + 1].xy.x * way < site.xy.x * way) ++side;
    return orient(chain[side].xy, chain[side + 1].xy, site.xy) < 0;
  });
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
  if (outside.size() > most_sites_sorted) drop_inner_sites(outside, start, end);
  if (peak.xy != start.xy && peak.xy != end.xy) outside.push_back(peak);
  sort(outside, [&](const Site& a, const Site& b) { return a.xy == b.xy ? a.number > b.number : before(a.xy, b.xy); });
  outside.push_back(end);

  hull.push_back(start);
  const std::size_t fixed = hull.size();
  for (const Site& site : outside) extend(hull, fixed, site);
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
