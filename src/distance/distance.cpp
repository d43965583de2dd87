#include <utility>

#include "distance/distance.h"
#include "geometry/oriented_index.h"
#include "geometry/tangle.h"
#include "relate/relate.h"

namespace spatial {
namespace {

// Between geometries that do not intersect, a shortest link runs from a vertex of one to a segment of the other.
struct Candidate {
  XY vertex;
  Segment segment;
  bool vertex_is_first = false;
  DistanceBounds bounds{vertex, segment};
};

// At least the distance from a point to a run. It is quick to find, and rules out most of the run's segments.
double bound_by_vertices(XY point, const Run& run) {
  XY nearest = run.xy[0];
  double least = infinity;
  for (const XY vertex : run.xy) {
    const double squared = dot(vertex - point, vertex - point);
    if (squared >= least) continue;
    least = squared;
    nearest = vertex;
  }
  return DistanceBounds(point, {nearest, nearest}).high;
}

// Descends both trees with quick estimates, and works out in full only the candidates that these cannot tell apart.
class NearestSearch {
 public:
  // Looks no further than `limit`, and stops at any link that is `enough` or shorter.
  NearestSearch(const Geometry& a, const Geometry& b, double limit, double enough) : limit_(limit), enough_(enough) {
    const SegmentIndex in_a(a);
    const SegmentIndex in_b(b);
    TangleGauge gauge(in_a, in_b);
    const auto cost = [](const FloatBox& p, const FloatBox& q) { return least_distance(widen(p), widen(q)); };
    in_a.tree().join_cheapest(in_b.tree(), cost, limit_, [&](const BoxTree::Node& leaf_a, const BoxTree::Node& leaf_b) {
      return in_a.for_each_run(leaf_a, [&](const Run& run_a) {
        return in_b.for_each_run(leaf_b, [&](const Run& run_b) {
          if (measure(run_a, widen(leaf_a.bounds), run_b, widen(leaf_b.bounds)) == Flow::stop) return Flow::stop;
          return gauge.waste(TangleGauge::run_cost + std::exchange(estimates_, 0));
        });
      });
    });
    if (gauge.is_tangled()) search_tangled(OrientedIndex(in_a), OrientedIndex(in_b));
  }

  bool found_enough() const { return found_enough_; }

  // The nearest candidate within the limit, with its bounds closed.
  std::optional<Candidate> nearest() {
    std::optional<Candidate> best;
    for (Candidate& candidate : candidates_) {
      poll_interrupt();
      if (candidate.bounds.low > limit_) continue;
      candidate.bounds.low = candidate.bounds.high = rounded_distance(candidate.vertex, candidate.segment);
      if (best ? candidate.bounds.low < best->bounds.low : candidate.bounds.low <= limit_) best = candidate;
    }
    return best;
  }

 private:
  // Ties can be as many as the pairs of vertices.
  static constexpr std::size_t most_candidates = 4096;

  void keep_only_nearest() {
    const std::optional<Candidate> best = nearest();
    candidates_.clear();
    if (best) candidates_.push_back(*best);
  }

  void search_tangled(const OrientedIndex& a, const OrientedIndex& b) {
    a.join(b, limit_, [&](OrientedIndex::Copies in_a, OrientedIndex::Copies in_b) {
      const Segment s = in_a.front();
      const Segment t = in_b.front();
      return stop_if(is_enough({s.a, t, true}) || is_enough({s.b, t, true}) || is_enough({t.a, s, false}) ||
                     is_enough({t.b, s, false}));
    });
  }

  Flow measure(const Run& a, const Box& a_box, const Run& b, const Box& b_box) {
    const bool b_is_point = b.xy.size() == 1;
    return stop_if((!b_is_point && measure(a, b, b_box, true) == Flow::stop) ||
                   ((b_is_point || a.xy.size() > 1) && measure(b, a, a_box, false) == Flow::stop));
  }

  // Passes over repeated vertices, and the segments of no length between them.
  Flow measure(const Run& vertices, const Run& segments, const Box& segments_box, bool vertices_are_first) {
    for (Index k = 0; k < vertices.xy.size(); ++k) {
      const XY vertex = vertices.xy[k];
      if (k > 0 && vertex == vertices.xy[k - 1]) continue;
      if (least_distance(Box::of(vertex), segments_box) > limit_) continue;
      if (limit_ == infinity) limit_ = bound_by_vertices(vertex, segments);
      for (const Index n : segments.segments_near(Box::of(vertex).reach(limit_))) {
        if (n > 0 && segments.xy[n] == segments.xy[n + 1]) continue;
        ++estimates_;
        if (is_enough({vertex, segments.segment(n), vertices_are_first})) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  // Keeps a candidate that could be the nearest, and returns whether the search can end with it.
  bool is_enough(const Candidate& candidate) {
    if (candidate.bounds.low > limit_) return false;
    found_enough_ = candidate.bounds.high <= enough_;
    if (found_enough_) return true;
    limit_ = std::min(limit_, candidate.bounds.high);
    while (!candidates_.empty() && candidates_.back().bounds.low > limit_) candidates_.pop_back();
    if (candidates_.size() == most_candidates) keep_only_nearest();
    candidates_.push_back(candidate);
    return false;
  }

  double limit_;
  double enough_;
  bool found_enough_ = false;
  std::int64_t estimates_ = 0;  // Since the gauge last heard.
  Vector<Candidate> candidates_;
};

std::optional<Candidate> nearest_candidate(const Geometry& a, const Geometry& b) {
  return NearestSearch(a, b, infinity, -1).nearest();
}

}  // namespace

std::optional<double> distance(const Geometry& a, const Geometry& b) {
  if (are_points(a, b)) return rounded_distance(a.xy()[0], b.xy()[0]);
  if (intersects(a, b)) return 0;
  const std::optional<Candidate> nearest = nearest_candidate(a, b);
  return nearest ? std::optional(nearest->bounds.low) : std::nullopt;
}

bool are_within_distance(XY a, XY b, double radius) {
  const double rough = norm(a - b);
  const bool is_clear = std::abs(rough - radius) > rough * 0x1p-48 + 0x1p-1070;
  return (is_clear ? rough : rounded_distance(a, b)) <= radius;
}

bool is_within_distance(const Geometry& a, const Geometry& b, double radius) {
  require_not_negative(radius, "the distance");
  if (are_points(a, b)) return are_within_distance(a.xy()[0], b.xy()[0], radius);
  if (intersects(a, b)) return true;
  NearestSearch search(a, b, radius, radius);
  return search.found_enough() || search.nearest();
}

std::optional<Segment> shortest_link(const Geometry& a, const Geometry& b) {
  if (const std::optional<XY> shared = common_point(a, b)) return Segment{*shared, *shared};
  const std::optional<Candidate> nearest = nearest_candidate(a, b);
  if (!nearest) return std::nullopt;
  const XY foot = interpolate(nearest->segment, nearest_fraction(nearest->vertex, nearest->segment));
  return nearest->vertex_is_first ? Segment{nearest->vertex, foot} : Segment{foot, nearest->vertex};
}

}  // namespace spatial
