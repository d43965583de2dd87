#include <algorithm>

#include "kernel/predicates.h"
#include "kernel/small_vector.h"
#include "simplify/farthest_on_globe.h"
#include "simplify/farthest_vertex.h"
#include "simplify/level_by_level.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"
#include "simplify/topology_guard.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// The positions that stay of one path after another.
class Splitter {
 public:
  explicit Splitter(double tolerance) : tolerance_(tolerance) { kept_.reserve(format::max_unindexed_vertices); }

  Vector<Index>& start_path() {
    kept_.assign(1, 0);
    return kept_;
  }

  // Goes on from the last position kept to `last`, splitting each stretch at its farthest vertex until it is within the
  // tolerance and take(first, last) agrees.
  template <class Farthest, class Take>
  void extend_to(Index last, Farthest& farthest, const Take& take) {
    for (ends_.push_back(last); !ends_.empty();) {
      const auto [vertex, distance] = farthest.between(kept_.back(), ends_.back());
      if (vertex == no_index || (distance <= tolerance_ && take(kept_.back(), ends_.back()))) {
        kept_.push_back(ends_.back());
        ends_.pop_back();
      } else {
        ends_.push_back(vertex);
      }
    }
  }

 private:
  double tolerance_;
  Vector<Index> kept_;
  SmallVector<Index, 32> ends_;
};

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

bool has_pause(const Geometry& geometry) {
  for (const Path path : geometry.paths()) {
    poll_interrupt();
    if (std::ranges::adjacent_find(path.xy()) != path.xy().end()) return true;
  }
  return false;
}

// Without the vertices whose X and Y repeat those before, in each path that can spare them. A ring with no area on the
// map cannot: it may be a wall.
Value without_pauses(const Geometry& geometry) {
  return thin_paths(geometry, [](const Path& path, PathRole role, Vector<Vertex>& kept) {
    for (Index n = 0; n < path.size(); ++n) {
      if (n == 0 || path.xy()[n] != path.xy()[n - 1]) kept.push_back(path.vertex(n));
    }
    kept.back() = path.vertex(path.size() - 1);
    const bool needs_all = kept.size() < fewest_vertices(role) ||
                           (is_ring(role) && kept.size() < path.size() && ring_orientation(path.xy()) == 0);
    if (needs_all) kept = vertices_of(path);
  });
}

// Whether all that lies between two positions of a ring, by way of its start, is within the tolerance of their segment.
bool can_skip_start(std::span<const XY> ring, Index before, Index after, double scale, double tolerance) {
  const Segment shortcut{ring[before], ring[after]};
  const auto is_near = [&](std::span<const XY> stretch) {
    return FarthestVertex::among(stretch, shortcut, scale).distance <= tolerance;
  };
  return is_near(ring.first(after)) && is_near(ring.subspan(before + 1));
}

// Takes a value without pauses.
Value simplify_under_guard(const Geometry& geometry, double tolerance) {
  const bool has_only_ends =
      geometry.has_points() ? geometry.dimension() == 0 : geometry.vertex_count() == 2 * geometry.path_count();
  if (has_only_ends) return Value::copy_of(geometry);
  const double scale = working_scale(geometry);
  TopologyGuard guard(geometry);
  Splitter splitter(tolerance);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Vertex>& vertices) {
    const Index start = path.begin_vertex();
    const auto take = [&](Index first, Index last) { return guard.try_shortcut(start + first, start + last); };
    FarthestVertex farthest(path.xy(), scale);
    Vector<Index>& kept = splitter.start_path();
    for (Index n = 1; n < path.size(); ++n) {
      if (n + 1 == path.size() || guard.is_pinned(start + n)) splitter.extend_to(n, farthest, take);
    }
    if (is_ring(role) && kept.size() > fewest_vertices(role) && !guard.is_pinned(start)) {
      const Index before = kept[kept.size() - 2];
      if (can_skip_start(path.xy(), before, kept[1], scale, tolerance) &&
          guard.try_dropping_start(path, start + before)) {
        kept.pop_back();
        kept.front() = before;
      }
    }
    pick(path, kept, vertices);
  });
}

}  // namespace

Value simplify(const Geometry& geometry, double tolerance, Collapsed collapsed) {
  require_not_negative(tolerance, "the tolerance");
  const double scale = geometry.is_geodetic() ? 1 : working_scale(geometry);
  Splitter splitter(tolerance);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Vertex>& vertices) {
    Vector<Index>& kept = splitter.start_path();
    const auto thin = [&](auto farthest) {
      if (geometry.is_geodetic() || scale != 1 || !split_level_by_level(path.xy(), tolerance, kept)) {
        splitter.extend_to(path.size() - 1, farthest, [](Index /*first*/, Index /*last*/) { return true; });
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
    pick(path, kept, vertices);
  });
}

Value simplify_keeping_topology(const Geometry& geometry, double tolerance) {
  require_not_negative(tolerance, "the tolerance");
  require_finite(geometry);
  if (has_pause(geometry)) return simplify_under_guard(without_pauses(geometry), tolerance);
  return simplify_under_guard(geometry, tolerance);
}

}  // namespace spatial
