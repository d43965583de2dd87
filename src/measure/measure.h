// Sizes and directions in the plane. Each sums over members, and refuses coordinates that are not finite.
//
// No step overflows or underflows unless its result does. Area and centroid keep about ten digits or more however thin
// the shape is, and however far from the origin. Distances are in distance/distance.h.
#pragma once

#include "geometry/builder.h"

namespace spatial {

// Shells less holes, whichever way they run.
double area(const Geometry& geometry);

double length(std::span<const XY> path);
// Of lines only, and of rings only. The 3D forms take Z as 0 where there is none.
double length(const Geometry& geometry);
double perimeter(const Geometry& geometry);
double length_3d(const Geometry& geometry);
double perimeter_3d(const Geometry& geometry);

// The centre of mass of the areas. If they have none, of the lines and rings; if these have no length, of the points.
// Nothing for an empty value.
std::optional<XY> centroid(const Geometry& geometry);

// Radians clockwise from +Y, in [0, 2 pi). Nothing for a segment of no length.
std::optional<double> azimuth(Segment direction);
// Radians clockwise from one direction to another, likewise.
std::optional<double> clockwise_angle(Segment from, Segment to);

}  // namespace spatial
