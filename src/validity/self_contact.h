// Where a geometry's paths meet themselves or each other, other than by joining up in sequence.
#pragma once

#include "geometry/space.h"
#include "validity/sweep.h"

namespace spatial {

// Whether `later` follows `earlier` on their path, past any repeated points and around a closed path's seam.
template <class Space>
bool are_consecutive(const Geometry& geometry, const typename Space::Edge& earlier, const typename Space::Edge& later) {
  const auto all_at = [&](Index first, Index last, const typename Space::Point& point) {
    return std::all_of(&geometry.xy()[first], &geometry.xy()[last] + 1, [&](XY p) { return Space::point(p) == point; });
  };
  const Path path = geometry.path(earlier.path);
  return all_at(earlier.vertex + 1, later.vertex, later.a) ||
         (all_at(path.begin_vertex(), earlier.vertex, later.b) &&
          all_at(later.vertex + 1, path.end_vertex() - 1, later.b));
}

// A quick test that t, which starts where s ends, does not run back along it.
inline bool goes_on(Segment s, Segment t) { return (s.a < s.b) == (t.a < t.b) || orient(s.a, s.b, t.b) != 0; }
inline bool goes_on(const globe::Arc& s, const globe::Arc& t) { return orient(s.a, s.b, t.b) != 0; }

// Calls visit(s, t, contact) at least once for each such pair of segments of some length. s comes before t.
template <class Space, class Visitor>
Flow for_each_self_contact(const typename Space::Edges& index, Visitor&& visit, AtHubs at_hubs = AtHubs::all_pairs) {
  using Edge = typename Space::Edge;
  const auto check = [&](const Edge& one, const Edge& other) {
    const Edge& s = one.vertex < other.vertex ? one : other;
    const Edge& t = one.vertex < other.vertex ? other : one;
    if (t.vertex == s.vertex + 1 && goes_on(s, t)) return Flow::proceed;
    if (s.a == s.b || t.a == t.b) return Flow::proceed;
    const Contact kind = contact(s, t);
    if (kind == Contact::none) return Flow::proceed;
    if (kind == Contact::touch && s.path == t.path && are_consecutive<Space>(index.geometry(), s, t))
      return Flow::proceed;
    return stop_if(stops(visit, s, t, kind));
  };
  return for_each_close_pair(index, check, at_hubs);
}

}  // namespace spatial
