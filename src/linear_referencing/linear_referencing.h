// Places on lines, by share of length or by measure (linear referencing).
//
// A new vertex takes all its ordinates from the segment that it lies on, and the same place always gives the same
// vertex, so pieces that were cut apart still meet. Coordinates and measures that are not finite are refused.
#pragma once

#include <functional>

#include "geometry/builder.h"

namespace spatial {

// By share of length, from 0 to 1

enum class Metric : std::uint8_t { planar, spatial };

// Measures and divides edges that are not straight. Where none is given, they are.
struct Ruler {
  std::function<double(Segment ends)> length;
  std::function<XY(Segment ends, double fraction)> point_at;
};

// Refuses all but a LineString or a MultiLineString.
void require_lines(const Geometry& lines);

// These take either. The parts of a route are measured in their order, and the gaps between them count for nothing. A
// share at which one part ends and the next starts gives the end.
Value point_at_fraction(const Geometry& line, double fraction, Metric metric, const Ruler* ruler = nullptr);
// One at each multiple of `step` up to 1: a Point if that is one, or else a MultiPoint.
Value points_at_fractions(const Geometry& line, double step, const Ruler* ruler = nullptr);
// Where the line first comes nearest to the point. Nothing if either is empty.
std::optional<double> fraction_nearest(const Geometry& line, const Geometry& point);

// A piece of no length is a point. Nothing for an empty line.
std::optional<Value> line_substring(const Geometry& lines, double from, double to, const Ruler* ruler = nullptr);
// With M rising evenly from `start` to `end`.
Value add_measures(const Geometry& lines, double start, double end);

// By measure

// The M of a route where it first comes nearest to the point.
std::optional<double> measure_nearest(const Geometry& line, const Geometry& point);

// All of any geometry whose M is between the two bounds, which may come in either order (SFA 6.1.2.6). An area counts
// as its rings. A cut has exactly the bound as its M.
//
// Gives a MultiPoint, a MultiLineString or a collection of points and lines, in stored order; an empty Point if nothing
// matches or there is no M; and nothing for an empty geometry. What comes from a line is moved `offset` to its left.
std::optional<Value> locate_between(const Geometry& geometry, double from, double to, double offset);

// The same by Z.
std::optional<Value> locate_between_heights(const Geometry& geometry, double from, double to);

// By time

// Whether it is a LineString whose M rises at every vertex.
bool is_trajectory(const Geometry& geometry);

struct Approach {
  double time;
  double distance;
};

// When two trajectories first come closest: in space if both have Z. Nothing if they share no time.
std::optional<Approach> closest_approach(const Geometry& a, const Geometry& b);

}  // namespace spatial
