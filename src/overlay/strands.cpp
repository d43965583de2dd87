#include "overlay/strands.h"

#include "geometry/builder.h"

namespace spatial {

void Strands::add(const Strand& strand, std::span<const XY> points, Index first_vertex) {
  require_room_for(static_cast<double>(xy.size() + points.size()));
  if (xy.empty()) {
    xy.reserve(std::max<std::size_t>(points.size(), 128));
    origins.reserve(xy.capacity());
  }
  const auto number = static_cast<Index>(strands.size());
  strands.push_back(strand);
  for (Index n = 0; n < points.size(); ++n) {
    poll_interrupt();
    append(points[n], {number, first_vertex + n});
  }
}

void Strands::add(const Geometry& geometry, Operand operand) {
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (atom.type() == Type::point) continue;
    const Strand strand{&geometry, atom.type() == Type::line_string ? no_index : layer_count++, operand};
    for (const Path path : atom.paths()) add(strand, path.xy(), path.begin_vertex());
  }
}

Strands Strands::take_vertices(std::size_t room) {
  require_room_for(static_cast<double>(room));
  Strands taken{{}, std::move(xy), std::move(origins)};
  xy = {};
  origins = {};
  xy.reserve(room);
  origins.reserve(room);
  return taken;
}

}  // namespace spatial
