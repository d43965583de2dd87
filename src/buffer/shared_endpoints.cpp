#include "buffer/shared_endpoints.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

#include "buffer/thinness.h"
#include "kernel/equal_points.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// A segment takes part if it is this many widths long. A cap that must stay is drawn on a stub of that length.
constexpr double least_length = 2;
// Fewer lines at a point cross too little to be worth shortening.
constexpr Index least_degree = 16;
// The share of what two bounds cover that is relied on, so that rounding can open no crack.
constexpr double safe_share = 0.9;
// A line within this angle of a bound stays whole or goes whole. Rounding a new start would make their sides cross.
constexpr double least_angle = 0x1p-30;

// One end of a segment, and the way that the segment leaves it.
struct End {
  Index line = 0;
  bool is_start = true;
  Index node = 0;  // The same for all ends at one point.
  XY direction;
  double length = 0;
  double angle = 0;
  double covered = 0;        // Out to this radius, others cover the segment's buffer.
  bool is_on_bound = false;  // Whether it is within least_angle of one of those.
};

Cap& cap_at(StrokedLine& line, const End& end) { return end.is_start ? line.stroke.start : line.stroke.end; }

// The two ends of a segment follow each other.
Vector<End> ends_of_long_segments(std::span<const StrokedLine> lines, double width) {
  Vector<End> ends;
  Vector<XY> points;
  for (Index n = 0; n < lines.size(); ++n) {
    poll_interrupt();
    const Chain& line = lines[n].line;
    const double length = norm(line[1] - line[0]);
    if (line.size() != 2 || length < least_length * width) continue;
    const XY direction = direction_of({line[0], line[1]});
    ends.insert(ends.end(), {End{n, true, 0, direction, length}, End{n, false, 0, direction * -1, length}});
    points.insert(points.end(), line.begin(), line.end());
  }
  match_equal_points<XY>(points, [&](Index n, Index first) { ends[n].node = first; });
  return ends;
}

// As one of four bits, or none for a direction near an axis. That keeps every gap well under half a turn.
std::uint8_t quadrant_of(XY direction) {
  constexpr double least_sine = 1.0 / 64;
  if (std::abs(direction.x) < least_sine || std::abs(direction.y) < least_sine) return 0;
  return static_cast<std::uint8_t>(1U << ((direction.x > 0 ? 1U : 0U) + (direction.y > 0 ? 2U : 0U)));
}

// The first cap at each point stays round, so that rounding can open no pinhole between the flat ends.
void flatten_hidden_caps(std::span<const End> ends, std::span<StrokedLine> lines) {
  constexpr std::uint8_t all_quadrants = 0b1111;
  Vector<std::uint8_t> quadrants(ends.size());
  for (const End& end : ends) quadrants[end.node] |= quadrant_of(end.direction);
  for (Index n = 0; n < ends.size(); ++n) {
    Cap& cap = cap_at(lines[ends[n].line], ends[n]);
    if (cap == Cap::round && ends[n].node != n && quadrants[ends[n].node] == all_quadrants) cap = Cap::flat;
  }
}

// Each segment's end at the busier point, by point and angle. With both, two lines could each count on the other.
Vector<End> busy_ends(std::span<const End> ends) {
  Vector<Index> degrees(ends.size());
  for (const End& end : ends) ++degrees[end.node];
  Vector<End> busy;
  for (Index n = 0; n < ends.size(); n += 2) {
    poll_interrupt();
    End end = degrees[ends[n].node] >= degrees[ends[n + 1].node] ? ends[n] : ends[n + 1];
    if (degrees[end.node] < least_degree) continue;
    end.angle = std::atan2(end.direction.y, end.direction.x);
    busy.push_back(end);
  }
  sort(busy, [](const End& a, const End& b) { return std::pair(a.node, a.angle) < std::pair(b.node, b.angle); });
  return busy;
}

// Sets `covered` between the first and last of `fan`, where earlier bounds cover all out to the radius `covered`.
void measure_cover(std::span<End> fan, double covered, double width) {
  poll_interrupt();
  if (fan.size() < 3) return;
  const End& first = fan.front();
  const End& last = fan.back();
  if (const double angle = last.angle - first.angle; angle < std::numbers::pi / 2) {
    const double parting = width / std::sin(std::max(angle, least_angle) / 2);
    covered = std::max(covered, std::min({safe_share * parting, first.length, last.length}));
  }
  // A long bound covers most, and one from the middle half keeps the recursion shallow.
  const std::size_t margin = std::max<std::size_t>(fan.size() / 4, 1);
  const auto bound = std::ranges::max_element(fan.subspan(margin, fan.size() - 2 * margin), {}, &End::length);
  bound->covered = covered;
  bound->is_on_bound = std::min(bound->angle - first.angle, last.angle - bound->angle) < least_angle;
  const auto split = static_cast<std::size_t>(bound - fan.begin());
  measure_cover(fan.first(split + 1), covered, width);
  measure_cover(fan.subspan(split), covered, width);
}

// Moves a line to `fan`, or leaves it empty if it is wholly hidden. One that only just shows, or runs along a bound,
// may overlap any number of its like, and stays among `lines`.
void shorten(const End& end, const Stroke& stroke, Vector<StrokedLine>& lines, Vector<StrokedLine>& fan) {
  const double width = stroke.width();
  StrokedLine& line = lines[end.line];
  if (width <= rounding_slack(Box::of(line.line), width)) return;
  // No corner of a cap is as much as two widths farther out than its end.
  const bool is_hidden = end.length + 2 * width <= end.covered;
  if (end.is_on_bound && !is_hidden) return;

  const double start = std::min(end.covered, end.length) - width;
  if (start <= 2 * least_length * width && !is_hidden) {
    if (end.covered >= end.length) return;
    cap_at(line, end) = stroke.start;  // Flat ones would all cross within ulps of the point, which slows the noder.
    return fan.push_back(std::exchange(line, {}));
  }
  XY& vertex = end.is_start ? line.line.front() : line.line.back();
  const XY node = std::exchange(vertex, vertex + end.direction * start);
  const Cap cap = std::exchange(cap_at(line, end), Cap::flat);
  if (is_hidden) line.line.clear();
  if (end.covered < end.length) fan.push_back(std::exchange(line, {}));
  if (cap != Cap::flat)
    lines.push_back({{node, node + end.direction * (least_length * width)}, {width, width, cap, Cap::flat}});
}

}  // namespace

ShortenedLines without_hidden_ends(Vector<Chain> lines, const Stroke& stroke) {
  ShortenedLines result;
  result.others.reserve(lines.size());
  for (Chain& line : lines) result.others.push_back({std::move(line), stroke});
  if (!takes_buffer_shortcuts || stroke.is_one_sided()) return result;

  const Vector<End> ends = ends_of_long_segments(result.others, stroke.width());
  flatten_hidden_caps(ends, result.others);
  Vector<End> busy = busy_ends(ends);
  for (auto next = busy.begin(); next != busy.end();) {
    const auto last = std::find_if(next, busy.end(), [&](const End& end) { return end.node != next->node; });
    measure_cover({next, last}, 0, stroke.width());
    Vector<StrokedLine> fan;
    for (; next != last; ++next) {
      poll_interrupt();
      shorten(*next, stroke, result.others, fan);
    }
    if (!fan.empty()) result.fans.push_back(std::move(fan));
  }
  std::erase_if(result.others, [](const StrokedLine& each) { return each.line.empty(); });
  return result;
}

}  // namespace spatial
