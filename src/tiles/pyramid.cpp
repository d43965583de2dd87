#include "structure/structure.h"
#include "tiles/grid.h"
#include "tiles/tiles.h"

namespace spatial {

Value tile_envelope(const TileAddress& tile, const Geometry& world, double margin) {
  constexpr std::int32_t deepest_zoom = 31;
  require_finite(world);
  require_finite(margin, "the margin");
  const Box bounds = exact_box(world);
  require_tile_bounds(bounds);
  if (margin < -0.5) refuse("the margin must be at least -0.5, not ", margin);
  if (tile.zoom < 0 || tile.zoom > deepest_zoom) refuse("zoom must be from 0 to ", deepest_zoom, ", not ", tile.zoom);
  const std::int64_t count = std::int64_t{1} << tile.zoom;
  if (std::min(tile.column, tile.row) < 0 || std::max(tile.column, tile.row) >= count)
    refuse("at zoom ", tile.zoom, ", x and y must be from 0 to ", count - 1, ", not ", tile.column, " and ", tile.row);

  const auto tiles = static_cast<double>(count);
  const auto x_at = [&](double column) {
    return std::clamp(bounds.low.x + bounds.width() / tiles * column, bounds.low.x, bounds.high.x);
  };
  const auto y_at = [&](double row) {
    return std::clamp(bounds.high.y - bounds.height() / tiles * row, bounds.low.y, bounds.high.y);
  };
  const bool spans_world = 1 + 2 * margin > tiles;
  const XY low{spans_world ? bounds.low.x : x_at(tile.column - margin), y_at(tile.row + 1.0 + margin)};
  const XY high{spans_world ? bounds.high.x : x_at(tile.column + 1.0 + margin), y_at(tile.row - margin)};
  return make_rectangle(world.frame().flat(), low, high);
}

}  // namespace spatial
