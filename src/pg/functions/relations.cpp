#include "pg/bridge/function.h"
#include "relate/relate.h"

namespace spatial::pg {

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
SQL_FUNCTION(st_relatematch, [](std::string_view matrix, std::string_view pattern) {
  return Pattern(pattern).matches(Matrix::parse(matrix));
})

}  // namespace spatial::pg
