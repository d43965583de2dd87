// Chooses where a concave hull joins areas that lie apart.
#pragma once

#include <span>

#include "triangulation/constrained_delaunay.h"

namespace spatial {

// Marks the triangles that join all the areas of `geometry` edge to edge, with little area of their own and no loop.
// `mesh` is its triangulation, and `faces` is mesh.faces().
//
// It is Mehlhorn's approximation of a Steiner tree: each triangle finds its cheapest way to an area (Dijkstra), and
// where the ways to two areas meet is a candidate for a spanning tree (Kruskal).
Vector<bool> find_bridges(const Geometry& geometry, const ConstrainedDelaunay& mesh, std::span<const Index> faces);

}  // namespace spatial
