#include "geometry/walker.h"

#include <utility>

#include "kernel/hilbert.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The side of a line that a point is on, once it is moved by `sign` times the walker's small step.
int side_of(Segment line, XY point, int sign) {
  if (const int side = orient(line.a, line.b, point); side != 0) return side;
  return sign * (line.a.y != line.b.y ? compare(line.a.y, line.b.y) : compare(line.b.x, line.a.x));
}

// To move the walk by that step is to move the edge by its opposite.
bool crosses(Segment walk, Segment edge) {
  return side_of(edge, walk.a, 1) != side_of(edge, walk.b, 1) && side_of(walk, edge.a, -1) != side_of(walk, edge.b, -1);
}

}  // namespace

// Just past the box's upper right corner is outside all rings. The index's own box is of floats, and may be infinite.
Walker::Walker(const SegmentIndex& index)
    : geometry_(&index.geometry()),
      segments_(index),
      place_(Box::of(geometry_->xy()).high),
      slots_(geometry_->has_areas() ? geometry_->atom_count() : 0, no_index) {}

std::span<const Index> Walker::polygons_around(XY point) {
  const Segment walk{std::exchange(place_, point), point};
  if (walk.a == walk.b || !geometry_->has_areas()) return inside_;
  segments_.search(walk, 0, [&](OrientedIndex::Copies copies) {
    if (!crosses(walk, copies.front())) return Flow::proceed;
    for (const PathSegment& copy : copies) {
      poll_interrupt();
      if (geometry_->path_dimension(copy.path) == 2) step_over(geometry_->atom_of_path(copy.path));
    }
    return Flow::proceed;
  });
  return inside_;
}

void Walker::step_over(Index polygon) {
  const Index slot = slots_[polygon];
  if (slot == no_index) {
    slots_[polygon] = static_cast<Index>(inside_.size());
    inside_.push_back(polygon);
    return;
  }
  inside_[slot] = inside_.back();
  slots_[inside_[slot]] = slot;
  inside_.pop_back();
  slots_[polygon] = no_index;
}

void order_for_walking(Vector<XY>& points) {
  sort_unique(points);
  Vector<XY> ordered;
  ordered.reserve(points.size());
  for (const Index n : hilbert_order(points)) ordered.push_back(points[n]);
  points = std::move(ordered);
}

}  // namespace spatial
