#include "arrangement/strands.h"

#include <algorithm>
#include <utility>

#include "geometry/builder.h"

namespace spatial {
namespace {

// Holds two small shapes, so that adding the second moves nothing.
constexpr std::size_t least_room = 128;

template <class Point>
void add_strand(Strands& strands, const Strand& strand, std::span<const Point> points, Index first_vertex) {
  require_room_for(static_cast<double>(strands.size() + points.size()));
  if (strands.xy.empty()) {
    strands.xy.reserve(std::max<std::size_t>(points.size(), least_room));
    strands.origins.reserve(strands.xy.capacity());
  }
  const auto number = static_cast<Index>(strands.strands.size());
  strands.strands.push_back(strand);
  for (Index n = 0; n < points.size(); ++n) {
    poll_interrupt();
    strands.append(points[n], {number, first_vertex + n});
  }
}

}  // namespace

Strands Strands::of_one_layer(const Geometry& curves) {
  Strands all;
  all.layer_count = 1;
  for (const Path curve : curves.paths()) all.add({&curves, 0, first_operand}, curve.xy(), curve.begin_vertex());
  return all;
}

void Strands::append(const globe::Position& point, Origin origin) {
  if (!positions.empty() && positions.back() == point && takes_over(origin)) return;
  positions.push_back(point);
  xy.push_back(point.degrees);
  origins.push_back(origin);
}

void Strands::add(const Strand& strand, std::span<const XY> points, Index first_vertex) {
  if (strand.source != nullptr && strand.source->is_geodetic()) {
    add(strand, globe::positions_of(points), first_vertex);
  } else {
    add_strand(*this, strand, points, first_vertex);
  }
}

void Strands::add(const Strand& strand, std::span<const globe::Position> points, Index first_vertex) {
  for (std::size_t n = 1; n < points.size(); ++n) globe::require_course({points[n - 1], points[n]});
  add_strand(*this, strand, points, first_vertex);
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
  Strands taken{{}, std::move(xy), std::move(origins), std::move(positions)};
  xy = {};
  origins = {};
  positions = {};
  if (taken.is_on_globe()) positions.reserve(room);
  xy.reserve(room);
  origins.reserve(room);
  return taken;
}

}  // namespace spatial
