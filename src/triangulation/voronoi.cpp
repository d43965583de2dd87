// Between two neighbouring sites runs a ridge (a Voronoi edge): the part of their bisector between the centres of the
// triangles on either side. A cell is the hull of its ridges, and of the corners of the box that are nearest to its
// site.
#include <algorithm>
#include <optional>
#include <utility>

#include "kernel/estimate.h"
#include "kernel/hull.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "shape/shape.h"
#include "triangulation/delaunay.h"
#include "triangulation/triangulation.h"

namespace spatial {
namespace {

XY transposed(XY p) { return {p.y, p.x}; }

// Where the bisector of two sites of different Y has this X.
double bisector_y(XY a, XY b, double x) {
  return rounded_quotient([&]<class Number>() {
    const Offset<Number> u(a, b);
    return std::pair(u.x * (Number(a.x) + b.x - x - x) + u.y * (Number(a.y) + b.y), u.y * 2);
  });
}

// Where the bisector leaves the box, to the left of the way from a to b.
XY bisector_exit(XY a, XY b, const Box& box) {
  const double x = a.y > b.y ? box.high.x : box.low.x;
  if (a.y != b.y) {
    const XY exit{x, bisector_y(a, b, x)};
    if (box.contains(exit)) return exit;
  }
  const double y = b.x > a.x ? box.high.y : box.low.y;
  return {bisector_y(transposed(a), transposed(b), y), y};
}

Index nearest_site(std::span<const XY> sites, XY p) {
  const auto is_nearer = [&](XY a, XY b) {
    poll_interrupt();
    const double rough = norm(a - p);
    const double other = norm(b - p);
    // Each norm is off by a few roundings, or by a few of the least subnormal numbers.
    if (std::abs(rough - other) > (rough + other) * 0x1p-49 + 0x1p-1070) return rough < other;
    return exact_sign([&]<class Number>() {
             const Offset<Number> u(p, a);
             const Offset<Number> v(p, b);
             return dot(u, u) - dot(v, v);
           }) < 0;
  };
  return static_cast<Index>(std::min_element(sites.begin(), sites.end(), is_nearer) - sites.begin());
}

Box diagram_box(const Geometry& geometry, const Box& extent) {
  constexpr double largest = std::numeric_limits<double>::max();
  Box box = exact_box(geometry);
  if (box.is_empty()) return box;
  box = box.expanded(std::max(box.width(), box.height()));
  box.add(extent);
  return box.intersection({{-largest, -largest}, {largest, largest}});
}

class Diagram {
 public:
  Diagram(const Geometry& geometry, double tolerance, const Box& extent)
      : mesh_(geometry.root(), tolerance), box_(diagram_box(geometry, extent)), centres_(mesh_.edge_count() / 3) {
    for (Index edge = 0; edge < mesh_.edge_count(); edge += 3) {
      poll_interrupt();
      if (mesh_.is_in_ghost(edge)) continue;
      const auto [a, b] = mesh_.segment(edge);
      if (const XY centre = circle_centre(a, b, site(mesh_.apex(edge))); box_.contains(centre))
        centres_[edge / 3] = centre;
    }
  }

  // Calls visit(site, other_site, ridge) for each ridge of the chosen pairs that has some length within the box.
  template <class Choose, class Visitor>
  void for_each_ridge(const Choose& choose, const Visitor& visit) const {
    mesh_.for_each_link([&](Index from, Index to, Index edge) {
      poll_interrupt();
      if (!choose(from, to)) return;
      const Segment ridge{left_end(site(from), site(to), edge),
                          left_end(site(to), site(from), edge == no_index ? no_index : mesh_.twin(edge))};
      if (ridge.a != ridge.b) visit(from, to, ridge);
    });
  }

  // Calls visit(points) for each site in order, with points whose hull is its cell. They mostly run clockwise.
  template <class Visitor>
  void for_each_cell(const Visitor& visit) const {
    Vector<Index> edge_from = edges_of_inner_sites();
    const Vector<std::pair<Index, XY>> outer = points_of_outer_cells(edge_from);
    auto next_outer = outer.begin();
    Vector<XY> points;
    for (Index n = 0; n < edge_from.size(); ++n) {
      points.clear();
      for (; next_outer != outer.end() && next_outer->first == n; ++next_outer) points.push_back(next_outer->second);
      for (Index edge = edge_from[n]; edge != no_index;) {
        poll_interrupt();
        if (points.empty() || points.back() != centres_[edge / 3]) points.push_back(*centres_[edge / 3]);
        edge = Delaunay::next(mesh_.twin(edge));
        if (edge == edge_from[n]) break;
      }
      visit(points);
    }
  }

  std::size_t site_count() const { return mesh_.sites().size(); }

 private:
  XY site(Index n) const { return mesh_.sites()[n]; }

  XY left_end(XY a, XY b, Index edge) const {
    if (edge == no_index || mesh_.is_in_ghost(edge)) return bisector_exit(a, b, box_);
    if (centres_[edge / 3]) return *centres_[edge / 3];
    const XY apex = site(mesh_.apex(edge));
    const bool centre_is_left = dot_sign({apex, a}, {apex, b}) > 0;
    return centre_is_left ? bisector_exit(a, b, box_) : bisector_exit(b, a, box_);
  }

  // An edge from each site whose cell the box does not cut, and no_index for the others.
  Vector<Index> edges_of_inner_sites() const {
    Vector<Index> edge_from(site_count(), no_index);
    for (Index edge = 0; edge < mesh_.edge_count(); ++edge) {
      if (centres_[edge / 3]) edge_from[mesh_.start(edge)] = edge;
    }
    for (Index edge = 0; edge < mesh_.edge_count(); ++edge) {
      if (!centres_[edge / 3] && mesh_.start(edge) != Delaunay::outside) edge_from[mesh_.start(edge)] = no_index;
    }
    return edge_from;
  }

  // In the order of their sites. A site that has a corner of the box stops being inner.
  Vector<std::pair<Index, XY>> points_of_outer_cells(Vector<Index>& edge_from) const {
    Vector<std::pair<Index, XY>> points;
    for (const XY corner : {box_.low, XY{box_.low.x, box_.high.y}, box_.high, XY{box_.high.x, box_.low.y}}) {
      edge_from[points.emplace_back(nearest_site(mesh_.sites(), corner), corner).first] = no_index;
    }
    const auto is_outer = [&](Index n) { return edge_from[n] == no_index; };
    for_each_ridge([&](Index from, Index to) { return is_outer(from) || is_outer(to); },
                   [&](Index from, Index to, Segment ridge) {
                     for (const Index n : {from, to}) {
                       if (is_outer(n)) points.insert(points.end(), {{n, ridge.a}, {n, ridge.b}});
                     }
                   });
    sort(points);
    return points;
  }

  Delaunay mesh_;
  Box box_;
  Vector<std::optional<XY>> centres_;  // By triangle, if it has one in the box.
};

// Whether each point turns right and they go round once, so that they are the corners of their hull.
bool is_clockwise_convex(std::span<const XY> points) {
  if (points.size() < 3) return false;
  int troughs = 0;
  XY before = points[points.size() - 2];
  XY corner = points.back();
  for (const XY after : points) {
    if (orient(before, corner, after) >= 0) return false;
    troughs += static_cast<int>(is_lower(corner, before) && is_lower(corner, after));
    before = std::exchange(corner, after);
  }
  return troughs == 1;
}

// Leaves the corners of their hull, clockwise from the lowest.
void reduce_to_hull(Vector<XY>& points) {
  if (is_clockwise_convex(points)) {
    std::rotate(points.begin(), std::min_element(points.begin(), points.end(), is_lower), points.end());
    return;
  }
  Vector<XY> corners;
  for (const Index corner : hull_corners(points)) corners.push_back(points[corner]);
  points = std::move(corners);
}

// Refuses what a Diagram would.
bool has_several_vertices(const Geometry& geometry, double tolerance) {
  require_finite(geometry);
  require_not_negative(tolerance, "the tolerance");
  return geometry.vertex_count() > 1;
}

}  // namespace

Value voronoi_polygons(const Geometry& geometry, double tolerance, const Box& extent) {
  if (!has_several_vertices(geometry, tolerance) && (geometry.is_empty() || extent.is_empty())) {
    return make_empty(geometry.frame().flat(), Type::collection);
  }
  const Diagram diagram(geometry, tolerance, extent);
  Builder builder(geometry.frame().flat());
  builder.reserve(7 * diagram.site_count());  // A cell has six corners on average.
  builder.begin(Type::collection);
  diagram.for_each_cell([&](Vector<XY>& cell) {
    reduce_to_hull(cell);
    if (cell.size() < 3) return;
    cell.push_back(cell.front());
    builder.add_atom(Type::polygon, cell);
  });
  builder.end();
  return builder.finish();
}

Value voronoi_lines(const Geometry& geometry, double tolerance, const Box& extent) {
  if (!has_several_vertices(geometry, tolerance)) return make_empty(geometry.frame().flat(), Type::multi_line_string);
  const Diagram diagram(geometry, tolerance, extent);
  Builder builder(geometry.frame().flat());
  builder.begin(Type::multi_line_string);
  diagram.for_each_ridge([](Index /*site*/, Index /*other*/) { return true; },
                         [&](Index /*site*/, Index /*other*/, Segment ridge) {
                           builder.add_atom(Type::line_string, std::array{ridge.a, ridge.b});
                         });
  builder.end();
  return builder.finish();
}

}  // namespace spatial
