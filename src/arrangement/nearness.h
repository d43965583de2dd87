// What noding asks about rounded points and the segments that they lie beside. Each question has one name on the plane
// and on the globe, where lengths are in radians. No answer depends on which way a segment runs, so that a border
// which two rings share in opposite directions is bent alike in both. Only closeness rests on these rounded answers:
// whether the result is noded is decided by exact signs.
#pragma once

#include <optional>
#include <type_traits>

#include "arrangement/strands.h"
#include "geometry/precision.h"
#include "geometry/space.h"
#include "kernel/box_index.h"

namespace spatial {

// How far apart the points are that a precision can name, around a segment. All over the globe it is as at 180 degrees.
inline double spacing_at(Segment segment, const Precision& precision) {
  return precision.spacing(std::max(magnitude(segment.a), magnitude(segment.b)));
}
inline double spacing_at(const globe::Arc& /*arc*/, const Precision& precision) {
  constexpr double largest_longitude = 180;
  return precision.spacing(largest_longitude) * radians_per_degree;
}

// How far a point is from a segment that it lies beside, or infinity if its foot is not strictly between the ends.
double gap_beside(Segment segment, XY point);
double gap_beside(const globe::Arc& arc, const globe::Position& point);

// Whether `p` comes before `q` on the way along `segment`, for points on it or rounded from it. On the plane that is by
// the ordinate in which the segment is longer, and then by the other. It is a strict total order.
inline bool comes_before(Segment segment, XY p, XY q) {
  const bool by_x =
      p.y == q.y || (p.x != q.x && std::abs(segment.b.x - segment.a.x) >= std::abs(segment.b.y - segment.a.y));
  const double XY::* axis = by_x ? &XY::x : &XY::y;
  const bool rising = segment.a.*axis == segment.b.*axis ? segment.a < segment.b : segment.a.*axis < segment.b.*axis;
  return rising ? p.*axis < q.*axis : q.*axis < p.*axis;
}
bool comes_before(const globe::Arc& arc, const globe::Position& p, const globe::Position& q);

// An arc of nearly half a turn swings far aside when an end moves a little. This point within it, if it needs one,
// holds it in place. It is the same for the reversed arc.
std::optional<globe::Position> steadying_point(const globe::Arc& arc);

// A temporary index over points.
template <class Space>
class PointIndex {
 public:
  using Point = typename Space::Point;

  explicit PointIndex(std::span<const Point> points)
      : index_(boxes_of(points), is_planar<Space> ? HilbertMap::x_and_y : HilbertMap::longitude_and_latitude) {}

  // Calls visit(number) for each point within `reach` of the line, and for some others.
  template <class Visitor>
  void search(const typename Space::Line& line, double reach, Visitor&& visit) const {
    index_.search(box_near(line, reach), visit);
  }

 private:
  static Box box_near(Segment segment, double reach) {
    return reach == 0 ? Box::of(segment) : Box::of(segment).reach(reach);
  }
  static Cuboid box_near(const globe::Arc& arc, double reach) {
    return Cuboid::around_arc(arc.a.unit, arc.b.unit, reach);
  }
  static auto boxes_of(std::span<const Point> points) {
    Vector<decltype(box_near(typename Space::Line{}, 0))> boxes;
    boxes.reserve(points.size());
    for (const Point& point : points) boxes.push_back(box_near(typename Space::Line{point, point}, 0));
    return boxes;
  }

  std::conditional_t<is_planar<Space>, BoxIndex, CuboidIndex> index_;
};

}  // namespace spatial
