// Fits geometry to a tile: clip, round to cells, and mend what the rounding broke.
#include "edit/edit.h"
#include "kernel/predicates.h"
#include "overlay/overlay.h"
#include "simplify/simplify.h"
#include "tiles/grid.h"
#include "tiles/tiles.h"
#include "validity/validity.h"

namespace spatial {
namespace {

// From map units to the cells of a tile.
class CellMap {
 public:
  explicit CellMap(const TileGrid& grid)
      : grid_(grid), per_unit_{grid.extent / grid.bounds.width(), grid.extent / grid.bounds.height()} {}

  // A point just outside may round into the tile, so points get a cell more, and keeps() decides.
  Box window(int dimension) const {
    const double cells = grid_.buffer + (dimension == 0 ? 1.0 : 0.0);
    const XY margin{cells / per_unit_.x, cells / per_unit_.y};
    return {grid_.bounds.low - margin, grid_.bounds.high + margin};
  }

  bool keeps(XY cell) const {
    return !grid_.clips || Box{{0, 0}, XY{1, 1} * grid_.extent}.expanded(grid_.buffer).contains(cell);
  }

  bool is_speck(const Box& box) const { return box.width() * per_unit_.x < 0.5 && box.height() * per_unit_.y < 0.5; }

  XY at(XY p) const {
    const XY cell = nearest_cell({(p.x - grid_.bounds.low.x) * per_unit_.x, (grid_.bounds.high.y - p.y) * per_unit_.y});
    if (!is_finite(cell)) fail(Fault::out_of_range, "the point ", p, " is too many cells from the tile");
    return cell;
  }

  // Without the vertices that repeat the last or lie on the way to the next.
  void trace(const Path& path, Vector<XY>& cells) const {
    cells.clear();
    for (const XY p : path.xy()) {
      poll_interrupt();
      const XY cell = at(p);
      if (!cells.empty() && cell == cells.back()) continue;
      if (cells.size() > 1 && on_segment(cells.back(), {cells[cells.size() - 2], cell})) cells.pop_back();
      cells.push_back(cell);
    }
  }

 private:
  TileGrid grid_;
  XY per_unit_;
};

// A multi type, which may be invalid or empty.
Value round_to_cells(const Geometry& geometry, int dimension, const CellMap& map) {
  const std::size_t fewest = std::size_t{1} << dimension;
  Builder builder(geometry.frame().flat());
  builder.begin(multi_type(type_of_dimension(dimension)));
  Vector<XY> cells;
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty() || dimension_of(atom.type()) != dimension) continue;
    map.trace(atom.paths()[0], cells);
    if (cells.size() < fewest || (dimension == 0 && !map.keeps(cells[0]))) continue;
    builder.begin(type_of_dimension(dimension));
    for (Index n = 0; n < atom.paths().size(); ++n) {
      if (n > 0) map.trace(atom.paths()[n], cells);
      if (cells.size() >= fewest) builder.add(cells);
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  return builder.finish();
}

}  // namespace

std::optional<Value> tile_geometry(const Geometry& geometry, const TileGrid& grid) {
  require_tile_extent(grid.extent);
  require_tile_bounds(grid.bounds);
  if (grid.buffer < 0) refuse("a tile's buffer must not be negative, not ", grid.buffer);
  require_finite(geometry);
  if (geometry.is_empty()) return std::nullopt;

  const CellMap map(grid);
  const int dimension = geometry.dimension();
  const Box box = widen(geometry.box());
  const Box window = grid.clips ? map.window(dimension) : Box::everything();
  if (!window.intersects(box) || (dimension > 0 && map.is_speck(box))) return std::nullopt;

  Value fitted = window.contains(box) ? round_to_cells(geometry, dimension, map)
                                      : round_to_cells(clip(geometry, window), dimension, map);
  if (dimension == 0 && fitted.atom_count() > 1) fitted = remove_repeated_points(fitted, 0);
  if (dimension == 2) {
    if (!is_valid(fitted)) fitted = reduce_precision(fitted, Precision::fixed(1));
    if (!has_winding(fitted, Winding::counter_clockwise)) fitted = with_winding(fitted, Winding::counter_clockwise);
  }
  if (fitted.is_empty()) return std::nullopt;
  return fitted.atom_count() == 1 ? extract(fitted.atom(0)) : std::move(fitted);
}

}  // namespace spatial
