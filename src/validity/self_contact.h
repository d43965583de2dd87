// Where a geometry's paths meet themselves or each other, other than by joining up in sequence.
#pragma once

#include "kernel/predicates.h"
#include "validity/sweep.h"

namespace spatial {

// Whether `later` follows `earlier` on their path, past any repeated points and around a closed path's seam.
inline bool are_consecutive(const Geometry& geometry, const PathSegment& earlier, const PathSegment& later) {
  const auto all_at = [&](Index first, Index last, XY point) {
    return std::all_of(&geometry.xy()[first], &geometry.xy()[last] + 1, [&](XY p) { return p == point; });
  };
  const Path path = geometry.path(earlier.path);
  return all_at(earlier.vertex + 1, later.vertex, later.a) ||
         (all_at(path.begin_vertex(), earlier.vertex, later.b) &&
          all_at(later.vertex + 1, path.end_vertex() - 1, later.b));
}

// Calls visit(s, t, contact) at least once for each such pair of segments of some length. s comes before t.
template <class Visitor>
Flow for_each_self_contact(const SegmentIndex& index, Visitor&& visit) {
  return for_each_close_pair(index, [&](const PathSegment& one, const PathSegment& other) {
    const PathSegment& s = one.vertex < other.vertex ? one : other;
    const PathSegment& t = one.vertex < other.vertex ? other : one;
    if (t.vertex == s.vertex + 1 && ((s.a < s.b) == (t.a < t.b) || orient(s.a, s.b, t.b) != 0)) return Flow::proceed;
    if (s.a == s.b || t.a == t.b) return Flow::proceed;
    const Contact kind = contact(s, t);
    if (kind == Contact::none) return Flow::proceed;
    if (kind == Contact::touch && s.path == t.path && are_consecutive(index.geometry(), s, t)) return Flow::proceed;
    return stop_if(stops(visit, s, t, kind));
  });
}

}  // namespace spatial
