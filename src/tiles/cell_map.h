// From map units to the cells of a tile.
#pragma once

#include <algorithm>
#include <span>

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

  // As at() for each.
  void to_cells(std::span<const XY> points, std::span<XY> cells) const {
    const PackedXY corner{grid_.bounds.low.x, grid_.bounds.high.y};
    const PackedXY scale{per_unit_.x, -per_unit_.y};
    PackedXY farthest{};
    for (std::size_t n = 0; n < points.size(); ++n) {
      const PackedXY place = (packed(points[n]) - corner) * scale;
      farthest += place * place;
      cells[n] = unpacked(nearest_small_cell(place));
    }
    constexpr double small_enough = 0x1p50;  // For nearest_small_cell().
    if (farthest[0] + farthest[1] < small_enough * small_enough) return;
    std::ranges::transform(points, cells.begin(), [&](XY p) { return at(p); });
  }

 private:
  TileGrid grid_;
  XY per_unit_;
};

// Drops from a path each cell that repeats the last or lies on the way to the next.
inline void drop_needless_cells(Vector<XY>& path) {
  const std::span<XY> cells = path;
  std::size_t count = 0;
  PackedXY last{};
  PackedXY last_step{};
  for (const XY& cell : cells) {
    poll_interrupt();
    const PackedXY here = packed(cell);
    const PackedXY step = here - last;
    // Most cells are a clear turn, which the two products of cross_sign() show.
    const PackedXY products = last_step * PackedXY{step[1], step[0]};
    if (is_order_certain(products[0], products[1])) [[likely]] {
      last_step = step;
    } else {
      if (count > 0 && cell == cells[count - 1]) continue;
      if (count > 1 && on_segment(cells[count - 1], {cells[count - 2], cell})) --count;
      last_step = count > 0 ? here - packed(cells[count - 1]) : PackedXY{};
    }
    last = here;
    cells[count++] = unpacked(here);
  }
  path.resize(count);
}

}  // namespace spatial
