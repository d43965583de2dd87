// Chooses where a concave hull joins areas that lie apart.
#pragma once

#include <span>

#include "triangulation/delaunay.h"

namespace spatial {

// Marks the triangles that join all the faces that are `inside` edge to edge, with little area of their own and no
// loop. Both lists go by triangle, and `scale` is the working_scale() of the sites.
//
// It is Mehlhorn's approximation of a Steiner tree: each triangle finds its cheapest way to an area (Dijkstra), and
// where the ways to two areas meet is a candidate for a spanning tree (Kruskal).
Vector<bool> find_bridges(const Delaunay& mesh, std::span<const Index> faces, const Vector<bool>& inside, double scale);

}  // namespace spatial
