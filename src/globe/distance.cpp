#include <algorithm>
#include <array>

#include "globe/box_distance.h"
#include "globe/degree_box.h"
#include "globe/globe.h"
#include "globe/rough_chords.h"
#include "globe/shape.h"
#include "relate/relate.h"

namespace spatial::globe {
namespace {

// Far more than rounding can move a unit vector.
constexpr double rounding = 0x1p-46;

// Towards a half turn the chord stops growing, so larger angles than this set no limit.
constexpr double widest_limit = 3;

constexpr std::size_t longest_run = std::max(format::segments_per_leaf + 1, format::max_unindexed_vertices);

// The nearest points of two shapes that do not intersect, by branch and bound over their trees: a box or an edge is
// passed over once it lies further away than the best pair so far.
class Link {
 public:
  // Each looks no further than `farthest`, and stops at any pair within `near_enough`. Both are angles.
  Link(const ArcIndex& a, const ArcIndex& b, double farthest, double near_enough) : Link(farthest, near_enough) {
    const auto near = [&](const GlobeBox& goal) {
      return [&](const GlobeBox& box) { return squared_gap(box, goal) <= limit_; };
    };
    a.tree().join_cheapest(
        b.tree(), squared_gap, limit_, [&](const ArcIndex::Node& leaf, const ArcIndex::Node& other_leaf) {
          a.for_each_edge(leaf, near(other_leaf.bounds), [&](const Arc& edge, const GlobeBox& box) {
            b.for_each_edge(other_leaf, near(box),
                            [&](const Arc& other, const GlobeBox& /*box*/) { consider(edge, other); });
          });
          return stop_if(is_near_enough());
        });
  }

  // Takes the sines and cosines only of the edges that come near. The point may lie on one, which is near enough.
  Link(const ArcIndex& shape, const Position& point, double farthest, double near_enough)
      : Link(farthest, near_enough) {
    const DegreeWindow window(point, farthest);
    Arc edge{point, point};
    search_runs(shape, point, [&](const Run& run) {
      for (Index n = 0; n < run.segment_count() && !is_near_enough(); ++n) {
        if (!window.may_meet(run.segment(n))) continue;
        move_to(edge, run.segment(n));
        is_touching_ = on_segment(point, edge);
        consider(edge, {point, point});
      }
      return stop_if(is_near_enough());
    });
  }

  // With no limit. Takes the sines and cosines only of the edges that may beat the nearest vertex of their run.
  Link(const ArcIndex& shape, const Position& point) : Link(infinity, 0) {
    const RoughChords chords(point);
    Arc edge{point, point};
    search_runs(shape, point, [&](const Run& run) {
      std::array<double, longest_run + 1> rough;
      double least = infinity;
      for (std::size_t n = 0; n < run.xy.size(); ++n) least = std::min(least, rough[n] = chords.to(run.xy[n]));
      rough[run.xy.size()] = least;  // For a point's one edge.
      const double bound = RoughChords::upper_bound(least);
      for (Index n = 0; n < run.segment_count(); ++n) {
        const Segment ends = run.segment(n);
        if (RoughChords::lower_bound(std::min(rough[n], rough[n + 1]), ends) > std::min(bound, limit_)) continue;
        move_to(edge, ends);
        consider(edge, {point, point});
      }
      return Flow::proceed;
    });
  }

  bool is_near_enough() const { return is_touching_ || (ends_ && limit_ <= enough_); }

  // Never 0, since the shapes are apart.
  std::optional<double> length(const Spheroid& spheroid) const {
    if (!ends_) return std::nullopt;
    const auto [from, to] = std::minmax({degrees_of(ends_->first), degrees_of(ends_->second)});
    return std::max(spheroid.distance(from, to), std::numeric_limits<double>::min());
  }

  // On the first shape and on the second. There must be a pair.
  Segment ends() const { return {degrees_on(best_.s, best_.on_s), degrees_on(best_.t, best_.on_t)}; }

 private:
  struct Pair {
    Arc s;
    Arc t;
    XYZ on_s;
    XYZ on_t;
  };

  Link(double farthest, double near_enough)
      : limit_(squared_chord(farthest)),
        enough_(near_enough > 0 ? squared_chord(std::min(near_enough, widest_limit)) : -1) {}

  static double squared_chord(double angle) {
    return angle > widest_limit ? infinity : std::pow(2 * std::sin(angle / 2), 2);
  }

  // Calls visit(run) for the runs within the limit, nearest leaves first.
  void search_runs(const ArcIndex& shape, const Position& point, const auto& visit) {
    const GlobeBox goal = box_around(point.unit);
    shape.tree().search_cheapest([&](const GlobeBox& box) { return squared_gap(box, goal); }, limit_,
                                 [&](const ArcIndex::Node& leaf) { return shape.for_each_run(leaf, visit); });
  }

  // Keeps the end that the next edge starts from.
  static void move_to(Arc& edge, Segment ends) {
    edge = {ends.a == edge.b.degrees ? edge.b : Position::of(ends.a), Position::of(ends.b)};
    require_course(edge);
  }

  // Arcs that do not meet are nearest at an end of one.
  void consider(const Arc& s, const Arc& t) {
    const double reach = std::sqrt(limit_) + norm(s.b.unit - s.a.unit) + norm(t.b.unit - t.a.unit);
    constexpr double margin = 1 + 0x1p-40;  // Far more than the rounding of that sum.
    if (norm(s.a.unit - t.a.unit) > reach * margin) return;
    const auto offer = [&](XYZ on_s, XYZ on_t) {
      if (improves(on_s, on_t)) best_ = {s, t, on_s, on_t};
    };
    offer(s.a.unit, t.nearest_to(s.a.unit));
    offer(s.nearest_to(t.a.unit), t.a.unit);
    if (!s.is_point()) offer(s.b.unit, t.nearest_to(s.b.unit));
    if (!t.is_point()) offer(s.nearest_to(t.b.unit), t.b.unit);
  }

  // A tie goes to the least pair, so that the answer owes nothing to the order of the search.
  bool improves(XYZ p, XYZ q) {
    const double squared = dot(p - q, p - q);
    const std::pair<XYZ, XYZ> ends = std::minmax(p, q);
    if (squared > limit_ || (squared == limit_ && ends_ && *ends_ < ends)) return false;
    limit_ = squared;
    ends_ = ends;
    return true;
  }

  double limit_;  // These two are squared chords.
  double enough_;
  bool is_touching_ = false;
  std::optional<std::pair<XYZ, XYZ>> ends_;
  Pair best_;
};

// For points whose chord on the unit sphere is between these lengths.
std::optional<bool> chords_settle(double shortest, double longest, double metres, const Spheroid& spheroid) {
  if ((shortest - rounding) * spheroid.least_radius() > metres) return false;
  const double most_angle = longest * (1 + longest * longest / 4) + rounding;
  return most_angle * spheroid.greatest_radius() <= metres ? std::optional(true) : std::nullopt;
}

bool are_apart(XY a, XY b) { return std::abs(a.y - b.y) > degree_rounding || Position::of(a) != Position::of(b); }

// Most pairs are settled by their latitudes, and most others by the sphere.
bool points_are_within(XY a, XY b, double metres, const Spheroid& spheroid) {
  if ((std::abs(a.y - b.y) * radians_per_degree - rounding) * spheroid.least_radius() > metres) return false;
  const double chord = norm(unit_vector(a) - unit_vector(b));
  const std::optional<bool> answer = chords_settle(chord, chord, metres, spheroid);
  return answer ? *answer : spheroid.distance(a, b) <= metres;
}

}  // namespace

std::optional<double> distance(const Geometry& a, const Geometry& b, const Spheroid& spheroid) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  if (is_one_point(a) && is_one_point(b)) return spheroid.distance(a.xy().front(), b.xy().front());
  if (is_one_point(a)) return distance(b, a, spheroid);
  const ArcIndex first(a);
  if (is_one_point(b)) {
    const Position point = Position::of(b.xy().front());
    return first.may_hold(point.unit) && intersects(a, b) ? 0 : Link(first, point).length(spheroid);
  }
  const ArcIndex second(b);
  return intersects(first, second) ? 0 : Link(first, second, infinity, 0).length(spheroid);
}

std::optional<double> distance_of_planar(const Geometry& a, const Geometry& b, const Spheroid& spheroid) {
  if (is_one_point(a) && is_one_point(b)) {
    return spheroid.distance(checked_position(a.xy().front()), checked_position(b.xy().front()));
  }
  return distance(to_geodetic(a, wgs84_srid), to_geodetic(b, wgs84_srid), spheroid);
}

std::optional<Segment> nearest_points(const Geometry& a, const Geometry& b) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  if (is_one_point(a) && is_one_point(b) && are_apart(a.xy().front(), b.xy().front()))
    return Segment{a.xy().front(), b.xy().front()};
  if (const std::optional<XY> shared = common_point(a, b)) return Segment{*shared, *shared};
  return Link(ArcIndex(a), ArcIndex(b), infinity, 0).ends();
}

bool is_within_distance(const Geometry& a, const Geometry& b, double metres, const Spheroid& spheroid) {
  require_not_negative(metres, "the distance");
  if (a.is_empty() || b.is_empty()) return false;
  if (is_one_point(a) && is_one_point(b)) return points_are_within(a.xy().front(), b.xy().front(), metres, spheroid);
  if (is_one_point(a)) return is_within_distance(b, a, metres, spheroid);

  const double farthest = metres / spheroid.least_radius() + rounding;
  const double near_enough = metres / spheroid.greatest_radius() - rounding;
  const auto is_short_enough = [&](const Link& link) {
    if (link.is_near_enough()) return true;
    const std::optional<double> length = link.length(spheroid);
    return length && *length <= metres;
  };
  const ArcIndex first(a);
  if (is_one_point(b)) {
    const Position point = Position::of(b.xy().front());
    return (a.has_areas() && intersects(a, b)) || is_short_enough(Link(first, point, farthest, near_enough));
  }
  const ArcIndex second(b);
  return intersects(first, second) || is_short_enough(Link(first, second, farthest, near_enough));
}

std::optional<bool> boxes_settle_distance(const GlobeBox& a, const GlobeBox& b, double metres,
                                          const Spheroid& spheroid) {
  require_not_negative(metres, "the distance");
  double squared_span = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double span = std::max(double{a.high[axis]} - b.low[axis], double{b.high[axis]} - a.low[axis]);
    squared_span += span * span;
  }
  return chords_settle(std::sqrt(squared_gap(a, b)), std::sqrt(squared_span), metres, spheroid);
}

}  // namespace spatial::globe
