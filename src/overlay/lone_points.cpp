#include "overlay/lone_points.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "geometry/path_ends.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial {
namespace {

bool is_lone(const Path& path, const Precision& precision) {
  const XY first = precision.round(path.xy().front());
  return std::all_of(path.xy().begin(), path.xy().end(), [&](XY p) {
    poll_interrupt();
    return precision.round(p) == first;
  });
}

struct LonePoint {
  XY xy;
  const Geometry* input;
  Index vertex;

  friend bool operator<(const LonePoint& a, const LonePoint& b) {
    return a.xy != b.xy ? a.xy < b.xy : std::pair(a.input, a.vertex) < std::pair(b.input, b.vertex);
  }
};

// Whether a line or some area reaches a point that lies on a ring.
bool has_line_or_area_at(const Geometry& geometry, XY point) {
  Star star;
  star.observe(SegmentIndex(geometry), point);
  while (star.next_ray() != nullptr) {
    const Star::Spoke spoke = star.pass_rays();
    if (spoke.has_line || spoke.area_after) return true;
  }
  return false;
}

// One operand, as the precision leaves it. It is asked about its points in ascending order.
class Side {
 public:
  Side(const Combination& combination, std::span<const Geometry> inputs, const Box& window)
      : combination_(combination), inputs_(inputs) {
    for (const Geometry& input : inputs) add_points(input, window);
    sort(points_);
  }

  std::optional<XY> next_point() const {
    return next_ < points_.size() ? std::optional(points_[next_].xy) : std::nullopt;
  }

  // These two say whether the operand is there, and if so offer its Z and M.
  bool take_points_at(Sample& sample) {
    const std::size_t first = next_;
    for (; next_point() == sample.vertex().xy; ++next_) {
      poll_interrupt();
      sample.offer(*points_[next_].input, points_[next_].vertex, true);
    }
    return next_ != first;
  }

  bool extends_over(Sample& sample) {
    // A point belongs to a union whatever else is there.
    if (combination_.operation == SetOperation::union_ || inputs_.front().dimension() < 1) return false;
    const Geometry& geometry = rounded();
    const XY point = sample.vertex().xy;
    if (!holds(geometry, point)) return false;
    if (!geometry.has_z() && !geometry.has_m()) return true;
    SegmentIndex(geometry).search(Box::of(point), [&](const PathSegment& segment) {
      if (!on_segment(point, segment)) return;
      const bool at_end = point == segment.b && point != segment.a;
      sample.offer(geometry, segment.vertex + (at_end ? 1 : 0), at_end || point == segment.a);
    });
    return true;
  }

 private:
  bool keeps_collapses() const { return combination_.extras == Extras::collapses_too; }

  void add_points(const Geometry& input, const Box& window) {
    poll_interrupt();
    if (!keeps_collapses() && !input.has_points() && !input.has_lines()) return;
    const Precision& precision = combination_.precision;
    for_each_path_end(SegmentIndex(input), window, [&](Index number, XY /*end*/) {
      poll_interrupt();
      const Path path = input.path(number);
      if ((input.path_dimension(number) < 2 || keeps_collapses()) && is_lone(path, precision)) {
        points_.push_back({precision.round(path.xy().front()), &input, path.begin_vertex()});
      }
    });
  }

  const Geometry& rounded() {
    if (combination_.precision.is_full()) return inputs_.front();
    if (!rounded_) rounded_ = dissolve(inputs_, combination_.precision, Extras::collapses_too);
    return *rounded_;
  }

  // A stretch of ring with no area beside it holds a point just when it would hold a line.
  bool holds(const Geometry& geometry, XY point) const {
    const Location location = locate(geometry, point);
    if (location != Location::boundary || !geometry.has_areas() || keeps_collapses())
      return location != Location::exterior;
    return has_line_or_area_at(geometry, point);
  }

  const Combination& combination_;
  std::span<const Geometry> inputs_;
  Vector<LonePoint> points_;
  std::size_t next_ = 0;
  std::optional<Value> rounded_;
};

}  // namespace

Vector<Sample> lone_points(const Combination& combination, const Box& window) {
  Side first(combination, combination.first, window);
  Side second(combination, combination.second, window);
  Vector<Sample> kept;
  while (true) {
    const std::optional<XY> a = first.next_point();
    const std::optional<XY> b = second.next_point();
    if (!a && !b) return kept;
    Sample sample(a && (!b || *a < *b) ? *a : *b);
    Label label = 0;
    if (first.take_points_at(sample) || first.extends_over(sample)) label |= first_operand;
    if (second.take_points_at(sample) || second.extends_over(sample)) label |= second_operand;
    if (is_kept(combination.operation, label)) kept.push_back(sample);
  }
}

}  // namespace spatial
