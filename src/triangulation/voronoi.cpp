// Between two neighbouring sites runs a wall: the stretch of their bisector between the centres of the triangles on
// either side. A cell is the hull of its walls, and of the corners of the box that are nearest to its site.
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

// Calls visit(site, other_site, wall) for each wall that has some length within the box.
template <class Visitor>
void for_each_wall(const Delaunay& mesh, const Box& box, Visitor&& visit) {
  const std::span<const XY> sites = mesh.sites();
  Vector<XY> centres(mesh.edge_count() / 3);
  for (Index edge = 0; edge < mesh.edge_count(); edge += 3) {
    poll_interrupt();
    if (mesh.is_in_ghost(edge)) continue;
    centres[edge / 3] = circle_centre(sites[mesh.start(edge)], sites[mesh.end(edge)], sites[mesh.apex(edge)]);
  }
  const auto left_end = [&](XY a, XY b, Index edge) {
    if (edge == no_index || mesh.is_in_ghost(edge)) return bisector_exit(a, b, box);
    if (box.contains(centres[edge / 3])) return centres[edge / 3];
    const XY apex = sites[mesh.apex(edge)];
    const bool centre_is_left = dot_sign({apex, a}, {apex, b}) > 0;
    return centre_is_left ? bisector_exit(a, b, box) : bisector_exit(b, a, box);
  };
  mesh.for_each_link([&](Index from, Index to, Index edge) {
    poll_interrupt();
    const Segment wall{left_end(sites[from], sites[to], edge),
                       left_end(sites[to], sites[from], edge == no_index ? no_index : mesh.twin(edge))};
    if (wall.a != wall.b) visit(from, to, wall);
  });
}

}  // namespace

Value voronoi_polygons(const Geometry& geometry, double tolerance, const Box& extent) {
  const Delaunay mesh(geometry, tolerance);
  if (geometry.is_empty()) return make_empty(geometry.frame().flat(), Type::collection);
  const Box box = diagram_box(geometry, extent);
  Vector<Vector<XY>> cells(mesh.sites().size());
  for_each_wall(mesh, box, [&](Index site, Index other, Segment wall) {
    for (const Index side : {site, other}) cells[side].insert(cells[side].end(), {wall.a, wall.b});
  });
  for (const XY corner : {box.low, XY{box.low.x, box.high.y}, box.high, XY{box.high.x, box.low.y}}) {
    cells[nearest_site(mesh.sites(), corner)].push_back(corner);
  }

  Builder builder(geometry.frame().flat());
  builder.begin(Type::collection);
  for (const Vector<XY>& cell : cells) {
    const Vector<Index> corners = hull_corners(cell);
    if (corners.size() < 3) continue;
    builder.begin(Type::polygon);
    for (const Index corner : corners) builder.add(cell[corner]);
    builder.add(cell[corners.front()]);
    builder.end();
  }
  builder.end();
  return builder.finish();
}

Value voronoi_lines(const Geometry& geometry, double tolerance, const Box& extent) {
  const Delaunay mesh(geometry, tolerance);
  Builder builder(geometry.frame().flat());
  builder.begin(Type::multi_line_string);
  for_each_wall(mesh, diagram_box(geometry, extent), [&](Index /*site*/, Index /*other*/, Segment wall) {
    builder.add_atom(Type::line_string, std::array{wall.a, wall.b});
  });
  builder.end();
  return builder.finish();
}

}  // namespace spatial
