// The faces of a graph on the globe, which has no unbounded one. The face that holds a landmark, clear of every edge,
// stands in for that, and unlike it may be covered.
#pragma once

#include "arrangement/graph.h"
#include "kernel/disjoint_sets.h"

namespace spatial::globe {

Position landmark_for(const Strands& strands);

// While a graph's faces are still single cycles of half-edges, joins those that bound one face.
void join_cycles(const Graph& graph, DisjointSets& cycles);

// How often each layer winds around the landmark, if each of its rings encloses its smaller side.
Vector<int> landmark_windings(const Graph& graph);

// How much more often all rings together wind around the landmark than around another point that is clear of them.
int winding_beyond(const Graph& graph, const Position& point);

// In steradians.
Vector<double> face_areas(const Graph& graph);

}  // namespace spatial::globe
