// Clips lines and areas to a tile after their vertices are rounded, so that they keep every vertex that is kept as a
// point, and neighbouring tiles cut the same segments. Only the segments near the tile are read.
#pragma once

#include "tiles/cell_map.h"

namespace spatial {

// Each gives a multi type in whole cells, which may be empty. Atoms of other dimensions are left out.
Value clip_lines_to_cells(const Geometry& geometry, const CellMap& map);
// The rings may touch, cross and overlap. They hold the right cells by the even-odd rule.
Value clip_areas_to_cells(const Geometry& geometry, const CellMap& map);

}  // namespace spatial
