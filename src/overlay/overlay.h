// Set operations, and all else that cuts geometries at each other.
//
//   Value shared = overlay(SetOperation::intersection, parcel, flood_zone);
//   Value on_grid = unite(parcels, Precision::fixed(0.01));
//
// For any finite input, valid or not, they end and return a valid geometry. They refuse input that is not finite, and
// a result that no value could hold. Input is read as in relate/relate.h: a polygon holds the points that its rings
// surround an odd number of times, and a value with several members is their union.
//
//   - Input vertices come out bit for bit, and a new vertex is the pair of doubles nearest the true crossing. Only if
//     that rounding makes edges cross anew can the outline move further, by a few units in the last place.
//   - On a grid, every vertex is a grid point, and no edge moves by more than half a cell's diagonal.
//   - A result has the most specific type. Its lines are simple and noded, and its shells run clockwise.
//   - An intersection has Z or M if either input has, a difference if the first has, and the others if each of
//     their vertices gets one. The first input with a vertex or an edge at a point gives its value, or else the area
//     around it.
//
// The method is map overlay on an arrangement, which src/arrangement builds: node all edges, label each face with the
// inputs that cover it, and trace the faces that the operation chooses. Rounding happens only in noding. Labels and
// rings are read off the noded edges by exact signs, so they cannot contradict each other, and the result is valid
// because its rings are borders between faces of one planar graph. Input in which nothing touches often
// gets the same result without the graph: see overlay/general_position.h.
//
// overlay(), unite(), resolve(), outline_of() and make_valid() also take geodetic values, at full precision. An area
// that no rings can bound on their smaller side comes as a collection of pieces.
//
// docs/overlay.md has the bounds.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "geometry/precision.h"
#include "geometry/value.h"
#include "kernel/generator.h"

namespace spatial {

enum class SetOperation : std::uint8_t { intersection, union_, difference, symmetric_difference };

// The closure of the set. An area that a precision collapses stays as its line or point.
Value overlay(SetOperation operation, const Geometry& a, const Geometry& b, const Precision& precision = {});

// The union of one or more geometries. Where many overlap it is a cascaded union, and each level rounds its crossings.
Value unite(std::span<const Geometry> inputs, const Precision& precision = {});

// The union of a geometry's members, with each stretch of ring that has no area beside it as a line.
Value resolve(const Geometry& geometry);

// The area that closed lines, taken together, wind around counter-clockwise more often than clockwise.
Value wound_area(const Geometry& curves);

// The area on the globe that closed paths wind around, if they do not wind around `outside`, which is clear of them.
Value area_apart_from(const Geometry& rings, XY outside);

// The boundary of the union of a geometry's areas, as closed lines that have it on their left.
Value outline_of(const Geometry& areas);

// What the first `vertex_count` vertices of the first curve draw of that area's outline, in unjoined pieces.
Value outline_drawn_by(const Geometry& curves, Index vertex_count);

// Rounds each member. Areas come out valid; what collapses is dropped.
Value reduce_precision(const Geometry& geometry, const Precision& precision);

// What lies in the closed box, without dropping in dimension. Lines keep their course, and are not noded.
Value clip(const Geometry& geometry, const Box& box, const Precision& precision = {});

// Atoms, or groups of points, of at most `max_vertices` that together make up the geometry. An area is halved at its
// median vertex again and again, depth first, so only the halves on the way to a piece are held. Refuses fewer than 5.
Generator<Geometry> subdivide(const Geometry& geometry, std::int32_t max_vertices, Precision precision = {});

// Moves by `shift` along X what lies left of x = `cut` if the shift is positive, or right of it if negative.
//
// A line that crosses becomes a MultiLineString of its pieces, in order. A polygon becomes the union of its halves. A
// multi type stays if it can hold what its members become, or else is a collection of them. A point on the cut stays,
// and a line along it moves.
Value wrap_x(const Geometry& geometry, double cut, double shift);

// A collection of the pieces into which `blade` cuts lines and areas. An area cuts with its rings. Refuses to
// split points, or to split an area by points.
Value split(const Geometry& geometry, const Geometry& blade);

enum class RepairMethod : std::uint8_t {
  linework,   // Keeps every edge and vertex. Areas alternate with each edge crossed.
  structure,  // Fills each ring, takes holes from shells, and unites polygons.
};

struct RepairOptions {
  RepairMethod method = RepairMethod::linework;
  bool keep_collapsed = false;  // The linework method always does.

  // From words such as "method=structure keepcollapsed=true".
  static RepairOptions parse(std::string_view text);
};

// Valid input comes back unchanged.
Value make_valid(const Geometry& geometry, const RepairOptions& options = {});

// Lines, split wherever they meet, with shared stretches kept once. Refuses points and areas.
Value node_lines(const Geometry& lines);

// A collection of every face that lines and rings enclose.
Value polygonize(std::span<const Geometry> inputs);

// What lines and rings enclose, where an outline within a face is a hole. Empty if they enclose nothing.
Value build_area(const Geometry& geometry);

// Joins lines at each point where exactly two of them end. If `directed`, only one that ends to one that starts. Only
// vertices that repeat in every ordinate are dropped, so a line that runs straight up is kept, and is joined in space.
Value merge_lines(const Geometry& geometry, bool directed);

// The non-empty atoms of `parts` in the most specific type, with those ordinates of `frame` that they all have.
Value most_specific(Frame frame, std::span<const Value> parts, Type if_empty);

}  // namespace spatial
