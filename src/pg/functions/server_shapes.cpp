// Casts to and from PostgreSQL's own point, path and polygon.
#include "pg/bridge/function.h"
#include "structure/structure.h"

namespace spatial::pg {

template <>
inline constexpr bool is_stored_plainly<XY> = true;

namespace {

// What the server stores between a value's length word and its points.
struct PathHead {
  Index count;
  std::int32_t is_closed = 0;
  std::int32_t padding = 0;
};
struct [[gnu::packed]] PolygonHead {
  Index count;
  double high_x, high_y, low_x, low_y;
};

template <class Head>
Vector<XY> points_after(std::span<const std::byte> stored) {
  Vector<XY> points(format::load<Head>(stored.data()).count);
  std::memcpy(points.data(), stored.data() + sizeof(Head), points.size() * sizeof(XY));
  return points;
}

template <class Head>
Bytes join(const Head& head, std::span<const XY> points) {
  Bytes stored(sizeof head + points.size_bytes());
  format::store(stored.data(), head);
  std::memcpy(stored.data() + sizeof head, points.data(), points.size_bytes());
  return stored;
}

void close(Vector<XY>& points) {
  if (const XY first = points.front(); first != points.back()) points.push_back(first);
}

GivenValue as_it_comes(Type type, std::span<const XY> points) {
  Builder builder({}, Tolerated::everything);
  builder.add_atom(type, points);
  return builder.finish_as_given();
}

GivenValue from_path(std::span<const std::byte> stored) {
  Vector<XY> points = points_after<PathHead>(stored);
  if (format::load<PathHead>(stored.data()).is_closed != 0) close(points);
  return as_it_comes(Type::line_string, points);
}

GivenValue from_polygon(std::span<const std::byte> stored) {
  Vector<XY> points = points_after<PolygonHead>(stored);
  close(points);
  return as_it_comes(Type::polygon, points);
}

std::optional<XY> to_point(const Geometry& point) {
  const std::optional<Vertex> vertex = vertex_of(point);
  return vertex ? std::optional(vertex->xy) : std::nullopt;
}

std::optional<Bytes> to_path(const Geometry& line) {
  require_type(line, Type::line_string, "the geometry");
  if (line.is_empty()) return std::nullopt;
  return join(PathHead{line.vertex_count()}, line.xy());
}

std::optional<Bytes> to_polygon(const Geometry& polygon) {
  require_type(polygon, Type::polygon, "the geometry");
  if (polygon.is_empty()) return std::nullopt;
  require_finite(polygon);
  const Path shell = polygon.path(0);
  const Box box = Box::of(shell.xy());
  return join(PolygonHead{shell.size(), box.high.x, box.high.y, box.low.x, box.low.y}, shell.xy());
}

}  // namespace

SQL_FUNCTION(geometry_point, [](XY point) { return make_point({}, {point}); })
SQL_FUNCTION(geometry_path, from_path)
SQL_FUNCTION(geometry_polygon, from_polygon)
SQL_FUNCTION(point_geometry, to_point)
SQL_FUNCTION(path_geometry, to_path)
SQL_FUNCTION(polygon_geometry, to_polygon)

}  // namespace spatial::pg
