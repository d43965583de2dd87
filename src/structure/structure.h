// Takes values apart and puts them together. Nothing here computes a coordinate: each comes out bit for bit.
//
// Positions count from 1, as in SQL. An accessor gives nothing for a type that lacks the part, or a position that is
// out of range. What takes a Given keeps arcs and malformed paths, and counts control points as vertices.
//
// Also public: dump.h, summary.h.
#pragma once

#include "geometry/builder.h"

namespace spatial {

// The vertex of a Point, or nothing if it is empty. Refuses any other type.
inline std::optional<Vertex> vertex_of(const Given& point, std::string_view role = "the geometry") {
  if (point.type() != Type::point) require_type(point, Type::point, role);
  return point.is_empty() ? std::nullopt : std::optional(point.vertex(0));
}
// Refuses an empty point too.
Vertex required_vertex(const Given& point, std::string_view role);

Vector<Vertex> vertices_of(const Path& path);

// Accessors

// A single point, curve or area counts as its own only member, and an empty value has none.
Index count_members(const Given& geometry);
std::optional<GivenValue> member_at(const Given& geometry, std::int32_t position);

Index count_rings(const Given& geometry);
std::optional<Index> count_holes(const Given& polygon);
std::optional<GivenValue> shell_of(const Given& polygon);
std::optional<GivenValue> hole_at(const Given& polygon, std::int32_t position);

// Those of a CompoundCurve.
std::optional<Index> count_pieces(const Given& curve);
std::optional<GivenValue> piece_at(const Given& curve, std::int32_t position);

// Whether it holds a CircularString, even an empty one.
bool has_arc(const Given& geometry);

// Those of a LineString, a CircularString or a CompoundCurve.
std::optional<Index> count_curve_points(const Given& curve);
// A negative position counts back from the end.
std::optional<Value> point_at(const Given& line, std::int32_t position);
// Of any type.
std::optional<Value> first_point(const Given& geometry);

// Constructors

// Starts at `corner` and goes along the Y axis first.
Value make_rectangle(const Frame& frame, XY corner, XY opposite);

// Joins points and lines in order, and passes over areas. A line that starts where the last piece ended does not repeat
// that vertex, and a lone vertex is doubled. Gives nothing if there are only areas.
std::optional<Value> make_line(std::span<const Geometry> pieces);

Value make_polygon(const Geometry& shell, std::span<const Geometry> holes);

// The multi type if all are atoms of one type, or else a collection. Takes at least one.
Value collect(std::span<const Geometry> members);
GivenValue collect_as_given(std::span<const Given> members);

// Conversions

// Gives an ordinate that the value lacks the one in `filler`.
GivenValue with_ordinates(const Given& geometry, bool has_z, bool has_m, const Vertex& filler = {});
inline Value with_ordinates(const Geometry& geometry, bool has_z, bool has_m, const Vertex& filler = {}) {
  return plain(with_ordinates(as_given(geometry), has_z, has_m, filler));
}

GivenValue as_multi(const Given& geometry);
inline Value as_multi(const Geometry& geometry) { return plain(as_multi(as_given(geometry))); }
GivenValue as_collection(const Given& geometry);
// Lines and polygons in the types that can also hold arcs.
GivenValue as_curved_type(const Given& geometry);
// With only the seven types of the standard's first edition.
Value as_basic_types(const Geometry& geometry);
Value as_multi_point(const Given& geometry);

// The non-empty atoms of one dimension: in a multi type, unless the value is an atom.
Value atoms_of_dimension(const Geometry& geometry, int dimension);

// The same atoms, with one member for each of their types, and no wrapper around a single member. A surface
// of several patches stays as it is.
GivenValue homogenize(const Given& geometry);

// Comparison

// The one form shared by all values that differ only in the order of members and holes, the direction of paths and
// the start of rings. Everything ascends; shells run clockwise and holes counter-clockwise.
Value normalize(const Geometry& geometry);

// The same types, structure and ordinates. Unlike in is_identical(), -0 is 0.
bool equals_exactly(const Given& a, const Given& b);

}  // namespace spatial
