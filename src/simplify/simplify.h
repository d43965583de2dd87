// Ways to fewer vertices. All keep the type, SRID, Z and M, and refuse coordinates that are not finite.
//
// A line left with one vertex or a ring left with fewer than four has collapsed, and is dropped. A shell takes its
// holes with it. Only simplify_keeping_topology() and polygon_hull() promise a valid result for a valid input.
//
// Also public: filter.h.
#pragma once

#include "geometry/builder.h"

namespace spatial {

// Rounds each ordinate to origin + k * size, halves to the even k, and drops the repeats that this makes. A size of 0
// leaves its ordinate alone. A size like 0.1 stands for the decimal, so 0.29 becomes 0.3 and not 3 * 0.1.
Value snap_to_grid(const Geometry& geometry, const Vertex& origin, const Vertex& size);

// Drops each vertex that is within `tolerance` of the last one kept, or for a tolerance of 0, equal to it in every
// ordinate. The ends of a path stay, and nothing collapses. In a MultiPoint, any point kept before counts.
Value remove_repeated_points(const Geometry& geometry, double tolerance);

enum class Collapsed : std::uint8_t { drop, keep };

// Douglas-Peucker: each vertex dropped is within `tolerance` of the segment that replaces it. A closed line may
// collapse to its start. Collapsed::keep holds lines at two vertices and shells at four. For a geodetic value, the
// tolerance is an angle.
Value simplify(const Geometry& geometry, double tolerance, Collapsed collapsed);

// The same, but no shortcut is taken that would touch or pass over anything else of the value. So nothing collapses,
// and all its parts cross, touch and contain each other as before. The start of a ring may go like any vertex.
Value simplify_keeping_topology(const Geometry& geometry, double tolerance);

// Visvalingam-Whyatt: while the least triangle that a vertex makes with its neighbours has less area than `threshold`,
// drops that vertex. Areas are taken in space if there is Z. Only holes collapse.
Value simplify_by_area(const Geometry& geometry, double threshold);

// The same vertices, each with its effective area as M: the greatest threshold at which simplify_by_area() keeps it.
// One that never goes gets the largest float.
Value with_effective_areas(const Geometry& geometry, double threshold);

enum class HullSide : std::uint8_t { inner, outer };

// A Polygon or MultiPolygon on its own vertices that covers it, or that it covers. Each ring loses its least corners
// until it has fewer than `fraction` of them, or three, or no more can go without touching something. At 1 nothing
// changes. Otherwise a ring that grows runs clockwise, and one that shrinks counter-clockwise.
Value polygon_hull(const Geometry& geometry, double fraction, HullSide side);

}  // namespace spatial
