// A geometry as a set of rational points, by brute force.
#pragma once

#include <vector>

#include "geometry/geometry.h"
#include "rational.h"
#include "relate/matrix.h"

namespace spatial::oracle {

struct Edge {
  Point a;
  Point b;
};

class PointSet {
 public:
  explicit PointSet(const Geometry& geometry);

  Location locate(const Point& p) const;

  // Whether an area holds p + e * step + e^2 * drift for every small e > 0. That point lies on no edge.
  bool has_area_at(const Point& p, const Point& step, const Point& drift) const;

  // Points as edges of no length.
  const std::vector<Edge>& edges() const { return edges_; }
  const std::vector<Edge>& rings() const { return rings_; }

 private:
  bool is_surrounded(const Point& p) const;

  std::vector<Edge> edges_;
  std::vector<Edge> rings_;
  std::vector<std::vector<Edge>> polygons_;
  std::vector<Edge> lines_and_points_;
  std::vector<Point> line_ends_;
};

// Every vertex and crossing.
std::vector<Point> nodes_of(const std::vector<Edge>& edges);

// The edges, cut at all of those.
std::vector<Edge> pieces_of(const std::vector<Edge>& edges, const std::vector<Point>& nodes);

Matrix relate(const PointSet& a, const PointSet& b);

// Between edges only, so it ignores one lying inside the other.
Rational squared_distance(const PointSet& a, const PointSet& b);

}  // namespace spatial::oracle
