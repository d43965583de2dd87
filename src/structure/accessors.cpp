#include "structure/structure.h"

namespace spatial {
namespace {

bool is_among(std::int64_t position, Index count) { return position >= 1 && position <= count; }

Value ring_as_line(const Geometry& polygon, Index ring) {
  return make_atom(polygon.frame(), Type::line_string, polygon.path(ring));
}

}  // namespace

Vertex required_vertex(const Geometry& point, std::string_view role) {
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

Index count_members(const Geometry& geometry) {
  if (geometry.is_empty()) return 0;
  return is_atom(geometry.type()) ? 1 : geometry.root().member_count();
}

std::optional<Value> member_at(const Geometry& geometry, std::int32_t position) {
  if (!is_among(position, count_members(geometry))) return std::nullopt;
  if (is_atom(geometry.type())) return Value::copy_of(geometry);
  return extract(geometry.root().member(static_cast<Index>(position - 1)));
}

Index count_rings(const Geometry& geometry) {
  if (!is_mixed(geometry.type())) return geometry.has_areas() ? geometry.path_count() : 0;
  Index count = 0;
  for (const Part atom : geometry.atoms()) count += dimension_of(atom.type()) == 2 ? atom.paths().size() : 0;
  return count;
}

std::optional<Index> count_holes(const Geometry& polygon) {
  if (polygon.type() != Type::polygon && polygon.type() != Type::triangle) return std::nullopt;
  return polygon.is_empty() ? 0 : polygon.path_count() - 1;
}

std::optional<Value> shell_of(const Geometry& polygon) {
  if (!count_holes(polygon)) return std::nullopt;
  return polygon.is_empty() ? make_empty(polygon.frame(), Type::line_string) : ring_as_line(polygon, 0);
}

std::optional<Value> hole_at(const Geometry& polygon, std::int32_t position) {
  if (!is_among(position, count_holes(polygon).value_or(0))) return std::nullopt;
  return ring_as_line(polygon, static_cast<Index>(position));
}

std::optional<Value> point_at(const Geometry& line, std::int32_t position) {
  const std::int64_t from_start = position < 0 ? std::int64_t{line.vertex_count()} + 1 + position : position;
  if (line.type() != Type::line_string || !is_among(from_start, line.vertex_count())) return std::nullopt;
  return make_point(line.frame(), line.vertex(static_cast<Index>(from_start - 1)));
}

std::optional<Value> first_point(const Geometry& geometry) {
  if (geometry.is_empty()) return std::nullopt;
  return make_point(geometry.frame(), geometry.vertex(0));
}

}  // namespace spatial
