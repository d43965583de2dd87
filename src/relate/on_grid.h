// Relations of coordinates that stand for decimals, as a chart's do.
//
// The doubles nearest to three points of a decimal grid are seldom in line, even if the points are. Their whole numbers
// of cells are doubles too, with no error, so the exact engine gives the true answer for the grid points.
#pragma once

#include <utility>

#include "geometry/value.h"

namespace spatial {

// Two planar geometries in 2D, with each coordinate as the nearest whole number of cells, halves going up. Only
// vertices are rounded, and what collapses is read as relate/relate.h says.
//
// A size of 0 or less asks for no grid. If a coordinate lies beyond the cells that doubles can count, it stays as it
// is, and the others become the doubles nearest to their grid points.
std::pair<Value, Value> on_grid(const Geometry& a, const Geometry& b, double grid_size);

// The boxes of two geometries for which this holds are no further apart than a cell.
bool coincident_on_grid(const Geometry& a, const Geometry& b, double grid_size);

}  // namespace spatial
