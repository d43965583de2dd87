#include "pg/bridge/function.h"
#include "simplify/simplify.h"
#include "structure/structure.h"

namespace spatial::pg {
namespace {

std::optional<Value> simplify_or_null(const Geometry& geometry, double tolerance, std::optional<bool> keep_collapsed) {
  Value simplified = simplify(geometry, tolerance, keep_collapsed.value_or(false) ? Collapsed::keep : Collapsed::drop);
  if (simplified.is_empty() && !geometry.is_empty()) return std::nullopt;
  return simplified;
}

Value snap_from_point(const Geometry& geometry, const AnySrid& origin, double x, double y, double z, double m) {
  return snap_to_grid(geometry, required_vertex(origin, "the origin"), {{x, y}, z, m});
}

}  // namespace

SQL_FUNCTION(st_simplify, simplify_or_null)
SQL_FUNCTION(st_simplifypreservetopology, simplify_keeping_topology)
SQL_FUNCTION(st_simplifyvw, simplify_by_area)
SQL_FUNCTION(st_removerepeatedpoints, remove_repeated_points)

SQL_FUNCTION(st_snaptogrid, [](const Geometry& g, double size, std::optional<double> size_y) {
  return snap_to_grid(g, {}, {{size, size_y.value_or(size)}});
})
SQL_FUNCTION(st_snaptogrid_origin, [](const Geometry& g, double x, double y, double size_x, double size_y) {
  return snap_to_grid(g, {{x, y}}, {{size_x, size_y}});
})
SQL_FUNCTION(st_snaptogrid_geometry, snap_from_point)

}  // namespace spatial::pg
