// Takes values apart and puts them together. Nothing here computes a coordinate: each comes out bit for bit.
//
// Positions count from 1, as in SQL. An accessor gives nothing for a type that lacks the part, or a position that is
// out of range.
#pragma once

#include <functional>

#include "geometry/builder.h"

namespace spatial {

// The vertex of a Point, or nothing if it is empty. Refuses any other type.
inline std::optional<Vertex> vertex_of(const Geometry& point, std::string_view role = "the geometry") {
  if (point.type() != Type::point) require_type(point, Type::point, role);
  return point.is_empty() ? std::nullopt : std::optional(point.vertex(0));
}
// Refuses an empty point too.
Vertex required_vertex(const Geometry& point, std::string_view role);

Vector<Vertex> vertices_of(const Path& path);

// Accessors

// An atom counts as its own only member, and an empty value has none.
Index count_members(const Geometry& geometry);
std::optional<Value> member_at(const Geometry& geometry, std::int32_t position);

Index count_rings(const Geometry& geometry);
std::optional<Index> count_holes(const Geometry& polygon);
std::optional<Value> shell_of(const Geometry& polygon);
std::optional<Value> hole_at(const Geometry& polygon, std::int32_t position);

// A negative position counts back from the end.
std::optional<Value> point_at(const Geometry& line, std::int32_t position);
// Of any type.
std::optional<Value> first_point(const Geometry& geometry);

// Each calls visit(address, piece) in stored order. An address lists positions from the outermost member inward.
using PieceVisitor = std::function<void(std::span<const std::int32_t>, const Value&)>;
void dump_atoms(const Geometry& geometry, const PieceVisitor& visit);
void dump_points(const Geometry& geometry, const PieceVisitor& visit);
void dump_segments(const Geometry& geometry, const PieceVisitor& visit);
// Each ring as a polygon. The shell's position is 0.
void dump_rings(const Geometry& polygon, const PieceVisitor& visit);

// Constructors

// Starts at `corner` and goes along the Y axis first.
Value make_rectangle(const Frame& frame, XY corner, XY opposite);

// Joins points and lines in order, and passes over areas. A line that starts where the last piece ended does not repeat
// that vertex, and a lone vertex is doubled. Gives nothing if there are only areas.
std::optional<Value> make_line(std::span<const Geometry> pieces);

Value make_polygon(const Geometry& shell, std::span<const Geometry> holes);

// The multi type if all are atoms of one type, or else a collection. Takes at least one.
Value collect(std::span<const Geometry> members);

// Conversions

// Gives an ordinate that the value lacks the one in `filler`.
Value with_ordinates(const Geometry& geometry, bool has_z, bool has_m, const Vertex& filler = {});

Value as_multi(const Geometry& geometry);
Value as_collection(const Geometry& geometry);
// With only the seven types of the standard's first edition.
Value as_basic_types(const Geometry& geometry);
Value as_multi_point(const Geometry& geometry);

// The non-empty atoms of one dimension: in a multi type, unless the value is an atom.
Value atoms_of_dimension(const Geometry& geometry, int dimension);

// The same atoms, with one member for each of their types, and no wrapper around a single member. A surface
// of several patches stays as it is.
Value homogenize(const Geometry& geometry);

// Comparison

// The one form shared by all values that differ only in the order of members and holes, the direction of paths and
// the start of rings. Everything ascends; shells run clockwise and holes counter-clockwise.
Value normalize(const Geometry& geometry);

// The same types, structure and ordinates. Unlike in is_identical(), -0 is 0.
bool equals_exactly(const Geometry& a, const Geometry& b);

}  // namespace spatial
