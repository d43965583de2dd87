// The farthest pair is a corner of the sum of one hull and the other turned half round, so one lap of both finds it.
#include "distance/distance.h"
#include "kernel/hull.h"
#include "kernel/interrupt.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"

namespace spatial {
namespace {

// Goes counter-clockwise round a convex hull, in ascending order of heading.
class Lap {
 public:
  Lap(std::span<const XY> points, bool turned) : turned_(turned) {
    const Vector<Index> corners = hull_corners(points);
    for (std::size_t n = corners.size(); n > 0; --n) {
      sides_.push_back({points[corners[n % corners.size()]], points[corners[n - 1]]});
    }
    const auto comes_first = [&](Segment u, Segment v) { return compare_directions(heading(u), heading(v)) < 0; };
    std::rotate(sides_.begin(), std::min_element(sides_.begin(), sides_.end(), comes_first), sides_.end());
  }

  XY corner() const { return side().a; }
  Segment heading() const { return heading(side()); }
  bool is_over() const { return steps_ == sides_.size() || sides_.size() == 1; }
  void advance() { ++steps_; }

 private:
  Segment side() const { return sides_[steps_ % sides_.size()]; }
  Segment heading(Segment side) const { return turned_ ? Segment{side.b, side.a} : side; }

  bool turned_;
  Vector<Segment> sides_;
  std::size_t steps_ = 0;
};

}  // namespace

std::optional<Segment> longest_link(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  Lap round_a(a.xy(), false);
  Lap round_b(b.xy(), true);
  Segment link{round_a.corner(), round_b.corner()};
  double longest = rounded_distance(link.a, link.b);
  while (!round_a.is_over() || !round_b.is_over()) {
    poll_interrupt();
    const bool a_is_next =
        round_b.is_over() || (!round_a.is_over() && compare_directions(round_a.heading(), round_b.heading()) < 0);
    (a_is_next ? round_a : round_b).advance();
    if (const double length = rounded_distance(round_a.corner(), round_b.corner()); length > longest) {
      link = {round_a.corner(), round_b.corner()};
      longest = length;
    }
  }
  return link;
}

std::optional<double> greatest_distance(const Geometry& a, const Geometry& b) {
  const std::optional<Segment> link = longest_link(a, b);
  return link ? std::optional(rounded_distance(link->a, link->b)) : std::nullopt;
}

bool is_fully_within_distance(const Geometry& a, const Geometry& b, double radius) {
  require_not_negative(radius, "the distance");
  const std::optional<double> greatest = greatest_distance(a, b);
  return greatest && *greatest <= radius;
}

}  // namespace spatial
