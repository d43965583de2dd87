#include "cluster/cluster.h"
#include "pg/bridge/gathered.h"
#include "pg/bridge/window.h"

namespace spatial::pg {
namespace {

using Geometries = std::span<const Geometry>;

std::optional<Vector<Value>> groups_within(Geometries geometries, std::optional<double> radius) {
  if (geometries.empty() || !radius) return std::nullopt;
  return cluster_within(geometries, *radius);
}

}  // namespace

WINDOW_FUNCTION(st_clusterdbscan, cluster_by_density)
WINDOW_FUNCTION(st_clusterkmeans, cluster_by_means)
WINDOW_FUNCTION(st_clusterwithinwin, cluster_by_distance)
WINDOW_FUNCTION(st_clusterintersectingwin, [](Geometries geometries) { return cluster_by_distance(geometries, 0); })
SQL_FUNCTION(st_clusterwithin, groups_within)
SQL_FUNCTION(st_clusterintersecting, [](Geometries geometries) { return groups_within(geometries, 0); })
SQL_FUNCTION(spatial_clusterwithin_final,
             [](const Gathered& rows) { return groups_within(rows.geometries, rows.parameter); })
SQL_FUNCTION(spatial_clusterintersecting_final, [](const Gathered& rows) { return groups_within(rows.geometries, 0); })

}  // namespace spatial::pg
