#include "geometry/loan.h"
#include "geometry/relabel.h"
#include "structure/structure.h"

namespace spatial {
namespace {

bool is_among(std::int64_t position, Index count) { return position >= 1 && position <= count; }

GivenValue ring_as_line(const Given& polygon, Index ring) {
  if (polygon.type() == Type::curve_polygon) return extract_as_given(polygon.root().member(ring));
  const bool is_all = polygon.path_count() == 1 && can_be_retyped(polygon) && !polygon.is_geodetic();
  if (is_all) return retyped(polygon, Type::line_string);
  return make_atom_as_given(polygon.frame(), Type::line_string, polygon.path(ring));
}

Index rings_in(const Part& part) {
  poll_interrupt();
  if (part.type() == Type::curve_polygon) return part.is_empty() ? 0 : part.member_count();
  if (!is_mixed(part.type())) return dimension_of(part.type()) == 2 ? part.paths().size() : 0;
  Index count = 0;
  for (const Part member : part.members()) count += rings_in(member);
  return count;
}

}  // namespace

Vertex required_vertex(const Given& point, std::string_view role) {
  const std::optional<Vertex> vertex = vertex_of(point, role);
  if (!vertex) refuse(role, " must not be empty");
  return *vertex;
}

Vector<Vertex> vertices_of(const Path& path) {
  Vector<Vertex> vertices;
  vertices.reserve(path.size());
  for (const Vertex vertex : path.vertices()) vertices.push_back(vertex);
  return vertices;
}

Index count_members(const Given& geometry) {
  if (geometry.is_empty()) return 0;
  return is_single(geometry.type()) ? 1 : geometry.root().member_count();
}

std::optional<GivenValue> member_at(const Given& geometry, std::int32_t position) {
  if (!is_among(position, count_members(geometry))) return std::nullopt;
  if (is_single(geometry.type())) return unchanged(geometry);
  if (geometry.atom_count() == 1 && can_be_retyped(geometry)) return retyped(geometry, atom_type(geometry.type()));
  return extract_as_given(geometry.root().member(static_cast<Index>(position - 1)));
}

Index count_rings(const Given& geometry) { return rings_in(geometry.root()); }

std::optional<Index> count_holes(const Given& polygon) {
  if (!is_single(polygon.type()) || dimension_of(polygon.type()) != 2) return std::nullopt;
  return polygon.is_empty() ? 0 : count_rings(polygon) - 1;
}

std::optional<GivenValue> shell_of(const Given& polygon) {
  if (!count_holes(polygon)) return std::nullopt;
  if (polygon.is_empty()) return make_empty(polygon.frame(), Type::line_string);
  return ring_as_line(polygon, 0);
}

std::optional<GivenValue> hole_at(const Given& polygon, std::int32_t position) {
  if (!is_among(position, count_holes(polygon).value_or(0))) return std::nullopt;
  return ring_as_line(polygon, static_cast<Index>(position));
}

std::optional<Index> count_pieces(const Given& curve) {
  if (curve.type() != Type::compound_curve) return std::nullopt;
  return curve.is_empty() ? 0 : curve.root().member_count();
}

std::optional<GivenValue> piece_at(const Given& curve, std::int32_t position) {
  if (!is_among(position, count_pieces(curve).value_or(0))) return std::nullopt;
  return extract_as_given(curve.root().member(static_cast<Index>(position - 1)));
}

bool has_arc(const Given& geometry) {
  if (geometry.is_plain()) return false;
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.type() == Type::circular_string) return true;
  }
  return false;
}

std::optional<Index> count_curve_points(const Given& curve) {
  const bool is_curve = is_single(curve.type()) && dimension_of(curve.type()) == 1;
  return is_curve ? std::optional(curve.vertex_count()) : std::nullopt;
}

std::optional<Value> point_at(const Given& line, std::int32_t position) {
  const std::int64_t from_start = position < 0 ? std::int64_t{line.vertex_count()} + 1 + position : position;
  if (!is_among(from_start, count_curve_points(line).value_or(0))) return std::nullopt;
  return make_point(line.frame(), line.vertex(static_cast<Index>(from_start - 1)));
}

std::optional<Value> first_point(const Given& geometry) {
  if (geometry.is_empty()) return std::nullopt;
  return make_point(geometry.frame(), geometry.vertex(0));
}

}  // namespace spatial
