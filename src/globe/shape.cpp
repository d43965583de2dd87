// Point location and intersection.
#include "globe/shape.h"

#include "globe/globe.h"
#include "kernel/sort.h"

namespace spatial::globe {
namespace {

// An end of the edge on the ray's circle counts as lying to its right, so that a ring is crossed there once or not at
// all.
bool is_crossed(const Arc& ray, const Arc& edge) {
  const bool ends_left = orient(ray.a, ray.b, edge.b) > 0;
  if ((orient(ray.a, ray.b, edge.a) > 0) == ends_left) return false;
  const int side = ends_left ? 1 : -1;
  return orient(edge.a, edge.b, ray.a) == side && orient(edge.a, edge.b, ray.b) == -side;
}

// The numbers that are in `crossed` an odd number of times, or in `touched`.
Vector<Index> odd_or_touched(Vector<Index> crossed, Vector<Index> touched) {
  spatial::sort(crossed);
  for (std::size_t n = 0; n < crossed.size(); ++n) {
    if (n + 1 < crossed.size() && crossed[n] == crossed[n + 1]) {
      ++n;
    } else {
      touched.push_back(crossed[n]);
    }
  }
  sort_unique(touched);
  return touched;
}

bool holds_a_path_of(const Shape& areas, const Shape& other) {
  if (!areas.geometry().has_areas()) return false;
  for (const Path path : other.geometry().paths()) {
    poll_interrupt();
    if (!areas.polygons_at(Position::of(path.xy().front())).empty()) return true;
  }
  return false;
}

bool edges_meet(const Shape& a, const Shape& b) {
  LeafEdges of_a(a);
  LeafEdges of_b(b);
  return Flow::stop == a.tree().join(b.tree(), [&](const Shape::Node& leaf, const Shape::Node& other_leaf) {
    for (const Edge& edge : of_a.of(leaf)) {
      if (!edge.box().intersects(other_leaf.bounds)) continue;
      for (const Edge& other : of_b.of(other_leaf)) {
        if (meet(edge, other)) return Flow::stop;
      }
    }
    return Flow::proceed;
  });
}

}  // namespace

Shape::Shape(const Geometry& geography) : RunIndexOf(geography, box_of(geography.bytes())) {
  require_known_course(geography);
}

bool Shape::spans_plane(const GlobeBox& box, XYZ normal) {
  double least = 0;
  double most = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double at_low = normal.along(axis) * box.low[axis];
    const double at_high = normal.along(axis) * box.high[axis];
    least += std::min(at_low, at_high);
    most += std::max(at_low, at_high);
  }
  return least <= 0 && most >= 0;
}

// The nearest end of an axis that is outside the box, unless that is nearly opposite.
std::optional<Position> Shape::point_outside(XYZ near) const {
  std::optional<XYZ> best;
  for (const XYZ end : axis_ends) {
    if (dot(end, near) > (best ? dot(*best, near) : -0.999) && !box().intersects(box_around(end))) best = end;
  }
  return best ? std::optional(Position::towards(*best)) : std::nullopt;
}

Vector<Index> Shape::polygons_at(const Position& point) const {
  if (!geometry().has_areas() || !box().intersects(box_around(point.unit))) return {};
  Vector<Index> crossed;
  Vector<Index> touched;
  const std::optional<Position> outside = point_outside(point.unit);
  const Arc ray{point, outside.value_or(point)};
  search(ray, [&](const Edge& edge) {
    if (!is_ring(edge.path)) return;
    if (edge.contains(point)) touched.push_back(geometry().atom_of_path(edge.path));
    if (outside && is_crossed(ray, edge)) crossed.push_back(geometry().atom_of_path(edge.path));
  });
  for (Index path = 0; !outside && path < geometry().path_count(); ++path) {
    if (is_ring(path) && encloses(unit_vectors(geometry().path(path).xy()), point.unit))
      crossed.push_back(geometry().atom_of_path(path));
  }
  return odd_or_touched(std::move(crossed), std::move(touched));
}

bool Shape::covers(const Position& point) const {
  if (!polygons_at(point).empty()) return true;
  if (!geometry().has_points() && !geometry().has_lines()) return false;
  return search({point, point}, [&](const Edge& edge) { return stop_if(edge.contains(point)); }) == Flow::stop;
}

bool intersects(const Shape& a, const Shape& b) {
  if (!a.box().intersects(b.box())) return false;
  if (is_one_point(a.geometry())) return b.covers(Position::of(a.geometry().xy().front()));
  if (is_one_point(b.geometry())) return a.covers(Position::of(b.geometry().xy().front()));
  return edges_meet(a, b) || holds_a_path_of(a, b) || holds_a_path_of(b, a);
}

bool intersects(const Geometry& a, const Geometry& b) {
  return !a.is_empty() && !b.is_empty() && intersects(Shape(a), Shape(b));
}

}  // namespace spatial::globe
