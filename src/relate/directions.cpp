// How two lines run with respect to each other. Both answers rest on exact signs alone.
#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <set>
#include <span>
#include <tuple>
#include <utility>

#include "geometry/builder.h"
#include "geometry/segment_search.h"
#include "kernel/equal_points.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "kernel/sort.h"
#include "relate/direction_index.h"
#include "relate/relate.h"

namespace spatial {
namespace {

// -1 if `segment` crosses `base` to its left, +1 if to its right, else 0.
int way_across(Segment base, Segment segment) {
  const int arrival = orient(base.a, base.b, segment.b);
  if (arrival == 0 || orient(base.a, base.b, segment.a) == arrival) return 0;
  const int far_end = orient(segment.a, segment.b, base.b);
  return far_end == 0 || orient(segment.a, segment.b, base.a) == far_end ? 0 : -arrival;
}

// The points of one straight line are in order as pairs of numbers, one way or the other.
bool rises(Segment segment) { return segment.a < segment.b; }
std::pair<XY, XY> ends_in_order(Segment segment) { return std::minmax(segment.a, segment.b); }

// Calls visit(segment) for each segment in order, but for those of no length.
template <class Visitor>
void for_each_segment(const Geometry& lines, Visitor&& visit) {
  const std::span<const XY> xy = lines.xy();
  for (Index path = 0; path < lines.path_count(); ++path) {
    const Path line = lines.path(path);
    for (Index n = line.begin_vertex(); n + 1 < line.end_vertex(); ++n) {
      poll_interrupt();
      if (xy[n] != xy[n + 1]) visit(PathSegment{{xy[n], xy[n + 1]}, path, n});
    }
  }
}

// The Z and M that a segment has at a point of it.
Vertex place_on(const Geometry& lines, Index segment, XY point) {
  const Vertex from = lines.vertex(segment);
  const Vertex to = lines.vertex(segment + 1);
  return interpolate(from, to, nearest_fraction(point, {from.xy, to.xy}));
}

class SharedSegments {
 public:
  SharedSegments(const Geometry& a, const Geometry& b)
      : a_(a), b_(b), frame_(a.frame().with_ordinates(a.has_z() || b.has_z(), a.has_m() || b.has_m())) {}

  // Takes the segments of the first lines, in order.
  void add(const PathSegment& own) {
    if (seen_segments_.contains(ends_in_order(own))) return;
    Vector<PathSegment> overlaps = overlaps_of(own);
    if (overlaps.empty()) return;
    // One that is drawn again adds nothing, which is worth knowing only if it was much work.
    if (overlaps.size() > 1) seen_segments_.insert(ends_in_order(own));
    const Vector<XY> stops = vertices_on(own);
    const Vector<Index> passes = first_passes(stops, overlaps);
    for (std::size_t step = 0; step < passes.size(); ++step) {
      poll_interrupt();
      const std::size_t n = rises(own) ? step : passes.size() - 1 - step;
      if (passes[n] == no_index || !seen_stretches_.emplace(stops[n], stops[n + 1]).second) continue;
      const std::span<const XY> other = b_.geometry().xy().subspan(passes[n], 2);
      const auto end = [&](bool is_high) { return vertex_at(stops[is_high ? n + 1 : n], own.vertex, passes[n]); };
      (rises(own) == rises({other[0], other[1]}) ? same_way_ : opposite_ways_)
          .push_back({end(!rises(own)), end(rises(own))});
    }
  }

  Value finish() const {
    Builder builder(frame_);
    builder.begin(Type::collection);
    for (const Vector<SharedSegment>* stretches : {&same_way_, &opposite_ways_}) {
      builder.begin(Type::multi_line_string);
      for (const SharedSegment& stretch : *stretches) builder.add_atom(Type::line_string, stretch);
      builder.end();
    }
    builder.end();
    return builder.finish();
  }

 private:
  using SharedSegment = std::array<Vertex, 2>;
  using EndsSet = std::set<std::pair<XY, XY>, std::less<>, ArenaAllocator<std::pair<XY, XY>>>;

  // Searches by place serve until they have met this many segments for each vertex, which is about what it costs to
  // sort the segments by direction, or to index the vertices alone. That is the case where lines keep crossing.
  static constexpr std::size_t visits_per_vertex = 16;
  // More than these are better told apart by place, as on a street grid.
  static constexpr std::size_t few_parallels = 64;

  bool is_crowded() const {
    return visits_ > visits_per_vertex * (std::size_t{a_.geometry().vertex_count()} + b_.geometry().vertex_count());
  }

  // The segments of the second lines that share a stretch with it.
  Vector<PathSegment> overlaps_of(Segment segment) {
    Vector<PathSegment> overlaps;
    const auto offer = [&](const PathSegment& other) {
      ++visits_;
      if (contact(segment, other) == Contact::overlap) overlaps.push_back(other);
    };
    if (is_crowded()) {
      if (!directions_) directions_.emplace(b_.geometry());
      if (const auto parallels = directions_->parallel_to(segment); parallels.size() <= few_parallels) {
        for (const DirectionIndex::Entry& entry : parallels) offer(entry.segment);
        return overlaps;
      }
    }
    b_.near(segment, 0, offer);
    return overlaps;
  }

  SegmentSearch& all_vertices() {
    if (vertex_search_) return *vertex_search_;
    Vector<XY> points(a_.geometry().xy().begin(), a_.geometry().xy().end());
    points.insert(points.end(), b_.geometry().xy().begin(), b_.geometry().xy().end());
    return vertex_search_.emplace(vertices_.emplace(make_multi_point({}, DistinctPoints(points).points)));
  }

  // In ascending order.
  Vector<XY> vertices_on(Segment segment) {
    Vector<XY> found;
    const auto offer = [&](XY vertex) {
      if (on_segment(vertex, segment)) found.push_back(vertex);
    };
    const auto offer_ends = [&](Segment near) {
      ++visits_;
      offer(near.a);
      offer(near.b);
    };
    if (is_crowded()) {
      all_vertices().near(segment, 0, [&](Segment point) { offer(point.a); });
    } else {
      a_.near(segment, 0, offer_ends);
      b_.near(segment, 0, offer_ends);
    }
    sort_unique(found);
    return found;
  }

  // From each stop to the next, the first segment that runs there, or no_index. It sweeps along their common line.
  static Vector<Index> first_passes(std::span<const XY> stops, Vector<PathSegment>& overlaps) {
    sort(overlaps, [](const Segment& s, const Segment& t) { return std::min(s.a, s.b) < std::min(t.a, t.b); });
    using Begun = std::pair<Index, const PathSegment*>;
    std::priority_queue<Begun, Vector<Begun>, std::greater<>> begun;
    auto next = overlaps.begin();
    Vector<Index> passes;
    for (const XY stop : stops.first(stops.size() - 1)) {
      poll_interrupt();
      for (; next != overlaps.end() && !(stop < ends_in_order(*next).first); ++next)
        begun.emplace(next->vertex, &*next);
      while (!begun.empty() && !(stop < ends_in_order(*begun.top().second).second)) begun.pop();
      passes.push_back(begun.empty() ? no_index : begun.top().first);
    }
    return passes;
  }

  Vertex vertex_at(XY point, Index own, Index other) const {
    if (frame_ == frame_.flat()) return {point};
    const Vertex first = place_on(a_.geometry(), own, point);
    const Vertex second = place_on(b_.geometry(), other, point);
    return {point, a_.geometry().has_z() ? first.z : second.z, a_.geometry().has_m() ? first.m : second.m};
  }

  SegmentSearch a_;
  SegmentSearch b_;
  std::size_t visits_ = 0;
  std::optional<DirectionIndex> directions_;  // Of the second lines.
  std::optional<Value> vertices_;             // Of both, each once.
  std::optional<SegmentSearch> vertex_search_;
  Frame frame_;
  EndsSet seen_segments_;
  EndsSet seen_stretches_;
  Vector<SharedSegment> same_way_;
  Vector<SharedSegment> opposite_ways_;
};

}  // namespace

int crossing_direction(const Geometry& base, const Geometry& line) {
  require_type(base, Type::line_string, "the first line");
  require_type(line, Type::line_string, "the second line");
  require_finite(base);
  require_finite(line);
  std::int64_t count = 0;
  std::int64_t rightward = 0;
  std::tuple first(no_index, no_index, 0);  // Its segments in `line` and in `base`, and its way.
  SegmentSearch search(base);
  for_each_segment(line, [&](const PathSegment& segment) {
    search.near(segment, 0, [&](const PathSegment& crossed) {
      const int way = way_across(crossed, segment);
      if (way == 0) return;
      ++count;
      rightward += way;
      first = std::min(first, std::tuple(segment.vertex, crossed.vertex, way));
    });
  });
  if (count <= 1) return static_cast<int>(rightward);
  if (rightward != 0) return rightward > 0 ? 2 : -2;
  return 3 * std::get<2>(first);
}

Value shared_paths(const Geometry& a, const Geometry& b) {
  for (const Geometry* lines : {&a, &b}) {
    require_finite(*lines);
    if (lines->has_points() || lines->has_areas()) refuse("only lines share paths, not a ", type_name(lines->type()));
  }
  SharedSegments stretches(a, b);
  for_each_segment(a, [&](const PathSegment& own) { stretches.add(own); });
  return stretches.finish();
}

}  // namespace spatial
