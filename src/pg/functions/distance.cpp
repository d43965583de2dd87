#include "measure/distance.h"

#include "geometry/builder.h"
#include "pg/bridge/function.h"

namespace spatial::pg {
namespace {

std::optional<Value> closest_point(const Geometry& a, const Geometry& b) {
  const std::optional<Segment> link = shortest_link(a, b);
  if (!link) return std::nullopt;
  return make_point(a.frame().flat(), {link->a});
}

std::optional<Value> shortest_line(const Geometry& a, const Geometry& b) {
  const std::optional<Segment> link = shortest_link(a, b);
  if (!link) return std::nullopt;
  return make_atom(a.frame().flat(), Type::line_string, std::array{link->a, link->b});
}

}  // namespace

SQL_FUNCTION(st_distance, [](const Geometry& a, const Geometry& b) { return distance(a, b); })
SQL_FUNCTION(st_dwithin, is_within_distance)
SQL_FUNCTION(st_closestpoint, closest_point)
SQL_FUNCTION(st_shortestline, shortest_line)

}  // namespace spatial::pg
