// From map units to the cells of a tile.
#pragma once

#include "kernel/predicates.h"
#include "tiles/grid.h"
#include "tiles/tiles.h"

namespace spatial {

class CellMap {
 public:
  explicit CellMap(const TileGrid& grid)
      : grid_(grid), per_unit_{grid.extent / grid.bounds.width(), grid.extent / grid.bounds.height()} {}

  // The cells that clipping keeps.
  Box kept_cells() const {
    return grid_.clips ? Box{{0, 0}, XY{1, 1} * grid_.extent}.expanded(grid_.buffer) : Box::everything();
  }

  // In map units, what lies within `cells` of those. Nothing beyond one cell rounds into them.
  Box window(double cells) const {
    if (!grid_.clips) return Box::everything();
    const XY margin{(grid_.buffer + cells) / per_unit_.x, (grid_.buffer + cells) / per_unit_.y};
    return {grid_.bounds.low - margin, grid_.bounds.high + margin};
  }

  bool is_speck(const Box& box) const { return box.width() * per_unit_.x < 0.5 && box.height() * per_unit_.y < 0.5; }

  XY at(XY p) const {
    const XY cell = nearest_cell({(p.x - grid_.bounds.low.x) * per_unit_.x, (grid_.bounds.high.y - p.y) * per_unit_.y});
    if (!is_finite(cell)) fail(Fault::out_of_range, "the point ", p, " is too many cells from the tile");
    return cell;
  }

 private:
  TileGrid grid_;
  XY per_unit_;
};

// Adds a cell to a path, which keeps no vertex that repeats the last or lies on the way to the next.
inline void extend_path(Vector<XY>& path, XY cell) {
  if (!path.empty() && cell == path.back()) return;
  if (path.size() > 1) {
    const Segment shortcut{path[path.size() - 2], cell};
    // The side comes first, as the test that a processor can foresee.
    if (orient(shortcut.a, shortcut.b, path.back()) == 0 && Box::of(shortcut).contains(path.back())) path.pop_back();
  }
  path.push_back(cell);
}

}  // namespace spatial
