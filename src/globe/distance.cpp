#include "globe/globe.h"
#include "globe/shape.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial::globe {
namespace {

// The nearest points found so far of two shapes that do not intersect.
class Link {
 public:
  // Looks no further than `farthest`, and stops at any pair within `near_enough`. Both are angles.
  Link(const ArcIndex& a, const ArcIndex& b, double farthest, double near_enough) : limit_(squared_chord(farthest)) {
    const double enough = near_enough > 0 ? squared_chord(std::min(near_enough, 3.0)) : -1;
    const auto near = [&](const GlobeBox& goal) {
      return [&](const GlobeBox& box) { return squared_gap(box, goal) <= limit_; };
    };
    a.tree().join_cheapest(
        b.tree(), squared_gap, limit_, [&](const ArcIndex::Node& leaf, const ArcIndex::Node& other_leaf) {
          a.for_each_edge(leaf, near(other_leaf.bounds), [&](const Arc& edge, const GlobeBox& box) {
            b.for_each_edge(other_leaf, near(box),
                            [&](const Arc& other, const GlobeBox& /*box*/) { consider(edge, other); });
          });
          return stop_if(ends_ && limit_ <= enough);
        });
  }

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

  static double squared_chord(double angle) { return angle > 3 ? infinity : std::pow(2 * std::sin(angle / 2), 2); }

  // Arcs that do not meet are nearest at an end of one.
  void consider(const Arc& s, const Arc& t) {
    const double reach = std::sqrt(limit_) + norm(s.b.unit - s.a.unit) + norm(t.b.unit - t.a.unit);
    if (norm(s.a.unit - t.a.unit) > reach * (1 + 0x1p-40)) return;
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

  double limit_;  // A squared chord.
  std::optional<std::pair<XYZ, XYZ>> ends_;
  Pair best_;
};

// Most pairs are settled by their latitudes, and most others by the sphere.
bool points_are_within(XY a, XY b, double metres, const Spheroid& spheroid) {
  constexpr double rounding = 0x1p-46;
  if ((std::abs(a.y - b.y) * radians_per_degree - rounding) * spheroid.least_radius() > metres) return false;
  const double chord = norm(unit_vector(a) - unit_vector(b));
  if ((chord - rounding) * spheroid.least_radius() > metres) return false;
  const double most_angle = chord * (1 + chord * chord / 4) + rounding;
  return most_angle * spheroid.greatest_radius() <= metres || spheroid.distance(a, b) <= metres;
}

}  // namespace

std::optional<double> distance(const Geometry& a, const Geometry& b, const Spheroid& spheroid) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  if (is_one_point(a) && is_one_point(b)) return spheroid.distance(a.xy().front(), b.xy().front());
  const ArcIndex first(a);
  const ArcIndex second(b);
  return intersects(first, second) ? 0 : Link(first, second, infinity, 0).length(spheroid);
}

std::optional<Segment> nearest_points(const Geometry& a, const Geometry& b) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  if (const std::optional<XY> shared = common_point(a, b)) return Segment{*shared, *shared};
  return Link(ArcIndex(a), ArcIndex(b), infinity, 0).ends();
}

bool is_within_distance(const Geometry& a, const Geometry& b, double metres, const Spheroid& spheroid) {
  require_not_negative(metres, "the distance");
  if (a.is_empty() || b.is_empty()) return false;
  if (is_one_point(a) && is_one_point(b)) return points_are_within(a.xy().front(), b.xy().front(), metres, spheroid);
  const ArcIndex first(a);
  const ArcIndex second(b);
  if (intersects(first, second)) return true;
  constexpr double rounding = 0x1p-46;
  const Link link(first, second, metres / spheroid.least_radius() + rounding,
                  metres / spheroid.greatest_radius() - rounding);
  const std::optional<double> length = link.length(spheroid);
  return length && *length <= metres;
}

}  // namespace spatial::globe
