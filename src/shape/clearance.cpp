// Each segment looks for the vertices within the least distance so far, which soon is so short that few are.
#include "kernel/point_tree.h"
#include "measure/nearest.h"
#include "shape/shape.h"

namespace spatial {
namespace {

class ClearanceSearch {
 public:
  explicit ClearanceSearch(const Geometry& geometry) : xy_(geometry.xy()), vertices_(xy_) {
    vertices_.remove_repeats();
    for (std::size_t n = 1; n < xy_.size(); ++n) {
      poll_interrupt();
      if (xy_[n - 1] != xy_[n]) offer(xy_[n - 1], {xy_[n], xy_[n]});
    }
    if (!best_) return;
    for (const Path path : geometry.paths()) {
      const std::span<const XY> own = path.xy();
      if (own.size() == 1 || own[0] == own[1]) search_around({own[0], own[0]});
      for (std::size_t n = 1; n < own.size(); ++n) {
        if (own[n - 1] != own[n]) search_around({own[n - 1], own[n]});
      }
    }
  }

  const std::optional<Clearance>& best() const { return best_; }

 private:
  void search_around(Segment segment) {
    poll_interrupt();
    if (least_ == 0) return;
    vertices_.search_near(segment, least_, [&](Index vertex) {
      if (xy_[vertex] != segment.a && xy_[vertex] != segment.b) offer(xy_[vertex], segment);
    });
  }

  void offer(XY vertex, Segment segment) {
    if (DistanceBounds(vertex, segment).low > least_) return;
    const double distance = rounded_distance(vertex, segment);
    if (best_ && distance >= least_) return;
    least_ = distance;
    best_ = {distance, {vertex, interpolate(segment, nearest_fraction(vertex, segment))}};
  }

  std::span<const XY> xy_;
  PointTree vertices_;
  double least_ = infinity;
  std::optional<Clearance> best_;
};

}  // namespace

std::optional<Clearance> minimum_clearance(const Geometry& geometry) {
  require_finite(geometry);
  return ClearanceSearch(geometry).best();
}

}  // namespace spatial
