#include <algorithm>
#include <array>

#include "edit/edit.h"
#include "structure/structure.h"

namespace spatial {
namespace {

std::int64_t size_of_line(const Given& line) {
  require_type(line, Type::line_string, "the line");
  return line.vertex_count();
}

// The line with `removed` vertices taken out at `position`, and `added` put in their place.
GivenValue spliced(const Given& line, std::int64_t position, Index removed, std::span<const Vertex> added,
                   Tolerated tolerated) {
  const auto before = static_cast<Index>(position);
  FixedBuilder builder(line.frame(), Type::line_string, line.vertex_count() - removed + added.size());
  builder.set(0, Path(line, 0, before));
  for (std::size_t n = 0; n < added.size(); ++n) builder.set(before + n, added[n]);
  builder.set(before + added.size(), Path(line, before + removed, line.vertex_count()));
  return builder.finish(tolerated);
}

void require_position(std::int32_t position, std::int64_t low, std::int64_t high) {
  if (high < low) refuse("the line is empty");
  if (position < low || position > high) refuse("the position must be from ", low, " to ", high, ", not ", position);
}

}  // namespace

Value insert_point(const Given& line, const Geometry& point, std::int32_t position) {
  const std::int64_t size = size_of_line(line);
  require_position(position, -1, size);
  const std::optional<Vertex> vertex = vertex_of(point, "the point");
  if (!vertex) return plain(line);
  const std::array twice{*vertex, *vertex};
  const auto added = std::span(twice).first(size == 0 ? 2 : 1);
  return Value(spliced(line, position == -1 ? size : position, 0, added, Tolerated::nothing));
}

GivenValue replace_point(const Given& line, std::int32_t position, const Geometry& point) {
  const std::int64_t size = size_of_line(line);
  require_position(position, -size, size - 1);
  const Vertex vertex = required_vertex(point, "the point");
  return spliced(line, position < 0 ? size + position : position, 1, {&vertex, 1}, Tolerated::everything);
}

Value remove_point(const Given& line, std::int32_t position) {
  const std::int64_t size = size_of_line(line);
  require_position(position, 0, size - 1);
  if (size <= 2) refuse("a line of ", size == 2 ? "2 points" : "1 point", " cannot lose one");
  return Value(spliced(line, position, 1, {}, Tolerated::nothing));
}

Value scroll(const Geometry& line, const Geometry& point) {
  const auto size = static_cast<Index>(size_of_line(line));
  const XY start = required_vertex(point, "the point").xy;
  if (line.is_empty() || !line.path(0).is_closed()) refuse("the line must be closed");
  const auto first = static_cast<Index>(std::ranges::find(line.xy(), start) - line.xy().begin());
  if (first == size) refuse("the line has no vertex at (", start, ")");
  FixedBuilder builder(line, line.frame());
  builder.set(0, Path(line, first, size - 1));
  builder.set(size - 1 - first, Path(line, 0, first + 1));
  return Value(builder.finish());
}

}  // namespace spatial
