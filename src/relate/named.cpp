// The named predicates, each a pattern over the matrix.
#include <algorithm>
#include <array>
#include "geometry/has_length.h"

#include "geometry/identity.h"
#include "geometry/space.h"
#include "relate/findings.h"
#include "relate/relate.h"

namespace spatial {
namespace {

// The standard also asks the interiors to meet. They do, unless a polygon has collapsed, and that one too equals
// itself.
constexpr Pattern equal("**F**FFF*");
constexpr Pattern apart("FF*FF****");
constexpr Pattern interiors_apart("F********");
constexpr Pattern inside("T*F**F***");
constexpr Pattern containing("T*****FF*");
constexpr Pattern covering("******FF*");
constexpr Pattern containing_properly("T**FF*FF*");
constexpr Pattern crossing_lines("0********");
constexpr Pattern crossing_out("T*T******");
constexpr Pattern crossed_out_of("T*****T**");
constexpr Pattern overlapping("T*T***T**");
constexpr Pattern overlapping_lines("1*T***T**");
constexpr Pattern anything("*********");

inline void require_finite(const Geometry& a, const Geometry& b) {
  require_finite(a);
  require_finite(b);
}

// The indexes refuse an edge that has no course, and so no box.
[[gnu::noinline]] bool boxes_meet_on_globe(const Geometry& a, const Geometry& b) {
  return globe::ArcIndex(a).box().intersects(globe::ArcIndex(b).box());
}

// Where a small value sticks out of a box, it mostly does so at its first or last vertex by longitude or by latitude.
[[gnu::noinline]] bool boxes_nest_on_globe(const Geometry& outer, const Geometry& inner) {
  if (!boxes_meet_on_globe(outer, inner)) return false;
  const GlobeBox box = globe::box_of(outer.bytes());
  if (inner.vertex_count() > format::max_unindexed_vertices || box.contains(globe::box_of(inner.bytes()))) return true;
  return std::ranges::all_of(std::array{&XY::x, &XY::y}, [&](double XY::* axis) {
    const auto [first, last] = std::ranges::minmax(inner.xy(), {}, axis);
    return box_holds(box, unit_vector(first)) && box_holds(box, unit_vector(last));
  });
}

// These two are false only if the values cannot meet, or hold one another. On the globe a box has a margin
// that depends on how the shape is drawn.
inline bool boxes_meet(const Geometry& a, const Geometry& b) {
  return a.is_geodetic() ? boxes_meet_on_globe(a, b) : a.box().intersects(b.box());
}
inline bool boxes_nest(const Geometry& outer, const Geometry& inner) {
  return outer.is_geodetic() ? boxes_nest_on_globe(outer, inner) : outer.box().contains(inner.box());
}

// For a pattern that a value matches with itself. A path that crosses itself often is slow to survey against its copy.
[[gnu::noinline]] bool is_copy_or_matches(const Geometry& a, const Geometry& b, const Pattern& pattern) {
  const bool is_large = a.vertex_count() > format::max_unindexed_vertices;
  return (is_large && a.vertex_count() == b.vertex_count() && is_identical(a, b)) || matches(a, b, pattern);
}

// Counts a line of no length as its point.
int extent_dimension(const Geometry& geometry) {
  if (geometry.dimension() != 1) return geometry.dimension();
  for (const Path path : geometry.paths()) {
    if (has_length_in(geometry.frame(), path.xy())) return 1;
  }
  return 0;
}

// None between two sets of points or two areas.
const Pattern* crossing_pattern(const Geometry& a, const Geometry& b) {
  const int first = extent_dimension(a);
  const int second = extent_dimension(b);
  if (first == second) return first == 1 ? &crossing_lines : nullptr;
  return first < second ? &crossing_out : &crossed_out_of;
}

// For the patterns that need all of `inner` within `outer`. A lone point may lie on the boundary if `on_boundary`.
inline bool holds(const Geometry& outer, const Geometry& inner, const Pattern& pattern, bool on_boundary) {
  require_finite(outer, inner);
  if (inner.vertex_count() == 1) {
    const Location location = locate(outer, inner.xy()[0]);
    return location == Location::interior || (on_boundary && location == Location::boundary);
  }
  if (inner.is_empty() || !boxes_nest(outer, inner)) return false;
  return on_boundary ? is_copy_or_matches(outer, inner, pattern) : matches(outer, inner, pattern);
}

}  // namespace

Matrix relate(const Geometry& a, const Geometry& b, BoundaryRule rule) {
  require_finite(a, b);
  Findings findings(a, b);
  survey(a, b, findings, rule);
  return findings.matrix();
}

bool matches(const Geometry& a, const Geometry& b, const Pattern& pattern) {
  require_finite(a, b);
  Findings findings(a, b, pattern);
  survey(a, b, findings);
  return pattern.matches(findings.matrix());
}

bool disjoint(const Geometry& a, const Geometry& b) { return !intersects(a, b); }

[[gnu::flatten]] bool equals(const Geometry& a, const Geometry& b) {
  require_finite(a, b);
  if (a.is_empty() || b.is_empty()) return a.is_empty() && b.is_empty();
  if (a.is_geodetic()) return is_copy_or_matches(a, b, equal);
  return a.box() == b.box() && is_copy_or_matches(a, b, equal);
}

bool touches(const Geometry& a, const Geometry& b) { return intersects(a, b) && matches(a, b, interiors_apart); }

bool crosses(const Geometry& a, const Geometry& b) {
  require_finite(a, b);
  const Pattern* pattern = crossing_pattern(a, b);
  return pattern != nullptr && boxes_meet(a, b) && matches(a, b, *pattern);
}

bool overlaps(const Geometry& a, const Geometry& b) {
  require_finite(a, b);
  const int dimension = extent_dimension(a);
  if (dimension != extent_dimension(b) || !boxes_meet(a, b)) return false;
  return matches(a, b, dimension == 1 ? overlapping_lines : overlapping);
}

bool contains(const Geometry& a, const Geometry& b) { return holds(a, b, containing, false); }
bool within(const Geometry& a, const Geometry& b) { return contains(b, a); }
bool covers(const Geometry& a, const Geometry& b) { return holds(a, b, covering, true); }
bool covered_by(const Geometry& a, const Geometry& b) { return covers(b, a); }
bool contains_properly(const Geometry& a, const Geometry& b) { return holds(a, b, containing_properly, false); }

bool coincident(const Geometry& a, const Geometry& b) {
  require_finite(a, b);
  Findings findings(a, b, anything);
  findings.want_shared_linework();
  survey(a, b, findings);
  return findings.shares_linework();
}

std::string_view relationship(const Geometry& a, const Geometry& b) {
  const Matrix matrix = relate(a, b);
  if (equal.matches(matrix)) return "EQUALS";
  if (apart.matches(matrix)) return "DISJOINT";
  if (inside.matches(matrix)) return "WITHIN";
  if (containing.matches(matrix)) return "CONTAINS";
  if (interiors_apart.matches(matrix)) return "TOUCHES";
  const Pattern* crossing = crossing_pattern(a, b);
  return crossing != nullptr && crossing->matches(matrix) ? "CROSSES" : "OVERLAPS";
}

}  // namespace spatial
