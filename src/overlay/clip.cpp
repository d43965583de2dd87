// Clipping to a box.
#include <array>
#include <limits>
#include <optional>
#include <utility>

#include "geometry/has_length.h"
#include "geometry/members.h"
#include "kernel/small_vector.h"
#include "overlay/combination.h"
#include "overlay/meetings.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// The part of `box` near the geometry, which is finite.
Box window_on(const Geometry& geometry, const Box& box) {
  constexpr double huge = std::numeric_limits<double>::max();
  const Box bounds = quick_box(geometry);
  const Box around = bounds.expanded(bounds.width() + bounds.height() + magnitude(bounds.low));
  return box.intersection(around).intersection({{-huge, -huge}, {huge, huge}});
}

// The first and the last point that a segment has in a box, if it has any.
std::optional<Segment> part_in(const Box& box, Segment segment) {
  std::optional<Segment> part;
  const auto add = [&](XY point) {
    if (!part) part = {point, point};
    if (comes_before(segment, point, part->a)) part->a = point;
    if (comes_before(segment, part->b, point)) part->b = point;
  };
  const std::array corners{box.low, XY{box.low.x, box.high.y}, box.high, XY{box.high.x, box.low.y}, box.low};
  for (std::size_t n = 1; n < corners.size(); ++n) {
    const Segment side{corners[n - 1], corners[n]};
    if (Box::of(side).intersects(Box::of(segment))) for_each_meeting(segment, side, add);
  }
  return part;
}

Value clip_lines(const Geometry& lines, const Box& box) {
  const Box window = window_on(lines, box);
  SmallVector<PathSegment, format::max_unindexed_vertices> near;
  SegmentIndex(lines).search(box, [&](const PathSegment& segment) { near.push_back(segment); });
  if (lines.path_count() > 1)
    sort(near, [](const PathSegment& a, const PathSegment& b) { return a.vertex < b.vertex; });

  Vector<Value> pieces;
  Vector<Vertex> piece;
  piece.reserve(near.size() + 1);
  const auto end_piece = [&] {
    if (has_length(piece, &Vertex::xy)) pieces.push_back(make_atom(lines.frame(), Type::line_string, piece));
    piece.clear();
  };
  for (const PathSegment& segment : near) {
    poll_interrupt();
    const Vertex from = lines.vertex(segment.vertex);
    const Vertex to = lines.vertex(segment.vertex + 1);
    const bool starts_inside = box.contains(from.xy);
    const bool ends_inside = box.contains(to.xy);
    if (starts_inside && piece.empty()) piece.push_back(from);
    if (const std::optional<Segment> part = starts_inside && ends_inside ? std::nullopt : part_in(window, segment)) {
      if (!starts_inside) extend_line(piece, vertex_between(from, to, part->a));
      if (!ends_inside) extend_line(piece, vertex_between(from, to, part->b));
    }
    if (ends_inside) extend_line(piece, to);
    if (!ends_inside || segment.vertex + 2 == lines.path(segment.path).end_vertex()) end_piece();
  }
  return pieces.size() == 1 ? std::move(pieces.front()) : most_specific(lines.frame(), pieces, lines.type());
}

Value clip_points(const Geometry& points, const Box& box) {
  const Value inside = atoms_where(points, [&](const Part& point) { return box.contains(point.xy().front()); });
  return most_specific(points.frame(), {&inside, 1}, points.type());
}

}  // namespace

Value clip(const Geometry& geometry, const Box& box, const Precision& precision) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  if (precision.is_full() && !box.intersects(widen(geometry.box())))
    return make_empty(geometry.frame(), geometry.type());
  if (geometry.type() == Type::collection) {
    return change_members(geometry, [&](const Geometry& member) { return clip(member, box, precision); });
  }
  if (geometry.has_areas()) {
    const Box near = window_on(geometry, box);
    if (near.is_empty()) return make_empty(geometry.frame(), geometry.type());
    const Value window = make_rectangle(geometry.frame().flat(), near.low, near.high);
    return Combination{SetOperation::intersection, alone(geometry), alone(window), precision, Extras::none}.run(
        geometry.type());
  }
  Value clipped = geometry.has_lines() ? clip_lines(geometry, box) : clip_points(geometry, box);
  return precision.is_full() ? std::move(clipped) : reduce_precision(clipped, precision);
}

}  // namespace spatial
