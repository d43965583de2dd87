// Makes a network of lines that were drawn one by one, in which each keeps its own row.
//
// For any finite lines, in the plane:
//
//   - Each comes back as its pieces, in its order and direction, with its own Z and M. One of no length is dropped.
//   - Two pieces are the same line, either way round, or else meet only at ends that they share bit for bit. A piece
//     meets itself only if it is closed.
//   - Lines that met still meet, and a line that ends within the tolerance of another shares a node with it.
//   - No line moves further than the tolerance, by the Fréchet distance, apart from the rounding of new vertices.
//   - The order of the rows plays no part.
//
// An end that only rounding keeps off a line counts as on it, even at a tolerance of 0.
//
// The lines are noded exactly, so that all their meetings are vertices, which nothing can then part. Their ends are
// snapped, they are noded again for what that has made cross, and they are cut at the junctions.
#pragma once

#include <span>

#include "geometry/value.h"

namespace spatial {

// A MultiLineString for each row. Refuses points and areas.
Vector<Value> node_network(std::span<const Geometry> rows, double tolerance);

}  // namespace spatial
