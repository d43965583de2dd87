// One search of the points' tree serves a whole run of segments. If the runs' boxes hold too many points, as those of
// long slanting segments do, an OrientedIndex of the points takes over.
#include "arrangement/near_points.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "arrangement/strand_index.h"
#include "geometry/oriented_index.h"
#include "geometry/tangle.h"
#include "kernel/box_index.h"

namespace spatial {
namespace {

// Whether the point is surely farther than `reach` from the segment's line. The first term of the bound is twice the
// error of the products, and the last is for underflow. Overflow makes it false.
bool is_clear_of(Segment segment, XY point, double reach) {
  const XY along = segment.b - segment.a;
  const double left = along.x * (point.y - segment.a.y);
  const double right = along.y * (point.x - segment.a.x);
  return std::abs(left - right) >
         (std::abs(left) + std::abs(right)) * 0x1p-50 + 2 * reach * magnitude(along) + 0x1p-1020;
}

BoxIndex upright_index_of(std::span<const XY> points) {
  Vector<Box> boxes(points.size());
  std::ranges::transform(points, boxes.begin(), [](XY p) { return Box::of(p); });
  return BoxIndex(boxes);
}

OrientedIndex oriented_index_of(std::span<const XY> points) {
  Vector<PathSegment> dots(points.size());
  for (Index n = 0; n < points.size(); ++n) dots[n] = {{points[n], points[n]}, n, n};
  return OrientedIndex(dots);
}

}  // namespace

void for_each_point_near(const Strands& strands, std::span<const XY> points,
                         const std::function<double(Segment)>& reach_of,
                         const std::function<void(Index, Index)>& visit) {
  const BoxIndex upright = upright_index_of(points);
  std::optional<OrientedIndex> oriented;
  TangleGauge gauge(strands.size(), Box::of(strands.xy));

  const auto search_run = [&](const Run& run) {
    const Box box = Box::of(run.xy);
    const double reach = reach_of({box.low, box.high});
    const auto offer = [&](Index n, Index k) {
      const Segment segment = run.segment(n);
      if (points[k] != segment.a && points[k] != segment.b && !is_clear_of(segment, points[k], reach))
        visit(run.first_vertex + n, k);
    };
    if (gauge.is_tangled()) {
      if (!oriented) oriented.emplace(oriented_index_of(points));
      for (Index n = 0; n < run.segment_count(); ++n) {
        oriented->search(run.segment(n), reach, [&](OrientedIndex::Copies copies) {
          for (const PathSegment& dot : copies) offer(n, dot.vertex);
          return Flow::proceed;
        });
      }
      return;
    }
    std::int64_t work = 0;
    upright.search(box.reach(reach), [&](Index k) {
      ++work;
      for (const Index n : run.segments_near(Box::of(points[k]).reach(reach))) {
        ++work;
        offer(n, k);
      }
    });
    gauge.waste(std::max<std::int64_t>(work - run.segment_count() * TangleGauge::search_cost(), 0));
  };

  strands.for_each_strand([&](Index first, Index last) {
    for (; first < last; first += StrandIndex::longest_run) {
      poll_interrupt();
      search_run(
          {std::span(strands.xy).subspan(first, std::min(StrandIndex::longest_run, last - first) + 1), 0, first});
    }
  });
}

}  // namespace spatial
