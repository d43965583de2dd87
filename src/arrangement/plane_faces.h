// The faces of a graph on the plane, where one connected part may lie in a face of another.
#pragma once

#include "arrangement/graph.h"
#include "kernel/disjoint_sets.h"

namespace spatial {

// While a graph's faces are still single cycles of half-edges, joins those that bound one face.
void join_cycles(const Graph& graph, DisjointSets& cycles);

}  // namespace spatial
