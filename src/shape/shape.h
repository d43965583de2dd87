// Shapes derived from one geometry. All are decided in the plane, and refuse coordinates that are not finite.
//
// Also public: median.h.
#pragma once

#include <optional>

#include "geometry/builder.h"

namespace spatial {

// The exact bounding box in 2D: a polygon, or the line or point that it collapses to.
Value envelope(const Geometry& geometry);

// The line from the lowest to the highest of every ordinate.
Value bounding_diagonal(const Geometry& geometry);

// Whether there is a vertex, each line ends where it starts, and each polyhedral surface encloses a solid.
bool is_closed(const Given& geometry);

// The rings of polygons, the free edges of polyhedral surfaces, and the points where an odd number of lines end. The
// polygons of a collection count as their union, so an edge that two of them share is left out.
Value boundary(const Geometry& geometry);

// A polygon, line or point on the corners of the exact hull, with their Z and M.
Value convex_hull(const Geometry& geometry);

// A point that is exactly on the atoms of the highest dimension. In an area it is interior, unless the area is so thin
// that the search finds no pair of doubles inside it. Elsewhere it is a vertex.
Value point_on_surface(const Geometry& geometry);

struct Circle {
  XY centre;
  double radius = 0;
};

// The pair of doubles nearest to the centre of the circle through three points that are not in line.
XY circle_centre(XY a, XY b, XY c);

// The smallest circle around a value that is not empty. Its centre is rounded, and its radius reaches every vertex.
Circle bounding_circle(const Geometry& geometry);

// A regular polygon around that circle, or the point that it collapses to.
Value bounding_circle_polygon(const Geometry& geometry, std::int32_t segments_per_quarter);

// The rectangle of least area around a value, at any angle, or the line or point that it collapses to. Its corners are
// rounded unless it is upright.
Value oriented_envelope(const Geometry& geometry);

struct InscribedCircle : Circle {
  XY nearest;  // Where it touches.
};

// The largest circle that crosses nothing of a value that is not empty. Its centre is in the value's areas, or without
// any in its convex hull. The radius falls short of the best by at most 0.15% of the box's longer side.
InscribedCircle inscribed_circle(const Geometry& geometry);

// The largest circle that overlaps nothing of `obstacles`, which is not empty. Its centre is in `domain`, or if that is
// empty in their convex hull. As in PostGIS, areas that fill their own hull count as their rings.
//
// The radius is as good as above, by the domain's box, or within a positive `tolerance` of the best. Where more centres
// are nearly the best than can be tried, as along a corridor, a tolerance finer than the default holds only among the
// centres around the one found.
InscribedCircle largest_empty_circle(const Geometry& obstacles, const Geometry& domain, double tolerance);

struct Clearance {
  double distance = 0;
  Segment line;  // From the vertex. Its other end is rounded.
};

// The least distance from a vertex to another, or to a segment that does not end at it (Milenkovic; Thompson and van
// Oosterom): the double nearest the true one. Nothing unless two vertices differ.
std::optional<Clearance> minimum_clearance(const Geometry& geometry);

}  // namespace spatial
