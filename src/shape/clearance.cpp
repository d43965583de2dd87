// Each segment looks for the vertices within the least distance so far, which soon is so short that few are.
// Long segments pass many boxes of vertices even so. Then each vertex looks for segments in an OrientedIndex instead.
#include "distance/distance.h"
#include "geometry/oriented_index.h"
#include "geometry/tangle.h"
#include "kernel/equal_points.h"
#include "kernel/point_tree.h"
#include "shape/shape.h"

namespace spatial {
namespace {

class ClearanceSearch {
 public:
  explicit ClearanceSearch(const Geometry& geometry)
      : xy_(geometry.xy()), vertices_(xy_), gauge_(SegmentIndex(geometry)) {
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
    if (gauge_.is_tangled()) search_from_vertices(OrientedIndex(SegmentIndex(geometry)));
  }

  const std::optional<Clearance>& best() const { return best_; }

 private:
  void search_around(Segment segment) {
    poll_interrupt();
    if (least_ == 0 || gauge_.is_tangled()) return;
    std::int64_t work = 0;
    vertices_.search_near(segment, least_, [&](Index vertex) {
      work += TangleGauge::run_cost;
      if (xy_[vertex] != segment.a && xy_[vertex] != segment.b) offer(xy_[vertex], segment);
    });
    gauge_.note_search(work);
  }

  void search_from_vertices(const OrientedIndex& segments) {
    const DistinctPoints distinct(xy_);
    for (const XY vertex : distinct.points) {
      if (least_ == 0) return;
      segments.search({vertex, vertex}, least_, [&](OrientedIndex::Copies copies) {
        const Segment segment = copies.front();
        if (vertex != segment.a) offer(vertex, {segment.a, segment.a});
        if (vertex != segment.b) offer(vertex, {segment.b, segment.b});
        if (vertex != segment.a && vertex != segment.b) offer(vertex, segment);
        return Flow::proceed;
      });
    }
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
  TangleGauge gauge_;
  double least_ = infinity;
  std::optional<Clearance> best_;
};

}  // namespace

std::optional<Clearance> minimum_clearance(const Geometry& geometry) {
  require_finite(geometry);
  return ClearanceSearch(geometry).best();
}

}  // namespace spatial
