// Clipping to a box.
#include "geometry/has_length.h"
#include "geometry/members.h"
#include "overlay/combination.h"
#include "overlay/meetings.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// The part of `box` near the geometry, as a finite polygon.
Value window_on(const Geometry& geometry, const Box& box) {
  constexpr double huge = std::numeric_limits<double>::max();
  const Box bounds = quick_box(geometry);
  const Box around = bounds.expanded(bounds.width() + bounds.height() + magnitude(bounds.low));
  const Box near = box.intersection(around).intersection({{-huge, -huge}, {huge, huge}});
  return near.is_empty() ? make_empty(geometry.frame().flat(), Type::polygon)
                         : make_rectangle(geometry.frame().flat(), near.low, near.high);
}

Value clip_lines(const Geometry& lines, const Box& box) {
  const Value window = window_on(lines, box);
  const SegmentIndex frame(window);
  Vector<PathSegment> near;
  SegmentIndex(lines).search(box, [&](const PathSegment& segment) { near.push_back(segment); });
  sort(near, [](const PathSegment& a, const PathSegment& b) { return a.vertex < b.vertex; });

  Vector<Value> pieces;
  Vector<Vertex> piece;
  const auto end_piece = [&] {
    if (has_length(piece, &Vertex::xy)) pieces.push_back(make_atom(lines.frame(), Type::line_string, piece));
    piece.clear();
  };
  for (const PathSegment& segment : near) {
    poll_interrupt();
    const Vertex from = lines.vertex(segment.vertex);
    const Vertex to = lines.vertex(segment.vertex + 1);
    if (box.contains(from.xy)) extend_line(piece, from);
    if (!box.contains(Box::of(segment))) {
      const Vector<Vertex> meetings = meetings_with(frame, from, to);
      if (!meetings.empty() && !box.contains(from.xy)) extend_line(piece, meetings.front());
      if (!meetings.empty() && !box.contains(to.xy)) extend_line(piece, meetings.back());
    }
    if (box.contains(to.xy)) extend_line(piece, to);
    if (!box.contains(to.xy) || segment.vertex + 2 == lines.path(segment.path).end_vertex()) end_piece();
  }
  return most_specific(lines.frame(), pieces, lines.type());
}

Value clip_points(const Geometry& points, const Box& box) {
  const Value inside = atoms_where(points, [&](const Part& point) { return box.contains(point.xy().front()); });
  return most_specific(points.frame(), {&inside, 1}, points.type());
}

}  // namespace

Value clip(const Geometry& geometry, const Box& box, const Precision& precision) {
  require_finite(geometry);
  if (geometry.is_empty()) return Value::copy_of(geometry);
  if (geometry.type() == Type::collection) {
    return change_members(geometry, [&](const Geometry& member) { return clip(member, box, precision); });
  }
  if (geometry.has_areas()) {
    const Value window = window_on(geometry, box);
    if (window.is_empty()) return make_empty(geometry.frame(), geometry.type());
    return Combination{SetOperation::intersection, alone(geometry), alone(window), precision, Extras::none}.run(
        geometry.type());
  }
  Value clipped = geometry.has_lines() ? clip_lines(geometry, box) : clip_points(geometry, box);
  return precision.is_full() ? std::move(clipped) : reduce_precision(clipped, precision);
}

}  // namespace spatial
