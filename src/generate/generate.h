// Geometry made to order: regular grids and random points. All of it is 2D.
//
// The same arguments always give the same result. One that would be too large is refused before it is begun.
#pragma once

#include <cstdint>
#include <tuple>

#include "geometry/builder.h"
#include "kernel/generator.h"

namespace spatial {

enum class CellShape : std::uint8_t {
  square,   // Cell (0, 0) has its lower left corner at the origin.
  hexagon,  // Flat at the top. Cell (0, 0) is centred on the origin, and odd columns lie half a cell higher.
};

// A tiling of the plane. Neighbours share their corners bit for bit.
struct Tiling {
  CellShape shape = CellShape::square;
  double side = 1;
  XY origin{};
};

Value grid_cell(const Tiling& tiling, std::int32_t column, std::int32_t row, const Frame& frame);

// A cell with its column and row.
using GridCell = std::tuple<const Geometry&, std::int32_t, std::int32_t>;

// Column by column, the cells whose boxes meet that of `bounds`. A cell's box has no upper or right edge here. There
// are none if the side is 0 or less.
Generator<GridCell> cover_with_cells(Tiling tiling, const Geometry& bounds);

// A MultiPoint, spread uniformly over the interior of the geometry's areas, or empty if they have none.
Value random_points(const Geometry& geometry, Index count, std::uint64_t seed);

}  // namespace spatial
