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
// known. docs/internals/relate.md has the method, and why it is right.
#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include "geometry/value.h"
#include "relate/matrix.h"

namespace spatial {

class SegmentIndex;
namespace globe {
class ArcIndex;
struct Position;
}  // namespace globe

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

// As those above, for geometries that are known to be finite, and whose indexes serve again.
Location locate(const SegmentIndex& index, XY point);
Location locate(const globe::ArcIndex& index, const globe::Position& point);
namespace globe {
bool intersects(const ArcIndex& a, const ArcIndex& b);
}

// Whether a line or some area reaches a point that lies on a ring. If not, the ring has collapsed there.
bool has_line_or_area_at(const SegmentIndex& index, XY point);
bool has_line_or_area_at(const globe::ArcIndex& index, const globe::Position& point);

// Two planar geometries in 2D, with each coordinate as the nearest whole number of cells, halves going up. Only
// vertices are rounded, and what collapses is read by the rules above.
//
// This is for coordinates that stand for decimals. The doubles nearest to three points of a decimal grid are seldom in
// line, even if the points are. Their numbers of cells are doubles with no error, so predicates on those are true of
// the grid points.
//
// A size of 0 or less asks for no grid. If a coordinate lies beyond the cells that doubles can count, it stays as it
// is, and the others become the doubles nearest to their grid points.
std::pair<Value, Value> on_grid(const Geometry& a, const Geometry& b, double grid_size);

// The boxes of two geometries for which this holds are no further apart than a cell.
bool coincident_on_grid(const Geometry& a, const Geometry& b, double grid_size);

// How the LineString `line` crosses the LineString `base`: 0 if never, 1 if once, 2 if more often one way than the
// other, and 3 if as often. It is negative if the only, the commoner or else the first way is to the left of `base`.
//
// Two segments cross if they share one point, which is the far end of neither. So a crossing at a vertex counts once,
// and so does a line that leaves the other after it has started on it or touched it.
int crossing_direction(const Geometry& base, const Geometry& line);

// A collection of two MultiLineStrings: the stretches along which two sets of lines run the same way, and those
// along which they run opposite ways. Each stretch is a segment between vertices of either, and comes once, in the
// order and direction of `a`. Where lines pass along it several times, the first pass of each counts. Z and
// M come from `a`, or from `b` if only it has them.
Value shared_paths(const Geometry& a, const Geometry& b);

}  // namespace spatial
