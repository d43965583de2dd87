#include <algorithm>

#include "coverage/coverage.h"
#include "pg/bridge/gathered.h"
#include "pg/bridge/window.h"

namespace spatial::pg {
namespace {

using Geometries = std::span<const Geometry>;

// A row without areas changes nothing for the others. One that is not finite is passed on to be refused.
bool matters(const Geometry& row) { return row.has_areas() || !row.is_finite(); }

// A setting that is NULL has its default, as in PostGIS.

RowResults invalid_edges(Geometries rows, std::optional<double> tolerance) {
  return invalid_coverage_edges(rows, tolerance.value_or(0));
}

RowResults simplified(Geometries rows, std::optional<double> tolerance, std::optional<bool> with_boundary) {
  return simplify_coverage(rows, tolerance.value_or(0),
                           with_boundary.value_or(true) ? OuterBoundary::simplified : OuterBoundary::kept);
}

RowResults cleaned(Geometries rows, std::optional<double> gap_width, std::optional<double> snap_distance,
                   std::optional<std::string_view> strategy) {
  CleanOptions options{gap_width.value_or(0), snap_distance};
  if (snap_distance && *snap_distance < 0) options.snap_distance.reset();
  if (strategy) options.overlap_rule = parse_overlap_rule(*strategy);
  return clean_coverage(rows, options);
}

std::optional<Value> united(Geometries rows) {
  if (std::ranges::all_of(rows, [](const Geometry& row) { return row.is_empty(); })) return std::nullopt;
  return unite_coverage(rows);
}

}  // namespace

WINDOW_FUNCTION_WHERE(st_coverageinvalidedges, matters, invalid_edges)
WINDOW_FUNCTION_WHERE(st_coveragesimplify, matters, simplified)
WINDOW_FUNCTION_WHERE(st_coverageclean, matters, cleaned)
SQL_FUNCTION(st_coverageunion, united)
SQL_FUNCTION(spatial_coverageunion_final, [](const Gathered& rows) { return united(rows.geometries); })

}  // namespace spatial::pg
