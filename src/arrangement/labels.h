// The second stage: which operands cover each face of a graph.
//
// The method is to propagate winding numbers over the dual graph. Each layer (mostly a polygon) winds around the
// outside face 0 times. A step across an edge changes that by 1 for each of the layer's strands along the edge, up or
// down by its direction, and a depth-first walk reaches every face by such steps. The layer's strands are closed, so
// every route to a face gives the same number. No point is located and no coordinate is read, so whatever rounding did
// in noding, labels cannot conflict. It takes time in proportion to the uses of edges, however many layers there are.
//
// On the globe no face is unbounded, and the walk starts from the windings around the graph's landmark.
#pragma once

#include <cstdint>

#include "arrangement/graph.h"

namespace spatial {

// When a layer covers a face, by how often its rings wind counter-clockwise around it.
enum class FillRule : std::uint8_t { even_odd, positive, non_zero };

// A mask of Operand bits.
using Label = std::uint8_t;

// For each face, the operands that have a layer over it.
Vector<Label> label_faces(const Graph& graph, FillRule rule);

// The same, given how often each layer winds around the outside face: one number for each layer.
Vector<Label> label_faces(const Graph& graph, FillRule rule, Vector<int> outside_windings);

// For each face, whether the fewest edges that must be crossed to reach it from outside is an odd number.
// It is a breadth-first search, and counts an edge once however many strands lie on it.
// On the globe, outside is the largest face that no polygon covers.
Choice faces_at_odd_depth(const Graph& graph);

}  // namespace spatial
