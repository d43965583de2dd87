// Between geometries that do not intersect, a shortest link runs from a vertex of one to a segment of the other. The
// search for it is branch and bound on pairs of nodes of the two trees, nearest pair first.
#include "distance/distance.h"

#include <bit>
#include <utility>

#include "distance/nearest.h"
#include "geometry/oriented_index.h"
#include "geometry/tangle.h"
#include "kernel/small_vector.h"
#include "relate/relate.h"

namespace spatial {
namespace {

struct Candidate {
  XY vertex;
  Segment segment;
  bool vertex_is_first = false;
  double low = 0;  // At most the rounded distance.

  Segment link() const {
    const XY foot = interpolate(segment, nearest_fraction(vertex, segment));
    return vertex_is_first ? Segment{vertex, foot} : Segment{foot, vertex};
  }
};

// Descends both trees with quick estimates, and works out in full only the candidates that these cannot tell apart.
class NearestSearch {
 public:
  NearestSearch(const Geometry& a, const Geometry& b) : NearestSearch(a, b, infinity, -1) {}
  // Looks no further than `limit`, and stops at any link that is `enough` or shorter.
  NearestSearch(const Geometry& a, const Geometry& b, double limit, double enough) : limit_(limit), enough_(enough) {
    if (b.vertex_count() == 1) {
      search_from(b.xy()[0], SegmentIndex(a), false);
    } else if (a.vertex_count() == 1) {
      search_from(a.xy()[0], SegmentIndex(b), true);
    } else {
      search_between(SegmentIndex(a), SegmentIndex(b));
    }
  }

  bool found_enough() const { return found_enough_; }

  // The nearest candidate within the limit, and of equals the first, with its rounded distance as its bound.
  std::optional<Candidate> nearest() const {
    std::optional<Candidate> best;
    for (Candidate candidate : candidates_) {
      poll_interrupt();
      if (candidate.low > limit_) continue;
      candidate.low = rounded_distance(candidate.vertex, candidate.segment);
      if (best ? candidate.low < best->low : candidate.low <= limit_) best = candidate;
    }
    return best;
  }

  // Its link, in a search without a limit. That takes no distance if all give the same, as two sides of a corner do.
  std::optional<Segment> nearest_link() const {
    std::optional<Segment> found;
    for (const Candidate& candidate : candidates_) {
      if (candidate.low > limit_) continue;
      const Segment link = candidate.link();
      if (!found) found = link;
      if (link.a != found->a || link.b != found->b) return nearest()->link();
    }
    return found;
  }

 private:
  // Ties can be as many as the pairs of vertices.
  static constexpr std::size_t most_candidates = 4096;

  void keep_only_nearest() {
    const std::optional<Candidate> best = nearest();
    candidates_.resize(0);
    if (best) candidates_.push_back(*best);
  }

  void search_from(const XY& vertex, const SegmentIndex& index, bool vertex_is_first) {
    search_nearest(index, vertex, limit_, [&](const Run& run, const Contenders& contenders) {
      return offer(vertex, run, contenders, vertex_is_first);
    });
  }

  void search_between(const SegmentIndex& in_a, const SegmentIndex& in_b) {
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

  void search_tangled(const OrientedIndex& a, const OrientedIndex& b) {
    a.join(b, limit_, [&](OrientedIndex::Copies in_a, OrientedIndex::Copies in_b) {
      const Segment s = in_a.front();
      const Segment t = in_b.front();
      const auto measure = [&](XY vertex, Segment segment, bool vertex_is_first) {
        const DistanceBounds bounds(vertex, segment);
        if (is_enough(bounds.high)) return true;
        keep({vertex, segment, vertex_is_first, bounds.low});
        return false;
      };
      return stop_if(measure(s.a, t, true) || measure(s.b, t, true) || measure(t.a, s, false) ||
                     measure(t.b, s, false));
    });
  }

  Flow measure(const Run& a, const Box& a_box, const Run& b, const Box& b_box) {
    const bool b_is_point = b.xy.size() == 1;
    return stop_if((!b_is_point && measure(a, b, b_box, true) == Flow::stop) ||
                   ((b_is_point || a.xy.size() > 1) && measure(b, a, a_box, false) == Flow::stop));
  }

  // Passes over repeated vertices.
  Flow measure(const Run& vertices, const Run& segments, const Box& segments_box, bool vertices_are_first) {
    for (Index k = 0; k < vertices.xy.size(); ++k) {
      const XY& vertex = vertices.xy[k];
      if (k > 0 && vertex == vertices.xy[k - 1]) continue;
      if (least_distance(Box::of(vertex), segments_box) > limit_) continue;
      const SetBits near = segments_within(segments, vertex, limit_);
      if (near.mask == 0) continue;
      estimates_ += std::popcount(near.mask);
      const Contenders contenders = contenders_among(near, segments, segments_box, vertex);
      if (offer(vertex, segments, contenders, vertices_are_first) == Flow::stop) return Flow::stop;
    }
    return Flow::proceed;
  }

  // Passes over segments of no length, as the one before holds their vertex.
  Flow offer(const XY& vertex, const Run& run, const Contenders& contenders, bool vertex_is_first) {
    if (is_enough(contenders.high)) return Flow::stop;
    for (const Index n : contenders.segments) {
      if (n == 0 || run.xy[n] != run.xy[n + 1]) keep({vertex, run.segment(n), vertex_is_first, contenders.low});
    }
    return Flow::proceed;
  }

  // Notes that some link is no longer than `high`, and returns whether the search can end with it.
  bool is_enough(double high) {
    limit_ = std::min(limit_, high);
    found_enough_ = high <= enough_;
    return found_enough_;
  }

  void keep(const Candidate& candidate) {
    if (candidate.low > limit_) return;
    while (!candidates_.empty() && candidates_.back().low > limit_) candidates_.pop_back();
    if (candidates_.size() == most_candidates) keep_only_nearest();
    candidates_.push_back(candidate);
  }

  double limit_;
  double enough_;
  bool found_enough_ = false;
  std::int64_t estimates_ = 0;  // Since the gauge last heard.
  SmallVector<Candidate, 8> candidates_;
};

}  // namespace

std::optional<double> distance(const Geometry& a, const Geometry& b) {
  if (are_points(a, b)) return rounded_distance(a.xy()[0], b.xy()[0]);
  if (intersects(a, b)) return 0;
  const std::optional<Candidate> nearest = NearestSearch(a, b).nearest();
  return nearest ? std::optional(nearest->low) : std::nullopt;
}

bool are_within_distance(XY a, XY b, double radius) {
  const double rough = norm(a - b);
  // norm() is off by a few roundings, or by a few of the least subnormal numbers.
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
  if (are_points(a, b) && a.xy()[0] != b.xy()[0]) return Segment{a.xy()[0], b.xy()[0]};
  require_finite(a);
  require_finite(b);
  if (a.box().intersects(b.box())) {
    if (const std::optional<XY> shared = common_point(a, b)) return Segment{*shared, *shared};
  }
  return NearestSearch(a, b).nearest_link();
}

}  // namespace spatial
