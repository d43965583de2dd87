// Overlay without a graph, for the common case in which nothing touches: Greiner and Hormann's clipping.
//
// One of the two areas must be a single ring. If each vertex is clear of the other area's edges, the outlines only
// cross, and each ring passes into and out of the other area by turns. The stretches on the side that the operation
// keeps are then the result's outline. One of each area ends at every crossing, so they link up into rings.
//
// That holds for invalid input too, under the even-odd rule, but the rings might then meet, as they might once the
// crossings are rounded. So they are tested, and are returned only if they are simple and apart. Their nesting
// needs no search: each runs along the single ring, whose inside and outside are both connected. So in a union one is a
// shell and the rest are its holes, and otherwise all are shells.
//
// Rings start where arrangement/tracing.h starts them, and come in its order, so a result does not show which way made
// it. There is one exception. Detail finer than a few ulps makes the graph snap edges to vertices, even if it lies
// outside the result. Here such detail is passed over, and each crossing stays correctly rounded.
//
// Each function takes finite values, and returns nothing for those that it cannot vouch for. The caller then builds the
// graph.
#pragma once

#include <optional>
#include <span>

#include "overlay/overlay.h"

namespace spatial {

// Tests turn this off, to compare with the graph.
inline bool tries_general_position = true;

// Whether a result in that frame may be made without the graph, which alone knows Z, M and the globe.
inline bool allows_shortcuts(const Frame& frame) {
  return tries_general_position && !frame.geodetic && frame == frame.flat();
}

// Takes two geometries that hold only areas, and any operation but the symmetric difference. `window` is the one within
// which the graph would take `a`, if it would not take it whole.
std::optional<Value> overlay_in_general_position(SetOperation operation, const Geometry& a, const Geometry& b,
                                                 const std::optional<Box>& window, Type if_empty);

// The number of the first point that is lowest by y and then x.
Index lowest_of(std::span<const XY> points);

// Whether closed paths on the plane meet neither themselves nor each other.
bool are_simple_and_apart(std::span<const std::span<const XY>> rings);

// The polygon within a closed path, if that is simple.
std::optional<Value> fill_simple_ring(const Frame& frame, std::span<const XY> ring);

}  // namespace spatial
