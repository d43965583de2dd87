// Polyhedral surfaces and TINs as shapes in space. Z is 0 where there is none, and M plays no part.
//
// Two patches are joined where their edges run along each other, exactly: a whole edge, or a stretch of one up to the
// other's corner. Coordinates that are not finite are refused.
#pragma once

#include "geometry/builder.h"

namespace spatial {

// Whether it has Z and every edge joins exactly two patches.
bool encloses_solid(const Part& surface);

// The edges that join no two patches, chained into lines that run as the patches' rings do.
Vector<Vector<Vertex>> free_edges(const Part& surface);

// A MultiPolygon of the patches that are joined to `patch`, which must have the corners of one of the surface's own.
Value bounding_polygons(const Geometry& surface, const Geometry& patch);

}  // namespace spatial
