#include "shape/hatching.h"

#include <algorithm>
#include <utility>

#include "kernel/sort.h"

namespace spatial {
namespace {

// More than the outlines of two roads side by side.
constexpr std::size_t fewest_lines = 5;

// Each way along a path. One with shorter segments is left to smaller discs.
constexpr int most_steps = 16;

}  // namespace

std::optional<Hatching::Interval> Hatching::passage(const PathSegment& segment, const Window& window) const {
  const Path path = segments_.geometry().path(segment.path);
  const std::span<const XY> xy = path.xy();
  const XY a = window.place_of(segment.a);
  const XY b = window.place_of(segment.b);
  if ((a.x < 0) == (b.x < 0)) return std::nullopt;
  const auto offset_at = [](XY from, XY to, double x) {
    return from.y + (to.y - from.y) * ((x - from.x) / (to.x - from.x));
  };
  Interval offsets{infinity, -infinity};
  const auto add = [&](double offset) { offsets = {std::min(offsets.low, offset), std::max(offsets.high, offset)}; };
  const auto last = static_cast<Index>(xy.size() - 1);
  const auto gets_out = [&](XY from, Index vertex, bool is_forward) {
    XY to = window.place_of(xy[vertex]);
    const double way = to.x > from.x ? 1 : -1;
    for (int steps = 0; to.x * way < window.reach; ++steps) {
      add(to.y);
      const bool is_at_end = vertex == (is_forward ? last : 0);
      if (steps == most_steps || (is_at_end && !path.is_closed())) return false;
      if (is_at_end) vertex = last - vertex;
      vertex = is_forward ? vertex + 1 : vertex - 1;
      from = std::exchange(to, window.place_of(xy[vertex]));
    }
    add(offset_at(from, to, way * window.reach));
    return true;
  };
  const Index start = segment.vertex - path.begin_vertex();
  return gets_out(a, start + 1, true) && gets_out(b, start, false) ? std::optional(offsets) : std::nullopt;
}

bool Hatching::leaves_no_room(XY middle, double reach, XY direction, double radius) {
  const Window window{middle, OrientedBox::axis_along(direction), reach};
  const XY across = perpendicular(window.axis) * (reach + radius);
  covered_.clear();
  segments_.near({middle - across, middle + across}, 0, [&](const PathSegment& segment) {
    poll_interrupt();
    const std::optional<Interval> offsets = passage(segment, window);
    if (!offsets) return;
    const Interval near{offsets->high - radius, offsets->low + radius};
    if (near.low <= near.high && near.low <= reach && near.high >= -reach) covered_.push_back(near);
  });
  was_met_ |= covered_.size() >= fewest_lines;
  if (!was_met_) return false;
  sort(covered_, [](Interval a, Interval b) { return a.low < b.low; });
  double covered_to = -reach;
  for (const Interval near : covered_) {
    if (near.low <= covered_to) covered_to = std::max(covered_to, near.high);
  }
  return covered_to >= reach;
}

}  // namespace spatial
