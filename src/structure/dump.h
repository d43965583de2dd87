// Takes a value apart into pieces, in stored order and one at a time. Arcs and malformed paths are kept.
#pragma once

#include <cstdint>
#include <span>
#include <tuple>

#include "geometry/geometry.h"
#include "kernel/generator.h"

namespace spatial {

// A piece after its address, which lists positions from the outermost member inward. They count from 1, as in SQL.
using DumpedPiece = std::tuple<std::span<const std::int32_t>, const Given&>;

// A CompoundCurve falls into its pieces, but a CurvePolygon stays whole.
Generator<DumpedPiece> dump_atoms(const Given& geometry);
Generator<DumpedPiece> dump_points(const Given& geometry);
// Those of a CircularString are its arcs.
Generator<DumpedPiece> dump_segments(const Given& geometry);
// Each ring as a polygon. The shell's position is 0.
Generator<DumpedPiece> dump_rings(const Given& polygon);

}  // namespace spatial
