// The early break method (Taha and Hanbury, 2015): a sample's search for its nearest segment ends at any that is no
// farther than the farthest sample so far, as that sample cannot be the answer. Mostly the last sample's segment, or a
// short walk from it, shows as much. Coarse passes come first, so that "so far" is soon close to the answer.
#include <bit>

#include "distance/distance.h"
#include "distance/nearest.h"
#include "geometry/builder.h"

namespace spatial {
namespace {

// Each coarse pass takes this many times the samples of the one before.
constexpr Index refinement = 8;
// To so few vertices, measuring all the segments is quicker than a walk.
constexpr Index most_vertices_unwalked = 12;

// The greatest of many distances from a point to a geometry. The leader is known only within bounds, and is rounded
// when another comes too close to call, or at the end.
class Farthest {
 public:
  // Bounds on the greatest so far.
  double floor() const { return floor_; }
  double ceiling() const { return ceiling_; }

  bool is_led_by(const SegmentIndex& target, XY point) const {
    return leader_ && leader_->point == point && leader_->target == &target;
  }

  // Takes bounds on the rounded distance. The index must outlive this.
  void offer(const SegmentIndex& target, XY point, double low, double high) {
    if (low < ceiling_) settle();
    if (high <= floor_) return;
    leader_ = {&target, point};
    floor_ = std::max(floor_, low);
    ceiling_ = high;
  }

  double settle() {
    if (leader_)
      floor_ = ceiling_ = std::max(floor_, nearest_segment(*leader_->target, leader_->point, ceiling_)->distance);
    leader_.reset();
    return floor_;
  }

 private:
  struct Leader {
    const SegmentIndex* target;
    XY point;
  };

  std::optional<Leader> leader_;
  double floor_ = 0;
  double ceiling_ = 0;
};

class DirectedSearch {
 public:
  DirectedSearch(const SegmentIndex& target, Farthest& farthest) : target_(target), farthest_(farthest) {}

  void measure_from(const Geometry& source, double pieces) {
    require_room_for(source.vertex_count() * pieces);
    for (Index stride = std::bit_floor(source.vertex_count() / 2); stride > 2; stride /= refinement) {
      for (Index n = stride; n < source.vertex_count(); n += stride) offer(source.xy()[n]);
    }
    for (const Path path : source.paths()) {
      const std::span<const XY> xy = path.xy();
      for (Index n = 0; n + 1 < xy.size(); ++n) {
        offer(xy[n]);
        for (Index piece = 1; piece < pieces; ++piece) offer(interpolate({xy[n], xy[n + 1]}, piece / pieces));
      }
      if (xy.size() == 1 || xy.back() != xy.front()) offer(xy.back());
    }
  }

 private:
  void offer(const XY& point) {
    poll_interrupt();
    if (farthest_.is_led_by(target_, point)) return;
    if (target_.geometry().vertex_count() > most_vertices_unwalked && walk_comes_near(point)) return;
    double low = infinity;
    double high = infinity;
    search_nearest(target_, point, high, [&](const Run& run, const Contenders& contenders) {
      if (contenders.high == high) last_ = run.segment(*contenders.segments);
      low = std::min(low, contenders.low);
      return stop_if(high <= farthest_.floor());
    });
    if (high > farthest_.floor() && !ties(point, last_, low)) farthest_.offer(target_, point, low, high);
  }

  // Whether a segment that bounds cannot place is no farther than the farthest. Between copies, every sample ties.
  bool ties(XY point, Segment segment, double low) {
    return low <= farthest_.ceiling() && rounded_distance(point, segment) <= farthest_.settle();
  }

  // Follows the last segment's path either way, for as long as it gets nearer and is not yet near enough.
  bool walk_comes_near(const XY& point) {
    const Path path = target_.geometry().path(last_.path);
    if (path.size() == 1) return false;
    const std::span<const XY> xy = target_.geometry().xy();
    const auto bounds_at = [&](Index n) { return DistanceBounds(point, {xy[n], xy[n + 1]}); };
    DistanceBounds least = bounds_at(last_.vertex);
    const auto step_to = [&](Index n) {
      poll_interrupt();
      const DistanceBounds bounds = bounds_at(n);
      if (!(bounds.high < least.high)) return false;
      least = bounds;
      last_.vertex = n;
      return true;
    };
    const auto is_near = [&] { return least.high <= farthest_.floor(); };
    while (!is_near() && last_.vertex + 2 < path.end_vertex() && step_to(last_.vertex + 1)) continue;
    while (!is_near() && last_.vertex > path.begin_vertex() && step_to(last_.vertex - 1)) continue;
    return is_near() || ties(point, {xy[last_.vertex], xy[last_.vertex + 1]}, least.low);
  }

  const SegmentIndex& target_;
  Farthest& farthest_;
  PathSegment last_;
};

}  // namespace

std::optional<double> hausdorff_distance(const Geometry& a, const Geometry& b, double fraction) {
  if (!(fraction > 0 && fraction <= 1)) refuse("the fraction must be above 0 and at most 1, not ", fraction);
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  if (are_points(a, b)) return rounded_distance(a.xy()[0], b.xy()[0]);
  const double pieces = std::round(1 / fraction);
  const SegmentIndex in_a(a);
  const SegmentIndex in_b(b);
  Farthest farthest;
  DirectedSearch(in_b, farthest).measure_from(a, pieces);
  DirectedSearch(in_a, farthest).measure_from(b, pieces);
  return farthest.settle();
}

}  // namespace spatial
