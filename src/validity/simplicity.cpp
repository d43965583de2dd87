#include "geometry/builder.h"
#include "kernel/sort.h"
#include "relate/relate.h"
#include "validity/part_index.h"
#include "validity/self_contact.h"
#include "validity/validity.h"

namespace spatial {
namespace {

template <class Space>
bool points_are_simple(const Geometry& points) {
  const auto all = Space::points(points.xy());
  Vector<typename Space::Point> distinct(all.begin(), all.end());
  sort_unique(distinct);
  return distinct.size() == points.vertex_count();
}

template <class Space>
bool is_closed(const Path& line) {
  return Space::point(line.xy().front()) == Space::point(line.xy().back());
}

template <class Space>
bool is_boundary(const Path& line, const typename Space::Point& point) {
  return (point == Space::point(line.xy().front())) != (point == Space::point(line.xy().back()));
}

template <class Space>
bool lines_are_simple(const Geometry& lines) {
  const auto check = [&](const typename Space::Edge& s, const typename Space::Edge& t, Contact kind) {
    if (kind != Contact::touch || s.path == t.path) return Flow::stop;
    const auto point = meeting_point(s, t);
    return stop_if(!is_boundary<Space>(lines.path(s.path), point) || !is_boundary<Space>(lines.path(t.path), point));
  };
  // At a hub, a segment that does not end its line fails with any neighbour, and two that overlap are neighbours.
  return for_each_self_contact<Space>(typename Space::Edges(lines), check, AtHubs::neighbours_by_angle) ==
         Flow::proceed;
}

template <class Space>
bool rings_are_simple(const Geometry& areas) {
  const auto check = [](const auto& s, const auto& t, Contact /*kind*/) { return stop_if(s.path == t.path); };
  return for_each_self_contact<Space>(typename Space::Edges(areas), check) == Flow::proceed;
}

template <class Space>
bool atoms_are_simple(const Geometry& geometry) {
  if (geometry.has_areas()) return rings_are_simple<Space>(geometry);
  return geometry.has_lines() ? lines_are_simple<Space>(geometry) : points_are_simple<Space>(geometry);
}

bool members_are_simple(const Geometry& collection) {
  static constexpr Pattern only_boundaries_meet("FF*F*****");
  Vector<Value> members;
  for (const Part member : collection.root().members()) {
    if (member.is_empty()) continue;
    members.push_back(extract(member));
    if (!is_simple(members.back())) return false;
  }
  return index_parts(collection, members).for_each_pair([&](Index i, Index j) {
    return stop_if(!matches(members[i], members[j], only_boundaries_meet));
  }) == Flow::proceed;
}

}  // namespace

bool is_simple(const Geometry& geometry) {
  require_finite(geometry);
  if (geometry.type() == Type::collection) return members_are_simple(geometry);
  return geometry.is_geodetic() ? atoms_are_simple<Spherical>(geometry) : atoms_are_simple<Planar>(geometry);
}

bool is_ring(const Geometry& geometry) {
  if (geometry.is_empty()) return false;
  if (geometry.type() != Type::line_string)
    refuse("only a LineString can be a ring, not a ", type_name(geometry.type()));
  require_finite(geometry);
  const Path line = geometry.path(0);
  return (geometry.is_geodetic() ? is_closed<Spherical>(line) : is_closed<Planar>(line)) && is_simple(geometry);
}

}  // namespace spatial
