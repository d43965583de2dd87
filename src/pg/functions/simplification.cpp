#include "pg/bridge/in_place.h"
#include "simplify/simplify.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

std::optional<Value> simplify_or_null(const Geometry& geometry, double tolerance, std::optional<bool> keep_collapsed) {
  Value simplified = simplify(geometry, tolerance, keep_collapsed.value_or(false) ? Collapsed::keep : Collapsed::drop);
  if (simplified.is_empty() && !geometry.is_empty()) return std::nullopt;
  return simplified;
}

// As in PostGIS, a negative threshold keeps all, and points and a lone segment get no M.
Value set_effective_area(const Geometry& geometry, double threshold, std::int32_t set_area) {
  if (threshold < 0) threshold = 0;
  const bool is_too_short = geometry.type() == Type::line_string && geometry.vertex_count() < 3;
  if (set_area == 0 || is_too_short || geometry.type() == Type::point || geometry.type() == Type::multi_point) {
    return simplify_by_area(geometry, threshold);
  }
  return with_effective_areas(geometry, threshold);
}

// As in PostGIS, the fraction's sign is ignored, and one above 1 counts as 1.
Value hull_of_polygon(const Geometry& geometry, double fraction, bool is_outer) {
  return polygon_hull(geometry, std::min(std::abs(fraction), 1.0), is_outer ? HullSide::outer : HullSide::inner);
}

Value snap_from_point(const Geometry& geometry, const AnySrid& origin, double x, double y, double z, double m) {
  return snap_to_grid(geometry, required_vertex(origin, "the origin"), {{x, y}, z, m});
}

}  // namespace

SQL_FUNCTION_IN_PLACE(st_simplify, simplify_or_null)
SQL_FUNCTION(st_simplifypreservetopology, simplify_keeping_topology)
SQL_FUNCTION_IN_PLACE(st_simplifyvw, simplify_by_area)
SQL_FUNCTION_IN_PLACE(st_seteffectivearea, set_effective_area)
SQL_FUNCTION_IN_PLACE(st_simplifypolygonhull, hull_of_polygon)
SQL_FUNCTION_IN_PLACE(st_removerepeatedpoints, remove_repeated_points)

SQL_FUNCTION_IN_PLACE(st_snaptogrid, [](const Geometry& g, double size, std::optional<double> size_y) {
  return snap_to_grid(g, {}, {{size, size_y.value_or(size)}});
})
SQL_FUNCTION_IN_PLACE(st_snaptogrid_origin, [](const Geometry& g, double x, double y, double size_x, double size_y) {
  return snap_to_grid(g, {{x, y}}, {{size_x, size_y}});
})
SQL_FUNCTION_IN_PLACE(st_snaptogrid_geometry, snap_from_point)

}  // namespace spatial::pg
