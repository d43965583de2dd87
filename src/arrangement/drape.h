// The Z and M that a geometry has at a point which need not lie on any of its edges. The method is inverse distance
// weighting of two linear interpolations. Each step is a weighted mean, which is why the guarantees below hold.
#pragma once

#include "geometry/geometry.h"

namespace spatial {

// Within a polygon they are interpolated along the two chords through the point that run parallel to the axes, and the
// chord with the nearer end weighs more. So a plane is kept, no value lies outside those of the rings, and near an edge
// they approach that edge's. Of several polygons the first counts. Outside them all, the nearest edge or point does.
// On the globe the chords are the great circles that run north and east there. The geometry must not be empty.
Vertex drape(XY point, const Geometry& geometry);

}  // namespace spatial
