// The Delaunay triangulation of a geometry's vertices, and what follows from it.
//
// It is decided by exact tests, so it is right for any finite doubles, in line or on one circle too. It takes
// O(n log n) expected time, and the same vertices in any order give the same result.
//
// A `tolerance` thins the vertices first: in the order of X, each drops the later ones that are nearer than that.
#pragma once

#include "geometry/builder.h"

namespace spatial {

enum class DelaunayForm : std::uint8_t { polygons, edges, tin };

// Triangles run counter-clockwise. Z and M are kept.
Value delaunay_triangles(const Geometry& geometry, double tolerance, DelaunayForm form);

// A collection of the triangles that fill each polygon, on its vertices and with their Z and M: its constrained
// Delaunay triangulation. They run clockwise. Points and lines are passed over. A polygon is read by the even-odd rule,
// and gets new vertices only where its rings cross.
Value triangulate_polygons(const Geometry& geometry);

// The diagram is cut to the vertices' box, grown on all sides by its longer side and then to hold `extent`. Each of its
// corners is the pair of doubles nearest the true one. Cells are convex, and in the order of their vertices.
Value voronoi_polygons(const Geometry& geometry, double tolerance, const Box& extent = {});
Value voronoi_lines(const Geometry& geometry, double tolerance, const Box& extent = {});

// A valid polygon on the geometry's vertices that covers all of it, or the convex hull if that has no area. Triangles
// are taken off at edges longer than a limit, which `ratio` sets between the shortest edge (0) and the longest (1).
//
// If there are areas, the triangulation is constrained to the geometry's segments, and only the edges that span the
// space around them set the limit. At 0 there is no limit, so a valid polygon gives its shell, or with holes itself.
// Areas that lie apart stay joined by a few small triangles.
Value concave_hull(const Geometry& geometry, double ratio, bool allow_holes);

}  // namespace spatial
