#include "overlay/lone_points.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "geometry/has_length.h"
#include "geometry/path_ends.h"
#include "geometry/space.h"
#include "kernel/predicates.h"
#include "kernel/small_vector.h"
#include "kernel/sort.h"
#include "relate/relate.h"

namespace spatial {
namespace {

template <class Space>
bool is_lone(const Path& path, const Precision& precision) {
  return !has_length(path.xy(), [&](XY p) { return Space::point(precision.round(p)); });
}

// Calls visit(edge) for each edge that may hold a point.
template <class Visitor>
void search_at(const SegmentIndex& edges, XY point, Visitor&& visit) {
  edges.search(Box::of(point), visit);
}
template <class Visitor>
void search_at(const globe::ArcIndex& edges, const globe::Position& point, Visitor&& visit) {
  edges.search({point, point}, [&](const globe::PathArc& edge) {
    visit(edge);
    return Flow::proceed;
  });
}

template <class Point>
struct LonePoint {
  Point at;
  const Geometry* input;
  Index vertex;

  friend bool operator<(const LonePoint& a, const LonePoint& b) {
    return a.at != b.at ? a.at < b.at : std::pair(a.input, a.vertex) < std::pair(b.input, b.vertex);
  }
};

// One operand, as the precision leaves it. It is asked about its points in ascending order.
template <class Space>
class Side {
  using Point = typename Space::Point;

 public:
  Side(const Combination& combination, std::span<const Geometry> inputs, const Box& window)
      : combination_(combination), inputs_(inputs) {
    for (const Geometry& input : inputs) {
      add_points(input, window);
      has_z_or_m_ |= input.has_z() || input.has_m();
    }
    sort(points_);
  }

  std::size_t point_count() const { return points_.size(); }

  std::optional<Point> next_point() const {
    return next_ < points_.size() ? std::optional(points_[next_].at) : std::nullopt;
  }

  // These two say whether the operand is there, and if so offer its Z and M.
  bool take_points_at(const Point& point, ZMSample& sample) {
    const std::size_t first = next_;
    for (; next_point() == point; ++next_) {
      poll_interrupt();
      if (has_z_or_m_) sample.offer(*points_[next_].input, points_[next_].vertex, true);
    }
    return next_ != first;
  }

  bool extends_over(const Point& point, ZMSample& sample) {
    // A point belongs to a union whatever else is there.
    if (combination_.operation == SetOperation::union_ || inputs_.front().dimension() < 1) return false;
    if (!edges_) edges_.emplace(rounded());
    if (!holds(*edges_, point)) return false;
    const Geometry& geometry = edges_->geometry();
    if (!geometry.has_z() && !geometry.has_m()) return true;
    search_at(*edges_, point, [&](const typename Space::Edge& segment) {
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
    const auto add = [&](Index number) {
      poll_interrupt();
      const Path path = input.path(number);
      if ((input.path_dimension(number) < 2 || keeps_collapses()) && is_lone<Space>(path, precision)) {
        points_.push_back({Space::point(precision.round(path.xy().front())), &input, path.begin_vertex()});
      }
    };
    if constexpr (is_planar<Space>) {
      if (input.vertex_count() == 1) return window.contains(input.xy().front()) ? add(0) : void();
      for_each_path_end(SegmentIndex(input), window, [&](Index number, XY /*end*/) { add(number); });
    } else {
      for (Index number = 0; number < input.path_count(); ++number) add(number);
    }
  }

  const Geometry& rounded() {
    if (combination_.precision.is_full()) return inputs_.front();
    rounded_ = dissolve(inputs_, combination_.precision, Extras::collapses_too);
    return *rounded_;
  }

  // A stretch of ring with no area beside it holds a point just when it would hold a line.
  bool holds(const typename Space::Edges& edges, const Point& point) const {
    const Location location = locate(edges, point);
    if (location != Location::boundary || !edges.geometry().has_areas() || keeps_collapses())
      return location != Location::exterior;
    return has_line_or_area_at(edges, point);
  }

  const Combination& combination_;
  std::span<const Geometry> inputs_;
  SmallVector<LonePoint<Point>, 1> points_;
  std::size_t next_ = 0;
  bool has_z_or_m_ = false;
  std::optional<Value> rounded_;
  std::optional<typename Space::Edges> edges_;  // Of rounded().
};

template <class Space>
Vector<ZMSample> lone_points_in(const Combination& combination, const Box& window) {
  Side<Space> first(combination, combination.first, window);
  Side<Space> second(combination, combination.second, window);
  Vector<ZMSample> kept;
  if (combination.operation == SetOperation::union_) kept.reserve(first.point_count() + second.point_count());
  while (true) {
    const auto a = first.next_point();
    const auto b = second.next_point();
    if (!a && !b) return kept;
    const auto& point = a && (!b || !(*b < *a)) ? *a : *b;
    ZMSample sample(Space::xy(point));
    Label label = 0;
    if (first.take_points_at(point, sample) || first.extends_over(point, sample)) label |= first_operand;
    if (second.take_points_at(point, sample) || second.extends_over(point, sample)) label |= second_operand;
    if (is_kept(combination.operation, label)) kept.push_back(sample);
  }
}

template <class Space>
void drop_covered_in(Vector<ZMSample>& points, const Geometry& result) {
  const typename Space::Edges edges(result);
  std::erase_if(points, [&](const ZMSample& point) {
    poll_interrupt();
    return locate(edges, Space::point(point.vertex().xy)) != Location::exterior;
  });
}

}  // namespace

Vector<ZMSample> lone_points(const Combination& combination, const Box& window) {
  return combination.first.front().is_geodetic() ? lone_points_in<Spherical>(combination, window)
                                                 : lone_points_in<Planar>(combination, window);
}

void drop_covered(Vector<ZMSample>& points, const Geometry& result) {
  if (result.is_empty()) return;
  (result.is_geodetic() ? drop_covered_in<Spherical> : drop_covered_in<Planar>)(points, result);
}

}  // namespace spatial
