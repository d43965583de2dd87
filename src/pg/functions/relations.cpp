#include "pg/bridge/function.h"
#include "relate/relate.h"

namespace spatial::pg {
namespace {

BoundaryRule boundary_rule(std::int32_t number) {
  if (number < static_cast<int>(BoundaryRule::mod2) || number > static_cast<int>(BoundaryRule::monovalent)) {
    throw Error(Fault::invalid_argument, concat("the boundary node rule must be from 1 to 4, not ", number),
                "For a grid of that size, write gridSize => before the number.");
  }
  return static_cast<BoundaryRule>(number);
}

}  // namespace

SQL_FUNCTION(st_intersects, intersects)
SQL_FUNCTION(st_disjoint, disjoint)
SQL_FUNCTION(st_equals, equals)
SQL_FUNCTION(st_touches, touches)
SQL_FUNCTION(st_crosses, crosses)
SQL_FUNCTION(st_overlaps, overlaps)
SQL_FUNCTION(st_contains, contains)
SQL_FUNCTION(st_within, within)
SQL_FUNCTION(st_covers, covers)
SQL_FUNCTION(st_coveredby, covered_by)
SQL_FUNCTION(st_containsproperly, contains_properly)
SQL_FUNCTION(st_coincident, coincident)
SQL_FUNCTION(st_relationship, relationship)
SQL_FUNCTION(st_relate, [](const Geometry& a, const Geometry& b) { return relate(a, b).text(); })
SQL_FUNCTION(st_relate_pattern, [](const Geometry& a, const Geometry& b, std::string_view pattern) {
  return matches(a, b, Pattern(pattern));
})
SQL_FUNCTION(st_relate_by_rule, [](const Geometry& a, const Geometry& b, std::int32_t rule) {
  return relate(a, b, boundary_rule(rule)).text();
})
SQL_FUNCTION(st_relatematch, [](std::string_view matrix, std::string_view pattern) {
  return Pattern(pattern).matches(Matrix::parse(matrix));
})

SQL_FUNCTION(st_coincident_on_grid, coincident_on_grid)
SQL_FUNCTION(st_relationship_on_grid, [](const Geometry& a, const Geometry& b, double grid_size) {
  const auto [first, second] = on_grid(a, b, grid_size);
  return relationship(first, second);
})
SQL_FUNCTION(st_relate_on_grid, [](const Geometry& a, const Geometry& b, double grid_size) {
  const auto [first, second] = on_grid(a, b, grid_size);
  return relate(first, second).text();
})
SQL_FUNCTION(st_relate_pattern_on_grid,
             [](const Geometry& a, const Geometry& b, std::string_view pattern, double grid_size) {
               const auto [first, second] = on_grid(a, b, grid_size);
               return matches(first, second, Pattern(pattern));
             })

SQL_FUNCTION(st_linecrossingdirection, crossing_direction)
SQL_FUNCTION(st_sharedpaths, shared_paths)

}  // namespace spatial::pg
