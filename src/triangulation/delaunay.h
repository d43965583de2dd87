// The triangulation itself, as half-edges.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial {

// Triangle t has the edges 3t to 3t + 2, counter-clockwise. Outside each edge of the hull lies a ghost triangle, whose
// third corner is the site `outside`, so every edge has a twin. If all sites are in line there are no triangles.
class Delaunay {
 public:
  static constexpr Index outside = no_index;

  Delaunay(const Part& part, double tolerance);

  // Distinct and in ascending order.
  std::span<const XY> sites() const { return sites_; }
  Vertex vertex(Index site) const { return geometry_->vertex(first_vertex_ + vertices_[site]); }

  Index edge_count() const { return static_cast<Index>(starts_.size()); }
  static Index next(Index edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
  static Index previous(Index edge) { return next(next(edge)); }
  Index twin(Index edge) const { return twins_[edge]; }
  Index start(Index edge) const { return starts_[edge]; }
  Index end(Index edge) const { return starts_[next(edge)]; }
  Index apex(Index edge) const { return starts_[previous(edge)]; }
  Segment segment(Index edge) const { return {sites_[start(edge)], sites_[end(edge)]}; }
  bool is_in_ghost(Index edge) const { return std::max({start(edge), end(edge), apex(edge)}) == outside; }
  Index ghost_edge() const { return static_cast<Index>(std::ranges::find(starts_, outside) - starts_.begin()); }

  // Calls visit(site, later_site, edge) once for each pair of neighbours. Among sites in line, `edge` is no_index.
  template <class Visitor>
  void for_each_link(Visitor&& visit) const {
    for (Index site = 1; starts_.empty() && site < sites_.size(); ++site) visit(site - 1, site, no_index);
    for (Index edge = 0; edge < edge_count(); ++edge) {
      if (start(edge) < end(edge) && end(edge) != outside) visit(start(edge), end(edge), edge);
    }
  }

 protected:
  void set_start(Index edge, Index site) { starts_[edge] = site; }
  void join(Index edge, Index other) {
    twins_[edge] = other;
    twins_[other] = edge;
  }
  // Replaces the edge by the other diagonal of its two triangles. That takes the place of previous(edge) and of
  // previous(twin(edge)), whose old edges move to twin(edge) and `edge`.
  void flip(Index edge);

 private:
  void choose_sites(std::span<const XY> xy, double tolerance);
  void triangulate();
  Index add_triangle(Index a, Index b, Index c);
  Index locate(XY p, Index edge) const;
  bool circle_holds(Index edge, XY p) const;
  void insert(Index site, Index edge);

  const Given* geometry_;
  Index first_vertex_;
  Vector<Index> vertices_;  // By site, counted from the first.
  Vector<XY> sites_;
  Vector<Index> starts_;  // By edge.
  Vector<Index> twins_;
  Vector<Index> suspects_;  // Edges that face the newest site, and may have to flip.
};

}  // namespace spatial
