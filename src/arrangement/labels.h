// The second stage: which operands cover each face. It follows from the noded graph alone, so whatever rounding did,
// labels cannot conflict.
#pragma once

#include "arrangement/graph.h"

namespace spatial {

// When a layer covers a face, by how often its rings wind counter-clockwise around it.
enum class FillRule : std::uint8_t { even_odd, positive, non_zero };

// A mask of Operand bits.
using Label = std::uint8_t;

// For each face, the operands that have a layer over it.
Vector<Label> label_faces(const Graph& graph, FillRule rule);

// The same, given how often each layer winds around the outside face.
Vector<Label> label_faces(const Graph& graph, FillRule rule, Vector<int> outside_windings);

// For each face, whether the fewest edges that must be crossed to reach it from outside is an odd number.
// On the globe, outside is the largest face that no polygon covers.
Choice faces_at_odd_depth(const Graph& graph);

}  // namespace spatial
