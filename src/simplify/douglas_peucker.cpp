#include "kernel/predicates.h"
#include "simplify/farthest_on_globe.h"
#include "simplify/farthest_vertex.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"
#include "simplify/topology_guard.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// Goes on from the last vertex in `kept` to `last`, splitting each stretch at its farthest vertex until it is within
// the tolerance and take(first, last) agrees. Appends the vertices that stay.
template <class Farthest, class Take>
void extend_to(Index last, Vector<Index>& kept, Farthest& farthest, double tolerance, const Take& take) {
  Vector<Index> ends{last};
  while (!ends.empty()) {
    const auto [vertex, distance] = farthest.between(kept.back(), ends.back());
    if (vertex == no_index || (distance <= tolerance && take(kept.back(), ends.back()))) {
      kept.push_back(ends.back());
      ends.pop_back();
    } else {
      ends.push_back(vertex);
    }
  }
}

// Brings back the vertex that is farthest from what has replaced it.
template <class Farthest>
void restore_one(Vector<Index>& kept, Farthest& farthest) {
  FarthestVertex::Found best;
  for (std::size_t n = 1; n < kept.size(); ++n) {
    const FarthestVertex::Found found = farthest.between(kept[n - 1], kept[n]);
    if (found.distance > best.distance) best = found;
  }
  kept.insert(std::lower_bound(kept.begin(), kept.end(), best.vertex), best.vertex);
}

Vector<Vertex> pick(const Path& path, std::span<const Index> kept) {
  Vector<Vertex> vertices;
  vertices.reserve(kept.size());
  for (const Index n : kept) vertices.push_back(path.vertex(n));
  return vertices;
}

// Without the vertices whose X and Y repeat those before, in each path that can spare them. A ring with no area on the
// map cannot: it may be a wall.
Value without_pauses(const Geometry& geometry) {
  return thin_paths(geometry, [](const Path& path, PathRole role) {
    Vector<Index> kept;
    for (Index n = 0; n < path.size(); ++n) {
      if (n == 0 || path.xy()[n] != path.xy()[n - 1]) kept.push_back(n);
    }
    kept.back() = path.size() - 1;
    const bool is_ring = role == PathRole::shell || role == PathRole::hole;
    const bool needs_all = kept.size() < fewest_vertices(role) ||
                           (is_ring && kept.size() < path.size() && ring_orientation(path.xy()) == 0);
    return needs_all ? vertices_of(path) : pick(path, kept);
  });
}

}  // namespace

Value simplify(const Geometry& geometry, double tolerance, Collapsed collapsed) {
  require_not_negative(tolerance, "the tolerance");
  const double scale = geometry.is_geodetic() ? 1 : working_scale(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole role) {
    const auto thin = [&](auto farthest) {
      Vector<Index> kept{0};
      extend_to(path.size() - 1, kept, farthest, tolerance, [](Index /*first*/, Index /*last*/) { return true; });
      if (collapsed == Collapsed::keep) {
        while (role == PathRole::shell && kept.size() < fewest_vertices(role)) restore_one(kept, farthest);
      } else if (kept.size() == 2 && path.size() > 2 && path.is_closed()) {
        kept.clear();
      }
      return pick(path, kept);
    };
    if (role == PathRole::point) return vertices_of(path);
    return geometry.is_geodetic() ? thin(FarthestOnGlobe(path.xy())) : thin(FarthestVertex(path.xy(), scale));
  });
}

Value simplify_keeping_topology(const Geometry& geometry, double tolerance) {
  require_not_negative(tolerance, "the tolerance");
  Value moving = without_pauses(geometry);
  if (moving.dimension() < 1) return moving;
  const double scale = working_scale(moving);
  TopologyGuard guard(moving);
  return thin_paths(moving, [&](const Path& path, PathRole /*role*/) {
    const Index start = path.begin_vertex();
    const auto take = [&](Index first, Index last) { return guard.try_shortcut(start + first, start + last); };
    FarthestVertex farthest(path.xy(), scale);
    Vector<Index> kept{0};
    for (Index n = 1; n < path.size(); ++n) {
      if (n + 1 == path.size() || guard.is_pinned(start + n)) extend_to(n, kept, farthest, tolerance, take);
    }
    return pick(path, kept);
  });
}

}  // namespace spatial
