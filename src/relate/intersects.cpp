// The fast paths: locating a point, and finding any one contact.
#include "geometry/path_ends.h"
#include "kernel/predicates.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial {
namespace {

// A vertex of `inner` that lies on `outer`. If no segments meet, there is one unless the two are disjoint.
std::optional<XY> path_end_on(const SegmentIndex& inner, const SegmentIndex& outer) {
  std::optional<XY> found;
  if (!outer.geometry().has_areas()) return found;
  for_each_path_end(inner, outer.box(), [&](Index /*path*/, XY end) {
    if (locate(outer, end) != Location::exterior) found = end;
    return stop_if(found.has_value());
  });
  return found;
}

// Two segments that meet, or twice a point that both geometries hold.
std::optional<std::pair<Segment, Segment>> find_contact(const Geometry& a, const Geometry& b) {
  const SegmentIndex in_a(a);
  const SegmentIndex in_b(b);
  if (!in_a.box().intersects(in_b.box())) return std::nullopt;
  std::optional<XY> inside = path_end_on(in_a, in_b);
  if (!inside) inside = path_end_on(in_b, in_a);
  if (inside) return {{{*inside, *inside}, {*inside, *inside}}};
  std::optional<std::pair<Segment, Segment>> found;
  in_a.join(in_b, [&](const PathSegment& s, const PathSegment& t) {
    if (contact(s, t) != Contact::none) found = {s, t};
    return stop_if(found.has_value());
  });
  return found;
}

}  // namespace

Location locate(const Geometry& geometry, XY point) {
  require_finite(geometry);
  return locate(SegmentIndex(geometry), point);
}

bool intersects(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  if (b.vertex_count() == 1) return locate(a, b.xy()[0]) != Location::exterior;
  if (a.vertex_count() == 1) return locate(b, a.xy()[0]) != Location::exterior;
  return find_contact(a, b).has_value();
}

std::optional<XY> common_point(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  const auto segments = find_contact(a, b);
  return segments ? std::optional(meeting_point(segments->first, segments->second)) : std::nullopt;
}

}  // namespace spatial
