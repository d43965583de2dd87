// Visvalingam and Whyatt's method: drops the vertex that makes the least triangle with its neighbours, again and again.
#include <limits>

#include "simplify/corner_queue.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

// What PostGIS gives as the effective area of a vertex that never goes.
constexpr double permanent = std::numeric_limits<float>::max();

// Works out the effective areas of one path after another.
class EffectiveAreas {
 public:
  // Stops where the least triangle reaches `limit`.
  void measure(const Path& path, PathRole role, double limit) {
    xy_ = path.xy();
    z_ = path.z();
    links_.resize(path.size());
    for (Index n = 0; n < path.size(); ++n) links_[n] = {n - 1, n + 1, infinity};
    queue_.fill(path.size(), [&](Index n) { return area_at(n); });
    const std::size_t fewest = role == PathRole::hole ? 0 : fewest_vertices(role);
    double greatest = 0;
    for (std::size_t left = path.size(); left > fewest && queue_.least_area() < limit; --left) {
      poll_interrupt();
      const Index dropped = queue_.least();
      Link& link = links_[dropped];
      link.effective_area = greatest = std::max(greatest, queue_.least_area());
      links_[link.previous].next = link.next;
      links_[link.next].previous = link.previous;
      queue_.change({link.previous, area_at(link.previous)}, {dropped}, {link.next, area_at(link.next)});
    }
  }

  // The greatest triangle dropped up to and with the vertex, or infinity if it stayed.
  double of(Index n) const { return links_[n].effective_area; }

 private:
  struct Link {
    Index previous = 0;
    Index next = 0;
    double effective_area = infinity;
  };

  // Infinite at the ends, and where it would overflow.
  double area_at(Index n) const {
    if (n == 0 || n + 1 == xy_.size()) return infinity;
    const Link& link = links_[n];
    const XY u = xy_[link.previous] - xy_[n];
    const XY v = xy_[link.next] - xy_[n];
    const double doubled =
        z_.empty() ? std::abs(cross(u, v))
                   : norm({cross(u, v), norm(u * (z_[link.next] - z_[n]) - v * (z_[link.previous] - z_[n]))});
    return std::isnan(doubled) ? infinity : doubled / 2;
  }

  std::span<const XY> xy_;
  std::span<const double> z_;
  Vector<Link> links_;
  CornerQueue queue_;
};

}  // namespace

Value simplify_by_area(const Geometry& geometry, double threshold) {
  require_not_negative(threshold, "the tolerance");
  require_finite(geometry.z(), 'Z');
  if (has_nothing_to_thin(geometry)) return unchanged(geometry);
  EffectiveAreas areas;
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    areas.measure(path, role, threshold);
    keep_where(path.size(), kept, [&](Index n) { return areas.of(n) >= threshold; });
  });
}

Value with_effective_areas(const Geometry& geometry, double threshold) {
  require_not_negative(threshold, "the threshold");
  require_finite(geometry.z(), 'Z');
  EffectiveAreas areas;
  Vector<double> measures(geometry.vertex_count());
  Ordinates ordinates(geometry);
  ordinates.m = measures;
  ordinates.has_m = true;
  return thin_paths(geometry, ordinates, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    areas.measure(path, role, infinity);
    for (Index n = 0; n < path.size(); ++n)
      measures[path.begin_vertex() + n] = areas.of(n) == infinity ? permanent : areas.of(n);
    keep_where(path.size(), kept, [&](Index n) { return areas.of(n) >= threshold; });
  });
}

}  // namespace spatial
