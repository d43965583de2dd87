// Cutting one line at a time, for the operations that keep a line's course and so have no use for the graph.
#pragma once

#include "arrangement/arrangement.h"
#include "geometry/precision.h"
#include "geometry/segment_index.h"
#include "kernel/crossing.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "kernel/sort.h"

namespace spatial {

// Calls visit(point) where two segments cross, and for each end of either that lies on both.
template <class Visitor>
void for_each_meeting(Segment segment, Segment other, Visitor&& visit) {
  const Contact kind = contact(segment, other);
  if (kind == Contact::none) return;
  if (kind == Contact::crossing) return visit(rounded_crossing(segment, other));
  for (const XY end : {segment.a, segment.b, other.a, other.b}) {
    if (on_segment(end, segment) && on_segment(end, other)) visit(end);
  }
}

// A point of the segment between two vertices, with Z and M interpolated.
inline Vertex vertex_between(const Vertex& from, const Vertex& to, XY point) {
  Vertex vertex = interpolate(from, to, nearest_fraction(point, {from.xy, to.xy}));
  vertex.xy = point;
  return vertex;
}

// The points of the segment from `from` to `to` at which `blade` meets it, or starts or stops running along it. They
// come in order, with Z and M interpolated. A point that was computed on a slanted line is seldom exactly on it, so
// the blade's points count within a few ulps.
inline Vector<Vertex> meetings_with(const SegmentIndex& blade, const Vertex& from, const Vertex& to) {
  const Segment segment{from.xy, to.xy};
  Vector<XY> points;
  constexpr double ulps = 4;
  const double reach = ulps * Precision().spacing(std::max(magnitude(segment.a), magnitude(segment.b)));
  blade.search(Box::of(segment).reach(reach), [&](const PathSegment& edge) {
    if (blade.geometry().path(edge.path).size() == 1 && gap_beside(segment, edge.a) <= reach) points.push_back(edge.a);
    for_each_meeting(segment, edge, [&](XY point) { points.push_back(point); });
  });
  sort(points, [&](XY a, XY b) { return comes_before(segment, a, b); });
  Vector<Vertex> meetings;
  for (const XY point : points) {
    if (meetings.empty() || meetings.back().xy != point) meetings.push_back(vertex_between(from, to, point));
  }
  return meetings;
}

inline bool same_vertex(const Vertex& a, const Vertex& b) {
  return a.xy == b.xy && same_number(a.z, b.z) && same_number(a.m, b.m);
}

// Adds a vertex to a line unless it repeats the last in every ordinate.
inline void extend_line(Vector<Vertex>& line, const Vertex& vertex) {
  if (line.empty() || !same_vertex(line.back(), vertex)) line.push_back(vertex);
}

}  // namespace spatial
