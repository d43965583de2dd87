#include "triangulation/triangulation.h"

#include "pg/bridge/function.h"

namespace spatial::pg {
namespace {

Value triangles_of(const Geometry& geometry, double tolerance, std::int32_t flags) {
  if (flags < 0 || flags > 2) refuse("flags must be 0 (polygons), 1 (edges) or 2 (a TIN), not ", flags);
  return delaunay_triangles(geometry, tolerance, static_cast<DelaunayForm>(flags));
}

template <Value (*draw)(const Geometry&, double, const Box&)>
Value diagram_of(const Geometry& geometry, double tolerance, const std::optional<AnySrid>& extent) {
  if (extent) require_finite(*extent);
  return draw(geometry, tolerance, extent ? exact_box(*extent) : Box{});
}

}  // namespace

SQL_FUNCTION(st_delaunaytriangles, triangles_of)
SQL_FUNCTION(st_triangulatepolygon, triangulate_polygons)
SQL_FUNCTION(st_voronoipolygons, diagram_of<voronoi_polygons>)
SQL_FUNCTION(st_voronoilines, diagram_of<voronoi_lines>)
SQL_FUNCTION(st_concavehull, concave_hull)

}  // namespace spatial::pg
