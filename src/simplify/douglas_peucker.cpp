#include <algorithm>

#include "geometry/loan.h"
#include "kernel/predicates.h"
#include "kernel/small_vector.h"
#include "simplify/farthest_on_globe.h"
#include "simplify/farthest_vertex.h"
#include "simplify/level_by_level.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"
#include "simplify/topology_guard.h"

namespace spatial {
namespace {

// Goes on from the last position kept to `last`, splitting each section at its farthest vertex until it is within the
// tolerance and take(first, last) agrees.
template <class Farthest, class Take>
void split_up_to(Index last, double tolerance, Farthest& farthest, const Take& take, Vector<Index>& kept) {
  for (SmallVector<Index, 32> ends(last); !ends.empty();) {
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

// Without the vertices whose X and Y repeat those before, in each path that can spare them. A ring with no area on the
// map cannot: it may be a wall.
Value without_repeats(const Geometry& geometry) {
  return thin_paths(geometry, [](const Path& path, PathRole role, Vector<Index>& kept) {
    const std::span<const XY> xy = path.xy();
    keep_where(path.size(), kept, [&](Index n) { return n == 0 || xy[n] != xy[n - 1]; });
    kept.back() = path.size() - 1;
    const bool needs_all = kept.size() < fewest_vertices(role) ||
                           (is_ring(role) && kept.size() < path.size() && ring_orientation(xy) == 0);
    if (needs_all) keep_where(path.size(), kept, [](Index /*n*/) { return true; });
  });
}

// Whether all that lies between two positions of a ring, by way of its start, is within the tolerance of their segment.
bool can_skip_start(std::span<const XY> ring, Index before, Index after, double scale, double tolerance) {
  const Segment shortcut{ring[before], ring[after]};
  const auto is_near = [&](std::span<const XY> section) {
    return FarthestVertex::among(section, shortcut, scale).distance <= tolerance;
  };
  return is_near(ring.first(after)) && is_near(ring.subspan(before + 1));
}

// Takes a value without_repeats().
Value simplify_under_guard(const Geometry& geometry, double tolerance) {
  const bool has_only_ends =
      geometry.has_points() ? geometry.dimension() == 0 : geometry.vertex_count() == 2 * geometry.path_count();
  if (has_only_ends) return unchanged(geometry);
  const double scale = working_scale(geometry);
  TopologyGuard guard(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    const Index start = path.begin_vertex();
    const auto take = [&](Index first, Index last) { return guard.try_shortcut(start + first, start + last); };
    FarthestVertex farthest(path.xy(), scale);
    kept.push_back(0);
    for (Index n = 1; n < path.size(); ++n) {
      if (n + 1 == path.size() || guard.is_pinned(start + n)) split_up_to(n, tolerance, farthest, take, kept);
    }
    if (is_ring(role) && kept.size() > fewest_vertices(role) && !guard.is_pinned(start)) {
      const Index before = kept[kept.size() - 2];
      if (can_skip_start(path.xy(), before, kept[1], scale, tolerance) &&
          guard.try_dropping_start(path, start + before)) {
        kept.pop_back();
        kept.front() = before;
      }
    }
  });
}

}  // namespace

Value simplify(const Geometry& geometry, double tolerance, Collapsed collapsed) {
  require_not_negative(tolerance, "the tolerance");
  if (has_nothing_to_thin(geometry)) return unchanged(geometry);
  const double scale = geometry.is_geodetic() ? 1 : working_scale(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    kept.push_back(0);
    const auto thin = [&](auto farthest) {
      if (geometry.is_geodetic() || scale != 1 || !split_level_by_level(path.xy(), tolerance, kept)) {
        split_up_to(path.size() - 1, tolerance, farthest, [](Index /*first*/, Index /*last*/) { return true; }, kept);
      }
      if (collapsed == Collapsed::keep) {
        while (role == PathRole::shell && kept.size() < fewest_vertices(role)) restore_one(kept, farthest);
      } else if (kept.size() == 2 && path.size() > 2 && path.is_closed()) {
        kept.clear();
      }
    };
    if (role != PathRole::point) {
      geometry.is_geodetic() ? thin(FarthestOnGlobe(path.xy())) : thin(FarthestVertex(path.xy(), scale));
    }
  });
}

Value simplify_keeping_topology(const Geometry& geometry, double tolerance) {
  require_not_negative(tolerance, "the tolerance");
  require_finite(geometry);
  if (has_repeated_xy(geometry)) return simplify_under_guard(without_repeats(geometry), tolerance);
  return simplify_under_guard(geometry, tolerance);
}

}  // namespace spatial
