// Most samples are plainly no farther than the farthest so far: a short walk from the last sample's segment shows it.
// Coarse passes come first, so that "so far" is soon close to the answer.
#include "distance/distance.h"
#include "geometry/builder.h"

namespace spatial {
namespace {

class FarthestSample {
 public:
  FarthestSample(const Geometry& target, double at_least) : index_(target), farthest_(at_least) {}

  double distance() const { return farthest_; }

  void offer(XY sample) {
    poll_interrupt();
    if (walk_comes_near(sample)) return;
    if (const std::optional<NearSegment> nearest = nearest_segment(index_, sample)) {
      last_ = nearest->segment;
      farthest_ = std::max(farthest_, nearest->distance);
    }
  }

 private:
  // Follows the last segment's path either way, for as long as it gets nearer.
  bool walk_comes_near(XY sample) {
    const Path path = index_.geometry().path(last_.path);
    if (path.size() == 1) return false;
    const std::span<const XY> xy = index_.geometry().xy();
    const auto distance_at = [&](Index n) { return DistanceBounds(sample, {xy[n], xy[n + 1]}).high; };
    double least = distance_at(last_.vertex);
    const auto step_to = [&](Index n) {
      poll_interrupt();
      const double distance = distance_at(n);
      if (!(distance < least)) return false;
      least = distance;
      last_.vertex = n;
      return true;
    };
    bool moved = true;
    while (moved) {
      moved = (last_.vertex + 2 < path.end_vertex() && step_to(last_.vertex + 1)) ||
              (last_.vertex > path.begin_vertex() && step_to(last_.vertex - 1));
    }
    return least <= farthest_ || rounded_distance(sample, {xy[last_.vertex], xy[last_.vertex + 1]}) <= farthest_;
  }

  SegmentIndex index_;
  double farthest_;
  PathSegment last_;
};

double directed_distance(const Geometry& from, const Geometry& to, double pieces, double at_least) {
  require_room_for(from.vertex_count() * pieces);
  FarthestSample farthest(to, at_least);
  for (Index stride = std::bit_floor(from.vertex_count()); stride > 1; stride /= 8) {
    for (Index n = 0; n < from.vertex_count(); n += stride) farthest.offer(from.xy()[n]);
  }
  for (const Path path : from.paths()) {
    const std::span<const XY> xy = path.xy();
    for (Index n = 0; n + 1 < xy.size(); ++n) {
      for (Index piece = 0; piece < pieces; ++piece) farthest.offer(interpolate({xy[n], xy[n + 1]}, piece / pieces));
    }
    farthest.offer(xy.back());
  }
  return farthest.distance();
}

}  // namespace

std::optional<double> hausdorff_distance(const Geometry& a, const Geometry& b, double fraction) {
  if (!(fraction > 0 && fraction <= 1)) refuse("the fraction must be above 0 and at most 1, not ", fraction);
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  const double pieces = std::round(1 / fraction);
  return directed_distance(b, a, pieces, directed_distance(a, b, pieces, 0));
}

}  // namespace spatial
