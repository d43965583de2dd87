#include "pg/bridge/function.h"
#include "structure/structure.h"
#include "surface/surface.h"

namespace spatial::pg {

SQL_FUNCTION(st_numpatches,
             [](const Given& g) { return is_polyhedral(g.type()) ? std::optional(count_members(g)) : std::nullopt; })
SQL_FUNCTION(st_patchn, [](const Given& g, std::int32_t position) {
  return is_polyhedral(g.type()) ? member_at(g, position) : std::nullopt;
})
SQL_FUNCTION(st_boundingpolygons, bounding_polygons)

}  // namespace spatial::pg
