#include "edit/edit.h"
#include "structure/structure.h"

namespace spatial {
namespace {

Vector<Vertex> vertices_of_line(const Given& line) {
  require_type(line, Type::line_string, "the line");
  return line.is_empty() ? Vector<Vertex>{} : vertices_of(line.path(0));
}

void require_position(std::int32_t position, std::int64_t low, std::int64_t high) {
  if (high < low) refuse("the line is empty");
  if (position < low || position > high) refuse("the position must be from ", low, " to ", high, ", not ", position);
}

}  // namespace

Value insert_point(const Given& line, const Geometry& point, std::int32_t position) {
  Vector<Vertex> vertices = vertices_of_line(line);
  require_position(position, -1, std::ssize(vertices));
  if (const std::optional<Vertex> vertex = vertex_of(point, "the point")) {
    vertices.insert(position == -1 ? vertices.end() : vertices.begin() + position, *vertex);
  }
  if (vertices.size() == 1) vertices.push_back(vertices.front());
  return make_atom(line.frame(), Type::line_string, vertices);
}

GivenValue replace_point(const Given& line, std::int32_t position, const Geometry& point) {
  Vector<Vertex> vertices = vertices_of_line(line);
  require_position(position, -std::ssize(vertices), std::ssize(vertices) - 1);
  (position < 0 ? vertices.end() : vertices.begin())[position] = required_vertex(point, "the point");
  Builder builder(line.frame(), Tolerated::everything);
  builder.add_atom(Type::line_string, vertices);
  return builder.finish_as_given();
}

Value remove_point(const Given& line, std::int32_t position) {
  Vector<Vertex> vertices = vertices_of_line(line);
  require_position(position, 0, std::ssize(vertices) - 1);
  if (vertices.size() <= 2) refuse("a line of ", vertices.size() == 2 ? "2 points" : "1 point", " cannot lose one");
  vertices.erase(vertices.begin() + position);
  return make_atom(line.frame(), Type::line_string, vertices);
}

Value scroll(const Geometry& line, const Geometry& point) {
  Vector<Vertex> vertices = vertices_of_line(line);
  const XY start = required_vertex(point, "the point").xy;
  if (line.is_empty() || !line.path(0).is_closed()) refuse("the line must be closed");
  vertices.pop_back();
  const auto found = std::find_if(vertices.begin(), vertices.end(), [&](const Vertex& v) { return v.xy == start; });
  if (found == vertices.end()) refuse("the line has no vertex at (", start, ")");
  std::rotate(vertices.begin(), found, vertices.end());
  vertices.push_back(vertices.front());
  return make_atom(line.frame(), Type::line_string, vertices);
}

}  // namespace spatial
