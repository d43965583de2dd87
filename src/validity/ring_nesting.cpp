#include "validity/ring_nesting.h"

#include <algorithm>
#include <optional>
#include <ranges>
#include <utility>

#include "geometry/ray_shooting.h"
#include "kernel/leftward_ray.h"
#include "kernel/odd_ones.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The leftmost segment that rises from a ring's lowest vertex, and whether the ring runs down it.
struct Foot : Segment {
  bool counter_clockwise = false;
};

Foot foot_of(std::span<const XY> ring) {
  const XY lowest = *std::min_element(ring.begin(), ring.end(), is_lower);
  std::optional<Foot> foot;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    const Segment rising = upward({ring[n - 1], ring[n]});
    if (rising.a != lowest || rising.b.y == lowest.y) continue;
    if (!foot || cross_sign(*foot, rising) > 0) foot = {rising, ring[n] == lowest};
  }
  return foot.value_or(Foot{});
}

// The other rings that enclose `ring`: those that hold the sector just before its first ray, at its first vertex.
Vector<Index> rings_around(const globe::ArcIndex& rings, Index ring) {
  poll_interrupt();
  const globe::Position start = globe::Position::of(rings.geometry().path(ring).xy().front());
  Vector<globe::PathArc> rays;
  Vector<Index> toggled;
  const auto add_rays = [&](const globe::PathArc& edge) {
    if (edge.b != start) rays.push_back(edge);
    if (edge.a != start) rays.push_back({{edge.b, edge.a}, edge.path});
  };
  rings.look_from(globe::PlainSite{start}, add_rays, [&](Index other) { toggled.push_back(other); });
  sort(rays, [](const globe::Arc& u, const globe::Arc& v) { return compare_directions(u, v) < 0; });
  for (auto ray = rays.begin(); ray != rays.end() && ray->path != ring; ++ray) toggled.push_back(ray->path);

  keep_odd_ones(toggled);
  std::erase(toggled, ring);
  return toggled;
}

}  // namespace

Vector<Index> enclosing_rings(const SegmentIndex& rings) {
  const Geometry& geometry = rings.geometry();
  Vector<Box> boxes;
  boxes.reserve(geometry.path_count());
  for (const Path ring : geometry.paths()) boxes.push_back(Box::of(ring.xy()));
  const Vector<Nesting> nestings = possible_nestings(boxes);
  Vector<Index> parents(geometry.path_count(), no_index);
  if (std::ranges::find(nestings, Nesting::inner) == nestings.end()) return parents;

  Vector<Foot> feet(geometry.path_count());
  Vector<Index> inner;
  Vector<Segment> starts;
  for (Index ring = 0; ring < feet.size(); ++ring) {
    poll_interrupt();
    if (nestings[ring] != Nesting::none) feet[ring] = foot_of(geometry.path(ring).xy());
    if (nestings[ring] != Nesting::inner) continue;
    inner.push_back(ring);
    starts.push_back(feet[ring]);
  }
  RayShooting rays(starts);
  for (Index ring = 0; ring < feet.size(); ++ring) {
    if (nestings[ring] != Nesting::none) rays.add(geometry.path(ring).xy(), geometry.path(ring).begin_vertex());
  }
  const Vector<Index> hits = rays.first_hits();

  // The ray from a ring's foot meets the inside of its parent, or the outside of a sibling whose foot is lower.
  Vector<Index> siblings(feet.size(), no_index);
  for (std::size_t n = 0; n < inner.size(); ++n) {
    poll_interrupt();
    const Index hit = hits[n];
    if (hit == no_index) continue;
    const auto ends_before = [&](Index path) { return geometry.path(path).end_vertex() <= hit; };
    const Index other = *std::ranges::partition_point(std::views::iota(Index{0}, geometry.path_count()), ends_before);
    const bool from_inside = (geometry.xy()[hit + 1].y < geometry.xy()[hit].y) == feet[other].counter_clockwise;
    (from_inside ? parents : siblings)[inner[n]] = other;
  }
  for (Index ring = 0; ring < feet.size(); ++ring) {
    Index eldest = ring;
    while (siblings[eldest] != no_index) eldest = siblings[eldest];
    for (Index next = ring; next != eldest; next = std::exchange(siblings[next], no_index))
      parents[next] = parents[eldest];
  }
  return parents;
}

// A ring's parent is the deepest of those around it. Two rings that each enclose half of the globe can enclose each
// other, and then the later one counts as the outer.
Vector<Index> enclosing_rings(const globe::ArcIndex& rings) {
  const Index count = rings.geometry().path_count();
  Vector<std::size_t> depths(count);
  for (Index ring = 0; ring < count; ++ring) depths[ring] = rings_around(rings, ring).size();
  const auto is_outer = [&](Index a, Index b) { return depths[a] != depths[b] ? depths[a] < depths[b] : a > b; };
  Vector<Index> parents(count, no_index);
  for (Index ring = 0; ring < count; ++ring) {
    if (depths[ring] == 0) continue;
    Index& parent = parents[ring];
    for (const Index other : rings_around(rings, ring)) {
      if (is_outer(other, ring) && (parent == no_index || is_outer(parent, other))) parent = other;
    }
  }
  return parents;
}

}  // namespace spatial
