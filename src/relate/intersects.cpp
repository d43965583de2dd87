// The fast paths: locating a point, and finding any one contact.
#include "geometry/path_ends.h"
#include "geometry/segment_join.h"
#include "kernel/predicates.h"
#include "relate/meridian_parity.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial {
namespace {

// With fewer paths than this, rays to the outside cost little however many rings they cross.
constexpr Index many_paths = 32;

// As path_end_on(), through a star that may take to walking.
std::optional<XY> one_of_many_ends_on(const SegmentIndex& inner, const SegmentIndex& outer) {
  Star star;
  std::optional<XY> found;
  const auto is_on_outer = [&](XY end) {
    star.observe(outer, end);
    if (star.centre() != Location::exterior) found = end;
    return found.has_value();
  };
  Vector<XY> postponed;
  for_each_path_end(inner, outer.box(), [&](Index /*path*/, XY end) {
    if (star.is_walking()) postponed.push_back(end);
    return stop_if(!star.is_walking() && is_on_outer(end));
  });
  order_for_walking(postponed);
  for (auto end = postponed.begin(); end != postponed.end() && !found; ++end) is_on_outer(*end);
  return found;
}

// A vertex of `inner` that lies on `outer`. If no segments meet, there is one unless the two are disjoint.
template <class Space>
std::optional<typename Space::Point> path_end_on(const typename Space::Edges& inner,
                                                 const typename Space::Edges& outer) {
  std::optional<typename Space::Point> found;
  if (!outer.geometry().has_areas()) return found;
  if constexpr (std::is_same_v<Space, Planar>) {
    if (inner.geometry().path_count() >= many_paths) return one_of_many_ends_on(inner, outer);
  }
  for_each_path_end(inner, outer.box(), [&](Index /*path*/, const typename Space::Point& end) {
    if (locate(outer, end) != Location::exterior) found = end;
    return stop_if(found.has_value());
  });
  return found;
}

template <class Space>
using LinePair = std::pair<typename Space::Line, typename Space::Line>;

// Two segments that meet, or twice a point that both geometries hold.
template <class Space>
std::optional<LinePair<Space>> find_contact(const typename Space::Edges& a, const typename Space::Edges& b) {
  if (!a.box().intersects(b.box())) return std::nullopt;
  auto inside = path_end_on<Space>(a, b);
  if (!inside) inside = path_end_on<Space>(b, a);
  if (inside) return {{{*inside, *inside}, {*inside, *inside}}};
  std::optional<LinePair<Space>> found;
  const auto meet = [&](const typename Space::Edge& s, const typename Space::Edge& t) {
    if (contact(s, t) != Contact::none) found = {s, t};
    return stop_if(found.has_value());
  };
  adaptive_join(a, b, meet, meet);
  return found;
}

template <class Space>
std::optional<XY> common_point_on(const Geometry& a, const Geometry& b) {
  const auto lines = find_contact<Space>(typename Space::Edges(a), typename Space::Edges(b));
  return lines ? std::optional(Space::xy(meeting_point(lines->first, lines->second))) : std::nullopt;
}

// These two stay out of line, so that the plane's tests of a point do not pay for their stack frames.
[[gnu::noinline]] Location locate_on_globe(const Geometry& geography, XY point) {
  if (const std::optional<Location> location = locate_by_meridian(geography, point)) return *location;
  return locate(globe::ArcIndex(geography), globe::Position::of(point));
}

[[gnu::noinline]] bool shapes_meet(const Geometry& a, const Geometry& b) {
  if (!a.is_geodetic()) return find_contact<Planar>(SegmentIndex(a), SegmentIndex(b)).has_value();
  return !a.is_empty() && !b.is_empty() && intersects(globe::ArcIndex(a), globe::ArcIndex(b));
}

inline Location locate_finite(const Geometry& geometry, XY point) {
  return geometry.is_geodetic() ? locate_on_globe(geometry, point) : locate(SegmentIndex(geometry), point);
}

}  // namespace

Location locate(const Geometry& geometry, XY point) {
  require_finite(geometry);
  return locate_finite(geometry, point);
}

bool globe::intersects(const ArcIndex& a, const ArcIndex& b) {
  const auto holds_only_point = [](const globe::ArcIndex& outer, const Geometry& point) {
    return locate(outer, globe::Position::of(point.xy()[0])) != Location::exterior;
  };
  if (!a.box().intersects(b.box())) return false;
  if (b.geometry().vertex_count() == 1) return holds_only_point(a, b.geometry());
  if (a.geometry().vertex_count() == 1) return holds_only_point(b, a.geometry());
  return find_contact<Spherical>(a, b).has_value();
}

bool intersects(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  if (b.vertex_count() == 1) return locate_finite(a, b.xy()[0]) != Location::exterior;
  if (a.vertex_count() == 1) return locate_finite(b, a.xy()[0]) != Location::exterior;
  return shapes_meet(a, b);
}

std::optional<XY> common_point(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
  return a.is_geodetic() ? common_point_on<Spherical>(a, b) : common_point_on<Planar>(a, b);
}

}  // namespace spatial
