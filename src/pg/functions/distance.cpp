#include "distance/distance.h"

#include "curve/curve.h"
#include "geometry/builder.h"
#include "pg/bridge/in_place.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

std::optional<Value> closest_point(const Given& a, const Given& b) {
  const std::optional<Segment> link = curve::shortest_link(a, b);
  if (!link) return std::nullopt;
  return make_point(a.frame().flat(), {link->a});
}

template <class View, std::optional<Segment> (*find_link)(const View&, const View&)>
std::optional<Value> link_line(const View& a, const View& b) {
  const std::optional<Segment> link = find_link(a, b);
  if (!link) return std::nullopt;
  return make_atom(a.frame().flat(), Type::line_string, std::array{link->a, link->b});
}

std::optional<bool> is_inside_circle(const Geometry& point, double centre_x, double centre_y, double radius) {
  const std::optional<Vertex> vertex = vertex_of(point);
  if (!vertex) return std::nullopt;
  const XY centre{centre_x, centre_y};
  if (!point.is_finite() || !is_finite(centre)) {
    return distance(make_point({}, {vertex->xy}), make_point({}, {centre})) < radius;
  }
  const DistanceBounds bounds(vertex->xy, {centre, centre});
  return bounds.low < radius && (bounds.high < radius || rounded_distance(vertex->xy, centre) < radius);
}

Vertex vertex_at(XYZ p) { return {{p.x, p.y}, p.z}; }

std::optional<Value> closest_point_3d(const Geometry& a, const Geometry& b) {
  if (!a.has_z() || !b.has_z()) return closest_point(a, b);
  const std::optional<SpaceLink> link = shortest_link_3d(a, b);
  if (!link) return std::nullopt;
  return make_point(a.frame().with_ordinates(true, false), vertex_at(link->from));
}

template <std::optional<SpaceLink> (*find_link)(const Geometry&, const Geometry&),
          std::optional<Segment> (*find_flat_link)(const Geometry&, const Geometry&)>
std::optional<Value> link_line_3d(const Geometry& a, const Geometry& b) {
  if (!a.has_z() || !b.has_z()) return link_line<Geometry, find_flat_link>(a, b);
  const std::optional<SpaceLink> link = find_link(a, b);
  if (!link) return std::nullopt;
  return make_atom(a.frame().with_ordinates(true, false), Type::line_string,
                   std::array{vertex_at(link->from), vertex_at(link->to)});
}

}  // namespace

SQL_FUNCTION(st_distance, curve::distance)
SQL_FUNCTION(st_dwithin, curve::is_within_distance)
SQL_FUNCTION(st_pointinsidecircle, is_inside_circle)
SQL_FUNCTION_IN_PLACE(st_closestpoint, closest_point)
SQL_FUNCTION_IN_PLACE(st_shortestline, link_line<Given, curve::shortest_link>)

SQL_FUNCTION(st_maxdistance, greatest_distance)
SQL_FUNCTION(st_dfullywithin, is_fully_within_distance)
SQL_FUNCTION_IN_PLACE(st_longestline, link_line<Geometry, longest_link>)
SQL_FUNCTION(st_hausdorffdistance, [](const Geometry& a, const Geometry& b, std::optional<double> fraction) {
  return hausdorff_distance(a, b, fraction.value_or(1));
})
SQL_FUNCTION(st_frechetdistance, [](const Geometry& a, const Geometry& b, double fraction) {
  return frechet_distance(a, b, fraction <= 0 ? 1 : fraction);
})

SQL_FUNCTION(st_3ddistance, distance_3d)
SQL_FUNCTION(st_3ddwithin, is_within_distance_3d)
SQL_FUNCTION(st_3dintersects, intersects_3d)
SQL_FUNCTION(st_3dclosestpoint, closest_point_3d)
SQL_FUNCTION(st_3dshortestline, link_line_3d<shortest_link_3d, shortest_link>)

SQL_FUNCTION(st_3dmaxdistance, greatest_distance_3d)
SQL_FUNCTION(st_3ddfullywithin, is_fully_within_distance_3d)
SQL_FUNCTION(st_3dlongestline, link_line_3d<longest_link_3d, longest_link>)

}  // namespace spatial::pg
