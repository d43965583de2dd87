#include "kernel/separation.h"
#include "kernel/xyz.h"
#include "linear_referencing/linear_referencing.h"

namespace spatial {
namespace {

// The first vertex whose M is not above the one before it, or no_index.
Index first_halt(std::span<const double> times) {
  for (Index n = 1; n < times.size(); ++n)
    if (!(times[n - 1] < times[n])) return n;
  return no_index;
}

void require_trajectory(const Geometry& line) {
  require_type(line, Type::line_string, "a trajectory");
  if (!line.has_m()) refuse("a trajectory needs M ordinates, as its times");
  require_finite(line);
  require_finite(line.z(), 'Z');
  require_finite(line.m(), 'M');
  if (const Index halt = first_halt(line.m()); halt != no_index)
    refuse("the M of a trajectory must rise, but is ", line.m()[halt], " at vertex ", halt + 1);
}

// Follows a trajectory forward in time.
class Traveller {
 public:
  explicit Traveller(const Geometry& line) : line_(&line) {}

  Vertex move_to(double time) {
    while (next_ + 1 < line_->vertex_count() && next_turn() <= time) ++next_;
    const Vertex from = line_->vertex(next_ - 1);
    return interpolate(from, line_->vertex(next_), fraction_between(from.m, next_turn(), time));
  }

  double next_turn() const { return line_->m()[next_]; }

 private:
  const Geometry* line_;
  Index next_ = 1;
};

// How far along the way from one point to another the origin is nearest.
double fraction_nearest_origin(XYZ from, XYZ to) {
  const XYZ step = to - from;
  const double length = norm(step);
  if (length == 0) return 0;
  return std::clamp(-dot(from, {step.x / length, step.y / length, step.z / length}) / length, 0.0, 1.0);
}

}  // namespace

bool is_trajectory(const Geometry& geometry) {
  return geometry.type() == Type::line_string && geometry.has_m() && first_halt(geometry.m()) == no_index;
}

std::optional<Approach> closest_approach(const Geometry& a, const Geometry& b) {
  require_trajectory(a);
  require_trajectory(b);
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  double time = std::max(a.m().front(), b.m().front());
  const double end = std::min(a.m().back(), b.m().back());
  if (time > end) return std::nullopt;

  // Gaps are kept at this scale, at which no sum of them overflows.
  constexpr double scale = 0.125;
  Traveller first(a);
  Traveller second(b);
  const auto gap_at = [&](double moment) {
    const XYZ gap = XYZ::of(first.move_to(moment)) * scale - XYZ::of(second.move_to(moment)) * scale;
    return a.has_z() && b.has_z() ? gap : XYZ{gap.x, gap.y, 0};
  };

  // Until either turns, the gap changes evenly.
  XYZ gap = gap_at(time);
  Approach closest{time, norm(gap) / scale};
  while (time < end) {
    poll_interrupt();
    const double later = std::min(first.next_turn(), second.next_turn());
    const XYZ later_gap = gap_at(later);
    const double fraction = fraction_nearest_origin(gap, later_gap);
    const double distance = norm(gap * (1 - fraction) + later_gap * fraction) / scale;
    if (distance < closest.distance) closest = {interpolate(time, later, fraction), distance};
    time = later;
    gap = later_gap;
  }
  return closest;
}

}  // namespace spatial
