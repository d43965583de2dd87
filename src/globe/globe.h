// Geography: shapes on the globe, in degrees of longitude and latitude.
//
// - An edge is the shorter great-circle arc between its ends. A ring encloses the smaller of its two sides, whichever
//   way it runs. Nothing is special about the antimeridian or the poles.
// - The predicates are those of relate/relate.h, exact for the directions that kernel/great_circle.h defines.
// - Lengths and areas are those of the spheroid's geodesics through the vertices. A distance is the geodesic between
//   the two points that are nearest on the sphere, and is 0 exactly when the shapes intersect.
//
// Every function takes geodetic values unless it says otherwise.
//
// Also public: along.h, box_distance.h, degree_box.h, planar.h, quadrangle.h, spheroid.h, spheroid_text.h.
// Also public: values.h.
#pragma once

#include <optional>

#include "buffer/buffer.h"
#include "geometry/arc_index.h"
#include "geometry/value.h"
#include "globe/spheroid.h"
#include "kernel/sphere.h"
#include "relate/relate.h"

namespace spatial::globe {

// From a planar value. Wraps longitudes into [-180, 180]. Refuses a latitude past 90, a coordinate that is not finite,
// and an edge between opposite points, unless that is the whole value.
GivenValue to_geodetic(const Given& geometry, std::int32_t srid);
inline Value to_geodetic(const Geometry& geometry, std::int32_t srid) {
  return plain(to_geodetic(as_given(geometry), srid));
}
GivenValue to_planar(const Given& geography);

// A value whose box, but not its content, holds all that lies within `metres` of a box. It is for index searches.
Value reach(const GlobeBox& box, double metres, const Spheroid& spheroid);

// No more than the angle between any point of one box and any of the other.
double least_angle(const GlobeBox& a, const GlobeBox& b);

// Nothing if one is empty.
std::optional<double> distance(const Geometry& a, const Geometry& b, const Spheroid& spheroid);
// The same for planar values, as to_geodetic() takes them.
std::optional<double> distance_of_planar(const Geometry& a, const Geometry& b, const Spheroid& spheroid);
// The points of `a` and of `b` that it is measured between.
std::optional<Segment> nearest_points(const Geometry& a, const Geometry& b);
bool is_within_distance(const Geometry& a, const Geometry& b, double metres, const Spheroid& spheroid);

// These sum over members. Of lines only and of rings only, with Z as a height in metres.
double length(const Geometry& geography, const Spheroid& spheroid);
double perimeter(const Geometry& geography, const Spheroid& spheroid);
double area(const Geometry& geography, const Spheroid& spheroid);

// Of the lines and rings of a planar value, whose edges may join opposite points.
enum class Heights : std::uint8_t { ignored, counted };
double length_of_paths(const Geometry& geometry, const Spheroid& spheroid, Heights heights);

// The point above the centre of mass of the areas, or else of the lines, or else of the points.
Value centroid(const Geometry& geography, const Spheroid& spheroid);

// Between points, in [0, 2 pi). Nothing if they coincide or one is empty.
std::optional<double> azimuth(const Geometry& from, const Geometry& to, const Spheroid& spheroid);

// Where a course from a point ends. Z and M are kept.
Value project(const Geometry& from, Course course, const Spheroid& spheroid);

// Halves each edge until no piece is longer than `metres`. Z and M are interpolated; triangles become polygons.
Value segmentize(const Geometry& geography, double metres, const Spheroid& spheroid);

// As the planar one, to within about 0.2% of the distance more. A result that no rings can bound comes in pieces, as
// those of overlay/overlay.h do.
Value buffer(const Geometry& geography, double metres, const BufferStyle& style, const Spheroid& spheroid);

}  // namespace spatial::globe
