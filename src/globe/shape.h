// Finds the edges of a geodetic value through the tree that it carries. A point counts as an edge of no length.
#pragma once

#include "geometry/segment_index.h"
#include "globe/arc.h"
#include "globe/values.h"

namespace spatial::globe {

struct Edge : Arc {
  Index path = 0;
};

// Calls visit(arc) for each edge of a path.
template <class Visitor>
Flow for_each_arc(std::span<const XY> path, Visitor&& visit) {
  poll_interrupt();
  Arc arc{{}, Position::of(path.front())};
  if (path.size() == 1) return stop_if(stops(visit, Arc{arc.b, arc.b}));
  for (const XY next : path.subspan(1)) {
    poll_interrupt();
    arc = {arc.b, Position::of(next)};
    if (stops(visit, arc)) return Flow::stop;
  }
  return Flow::proceed;
}

// Lives no longer than its Geometry, which is not empty.
class Shape : public RunIndexOf<3> {
 public:
  explicit Shape(const Geometry& geography);

  const GlobeBox& box() const { return tree().root().bounds; }
  bool is_ring(Index path) const { return geometry().path_dimension(path) == 2; }

  // Calls visit(edge) for each edge of a leaf.
  template <class Visitor>
  Flow for_each_edge(const Node& leaf, Visitor&& visit) const {
    return for_each_run(leaf, [&](const Run& run) {
      return for_each_arc(run.xy, [&](const Arc& arc) { return visit(Edge{arc, run.path}); });
    });
  }

  // Calls visit(edge) for each edge that may meet `arc`.
  template <class Visitor>
  Flow search(const Arc& arc, Visitor&& visit) const {
    const GlobeBox around = arc.box();
    const XYZ pole = arc.pole();
    const auto cost = [&](const GlobeBox& box) { return box.intersects(around) && spans_plane(box, pole) ? 0.0 : 1.0; };
    return tree().search_cheapest(cost, 0.0, [&](const Node& leaf) { return for_each_edge(leaf, visit); });
  }

  // The numbers of the polygons that hold a point, inside or on a ring, in ascending order.
  Vector<Index> polygons_at(const Position& point) const;
  bool covers(const Position& point) const;

 private:
  static bool spans_plane(const GlobeBox& box, XYZ normal);
  std::optional<Position> point_outside(XYZ near) const;
};

// The edges of one leaf, less those that only repeat a vertex. They are kept until another is asked for.
class LeafEdges {
 public:
  explicit LeafEdges(const Shape& shape) : shape_(&shape) {}

  std::span<const Edge> of(const Shape::Node& leaf) {
    if (leaf.number != number_) {
      edges_.clear();
      shape_->for_each_edge(leaf, [&](const Edge& edge) {
        if (edges_.empty() || !edge.is_point() || edge.a != edges_.back().b) edges_.push_back(edge);
      });
      number_ = leaf.number;
    }
    return edges_;
  }

 private:
  const Shape* shape_;
  Index number_ = no_index;
  Vector<Edge> edges_;
};

bool intersects(const Shape& a, const Shape& b);

}  // namespace spatial::globe
