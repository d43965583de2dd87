#include "geometry/builder.h"
#include "kernel/box_index.h"
#include "kernel/crossing.h"
#include "kernel/sort.h"
#include "relate/relate.h"
#include "validity/self_contact.h"
#include "validity/validity.h"

namespace spatial {
namespace {

bool points_are_simple(const Geometry& points) {
  Vector<XY> distinct(points.xy().begin(), points.xy().end());
  sort_unique(distinct);
  return distinct.size() == points.vertex_count();
}

bool is_boundary(const Path& line, XY point) {
  return !line.is_closed() && (point == line.xy().front() || point == line.xy().back());
}

bool lines_are_simple(const Geometry& lines) {
  return for_each_self_contact(SegmentIndex(lines), [&](const PathSegment& s, const PathSegment& t, Contact kind) {
           if (kind != Contact::touch || s.path == t.path) return Flow::stop;
           const XY point = meeting_point(s, t);
           return stop_if(!is_boundary(lines.path(s.path), point) || !is_boundary(lines.path(t.path), point));
         }) == Flow::proceed;
}

bool rings_are_simple(const Geometry& areas) {
  return for_each_self_contact(SegmentIndex(areas), [](const PathSegment& s, const PathSegment& t, Contact /*kind*/) {
           return stop_if(s.path == t.path);
         }) == Flow::proceed;
}

bool members_are_simple(const Geometry& collection) {
  static constexpr Pattern only_boundaries_meet("FF*F*****");
  Vector<Value> members;
  Vector<Box> boxes;
  for (const Part member : collection.root().members()) {
    if (member.is_empty()) continue;
    members.push_back(extract(member));
    boxes.push_back(Box::of(member.xy()));
    if (!is_simple(members.back())) return false;
  }
  return BoxIndex(boxes).for_each_pair([&](Index i, Index j) {
    return stop_if(!matches(members[i], members[j], only_boundaries_meet));
  }) == Flow::proceed;
}

}  // namespace

bool is_simple(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.type() == Type::collection) return members_are_simple(geometry);
  if (geometry.has_areas()) return rings_are_simple(geometry);
  return geometry.has_lines() ? lines_are_simple(geometry) : points_are_simple(geometry);
}

bool is_ring(const Geometry& geometry) {
  if (geometry.is_empty()) return false;
  if (geometry.type() != Type::line_string)
    refuse("only a LineString can be a ring, not a ", type_name(geometry.type()));
  require_finite(geometry);
  return geometry.path(0).is_closed() && is_simple(geometry);
}

}  // namespace spatial
