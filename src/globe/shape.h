// The edges of a geodetic value, a path or a leaf of its tree at a time. A point counts as an edge of no length.
#pragma once

#include "geometry/arc_index.h"
#include "globe/values.h"
#include "relate/star.h"

namespace spatial::globe {

struct Edge : Arc {
  Index path = 0;
};

// At that share of its angle. A point along a meridian keeps the meridian's longitude to the last bit.
inline XY degrees_along(const Arc& arc, double share) {
  const XY a = arc.a.degrees;
  const XY b = arc.b.degrees;
  return a.x == b.x ? XY{a.x, std::lerp(a.y, b.y, share)} : degrees_of(arc.point_at(arc.angle() * share));
}

// Of a point of the arc. Its ends come back bit for bit.
inline XY degrees_on(const Arc& arc, XYZ point) {
  if (point == arc.a.unit) return arc.a.degrees;
  return point == arc.b.unit ? arc.b.degrees : degrees_of(point);
}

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
class Shape : public ArcIndex {
 public:
  using ArcIndex::ArcIndex;

  // Calls visit(edge) for each edge of a leaf.
  template <class Visitor>
  Flow for_each_edge(const Node& leaf, Visitor&& visit) const {
    return for_each_run(leaf, [&](const Run& run) {
      return for_each_arc(run.xy, [&](const Arc& arc) { return visit(Edge{arc, run.path}); });
    });
  }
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

}  // namespace spatial::globe
