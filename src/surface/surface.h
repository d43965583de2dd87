// Polyhedral surfaces and TINs as shapes in space. Z is 0 where there is none, and M plays no part.
//
// Two patches are joined where their edges run along each other, exactly: a whole edge, or a stretch of one up to the
// other's corner. Coordinates that are not finite are refused. Distances are in distance/distance.h.
//
// Also public: plane.h.
#pragma once

#include <functional>

#include "geometry/builder.h"

namespace spatial {

// Whether it has Z and every edge joins exactly two patches.
bool encloses_solid(const Part& surface);

// The edges that join no two patches, chained into lines that run as the patches' rings do.
Vector<Vector<Vertex>> free_edges(const Part& surface);

// A MultiPolygon of the patches that are joined to `patch`, which must have the corners of one of the surface's own.
Value bounding_polygons(const Geometry& surface, const Geometry& patch);

// The rules that a surface must keep are in three steps, each of which takes only what has passed those before.

// A polygon or triangle that is not empty, as a 2D polygon seen along the axis that it faces most. It is valid in space
// if that polygon is valid.
struct PatchView {
  Value polygon;
  bool is_from_above = true;
};
PatchView view_patch(const Part& patch);

// Takes a reason and the X and Y of a vertex near the flaw.
using FlawVisitor = std::function<Flow(std::string_view, XY)>;

// At most two patches share an edge, they run along it in opposite directions, and all are joined into one piece.
void find_joint_flaws(const Part& surface, const FlawVisitor& visit);

// No two patches have a common interior point, and those of two members of a MultiSurface share no stretch of edge in
// one plane. A patch whose vertices are not exactly in a plane has no definite interior, and is passed over.
void find_overlap_flaws(const Geometry& surface, const FlawVisitor& visit);

}  // namespace spatial
