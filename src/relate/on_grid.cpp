// Relations of coordinates that stand for decimals, as a chart's do.
#include <algorithm>

#include "geometry/builder.h"
#include "kernel/grid.h"
#include "relate/relate.h"

namespace spatial {
namespace {

bool is_resolved(const Geometry& geometry, const Grid& grid) {
  return std::ranges::all_of(geometry.xy(), [&](XY p) { return grid.resolves(magnitude(p)); });
}

}  // namespace

std::pair<Value, Value> on_grid(const Geometry& a, const Geometry& b, double grid_size) {
  require_finite(a);
  require_finite(b);
  require_finite(grid_size, "the grid size");
  if (grid_size <= 0) return {Value::copy_of(a), Value::copy_of(b)};

  const Grid grid(grid_size);
  const bool counts_cells = is_resolved(a, grid) && is_resolved(b, grid);
  const auto round = [&](double ordinate) {
    const double cells = Grid::nearest_cell(grid.to_cells(ordinate));
    if (counts_cells) return cells;
    return grid.resolves(std::abs(ordinate)) ? grid.from_cells(cells) : ordinate;
  };
  const auto rounded = [&](const Geometry& geometry) {
    return map_vertices(geometry, geometry.frame().flat(),
                        [&](const Vertex& v) { return XY{round(v.xy.x), round(v.xy.y)}; });
  };
  return {rounded(a), rounded(b)};
}

bool coincident_on_grid(const Geometry& a, const Geometry& b, double grid_size) {
  if (grid_size == 0) return coincident(a, b);  // As the join asks for the plain predicate, on the globe too.
  const auto [first, second] = on_grid(a, b, grid_size);
  return coincident(first, second);
}

}  // namespace spatial
