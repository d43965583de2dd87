// How two geometries relate as point sets: in the plane, or on the globe if both are geodetic.
//
// Every answer is the mathematically true one for the doubles given: no rounded point decides anything. All types are
// accepted, valid or not, and non-finite coordinates are refused.
//
//   - A collection or surface is the union of its members. Areas cover lines, and lines cover points.
//   - A polygon is read by the even-odd rule. A stretch of ring with no area beside it still counts as boundary.
//   - The boundary of lines is where an odd number of them end, unless another rule is given. A line of no length is
//     its point.
//   - An empty geometry is disjoint from everything and equal to any other empty one. The rest are false for it.
//
// On the globe, "the doubles given" are the directions that kernel/great_circle.h defines, and a ring encloses its
// smaller side. Two exteriors need not meet there.
//
// Only the parts of each stored tree that come near the other geometry are read, and work stops once the answer is
// known.
#pragma once

#include <optional>

#include "geometry/geometry.h"
#include "relate/matrix.h"

namespace spatial {

Location locate(const Geometry& geometry, XY point);

// A point that both have, if any. It is rounded where it is a crossing.
std::optional<XY> common_point(const Geometry& a, const Geometry& b);

Matrix relate(const Geometry& a, const Geometry& b, BoundaryRule rule = BoundaryRule::mod2);
bool matches(const Geometry& a, const Geometry& b, const Pattern& pattern);

bool intersects(const Geometry& a, const Geometry& b);
bool disjoint(const Geometry& a, const Geometry& b);
bool equals(const Geometry& a, const Geometry& b);
bool touches(const Geometry& a, const Geometry& b);
bool crosses(const Geometry& a, const Geometry& b);
bool overlaps(const Geometry& a, const Geometry& b);
bool contains(const Geometry& a, const Geometry& b);
bool within(const Geometry& a, const Geometry& b);
bool covers(const Geometry& a, const Geometry& b);
bool covered_by(const Geometry& a, const Geometry& b);
bool contains_properly(const Geometry& a, const Geometry& b);

// Whether their lines and the outlines of their areas share a stretch of some length.
bool coincident(const Geometry& a, const Geometry& b);

// The first that holds of EQUALS, DISJOINT, WITHIN, CONTAINS, TOUCHES, CROSSES and OVERLAPS. One always does.
std::string_view relationship(const Geometry& a, const Geometry& b);

}  // namespace spatial
