#include "relate/directions.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <span>
#include <tuple>
#include <utility>

#include "geometry/builder.h"
#include "geometry/segment_index.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"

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

// A segment of the first lines, and one of the second that runs along it.
struct Overlap {
  PathSegment own;
  PathSegment other;
};

class SharedStretches {
 public:
  SharedStretches(const Geometry& a, const Geometry& b) : a_(a), b_(b) {}

  // Takes all the overlaps of one segment, in the order of the other lines.
  void add(std::span<const Overlap> overlaps) {
    const Segment own = overlaps.front().own;
    const Vector<XY> stops = vertices_on(own);
    Vector<const Overlap*> first_pass(stops.size() - 1);
    for (const Overlap& overlap : overlaps) {
      const auto [low, high] = ends_in_order(overlap.other);
      auto n = static_cast<std::size_t>(std::lower_bound(stops.begin(), stops.end(), low) - stops.begin());
      for (; n < first_pass.size() && stops[n] < high; ++n) {
        poll_interrupt();
        if (first_pass[n] == nullptr) first_pass[n] = &overlap;
      }
    }
    for (std::size_t step = 0; step < first_pass.size(); ++step) {
      poll_interrupt();
      const std::size_t n = rises(own) ? step : first_pass.size() - 1 - step;
      if (first_pass[n] == nullptr || !seen_.emplace(stops[n], stops[n + 1]).second) continue;
      (rises(own) == rises(first_pass[n]->other) ? same_way_ : opposite_ways_)
          .push_back(rises(own) ? Segment{stops[n], stops[n + 1]} : Segment{stops[n + 1], stops[n]});
    }
  }

  Value finish() const {
    Builder builder(a_.geometry().frame().flat());
    builder.begin(Type::collection);
    for (const Vector<Segment>* stretches : {&same_way_, &opposite_ways_}) {
      builder.begin(Type::multi_line_string);
      for (const Segment stretch : *stretches) builder.add_atom(Type::line_string, std::array{stretch.a, stretch.b});
      builder.end();
    }
    builder.end();
    return builder.finish();
  }

 private:
  // In ascending order.
  Vector<XY> vertices_on(Segment segment) const {
    Vector<XY> found;
    for (const SegmentIndex* index : {&a_, &b_}) {
      index->search(Box::of(segment), [&](Segment near) {
        for (const XY end : {near.a, near.b}) {
          if (on_segment(end, segment)) found.push_back(end);
        }
      });
    }
    sort_unique(found);
    return found;
  }

  SegmentIndex a_;
  SegmentIndex b_;
  std::set<std::pair<XY, XY>, std::less<>, ArenaAllocator<std::pair<XY, XY>>> seen_;
  Vector<Segment> same_way_;
  Vector<Segment> opposite_ways_;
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
  SegmentIndex(base).join(SegmentIndex(line), [&](const PathSegment& crossed, const PathSegment& segment) {
    const int way = way_across(crossed, segment);
    if (way == 0) return;
    ++count;
    rightward += way;
    first = std::min(first, std::tuple(segment.vertex, crossed.vertex, way));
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
  Vector<Overlap> overlaps;
  SegmentIndex(a).join(SegmentIndex(b), [&](const PathSegment& own, const PathSegment& other) {
    if (contact(own, other) == Contact::overlap) overlaps.push_back({own, other});
  });
  sort(overlaps, [](const Overlap& p, const Overlap& q) {
    return std::pair(p.own.vertex, p.other.vertex) < std::pair(q.own.vertex, q.other.vertex);
  });
  SharedStretches stretches(a, b);
  for (auto first = overlaps.begin(); first != overlaps.end();) {
    const auto last =
        std::find_if(first, overlaps.end(), [&](const Overlap& o) { return o.own.vertex != first->own.vertex; });
    stretches.add({std::exchange(first, last), last});
  }
  return stretches.finish();
}

}  // namespace spatial
