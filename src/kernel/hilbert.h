// The Hilbert curve, which orders things so that neighbours in the order are neighbours in the plane.
#pragma once

#include <span>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial {

// The distance along the curve of a cell in a grid of 2^32 by 2^32.
std::uint64_t hilbert_distance(std::uint32_t x, std::uint32_t y);

// The positions of `points` in the order of a curve fitted to them. Takes linear time; accepts any doubles.
Vector<Index> hilbert_order(std::span<const XY> points);

}  // namespace spatial
