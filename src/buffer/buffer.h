// Buffers: the points within a distance of a geometry, or for a negative one, the points of its areas that lie deeper.
//
// For any finite input the result is a valid polygon or multipolygon in 2D. With round caps and joins its outline is
// within 1% of the distance from the true one at 8 segments a quarter circle, and closer with more.
//
// On one side of a line, it is the strip that rays of that length sweep, which leave the line squarely on that side,
// fan out around each outward turn, and stop where they meet the line again. So it never reaches across its line.
//
// The method is the Minkowski sum with a disc, by raw offset curves and winding numbers. docs/internals/buffer.md
// explains it, and docs/buffer.md has the bounds.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>

#include "geometry/value.h"

namespace spatial {

enum class Cap : std::uint8_t { round, flat, square };
enum class Join : std::uint8_t { round, mitre, bevel };
enum class Side : std::uint8_t { both, left, right };

struct BufferStyle {
  std::int32_t quarter_segments = 8;  // Less than 1 counts as 1.
  Cap cap = Cap::round;
  Join join = Join::round;
  double mitre_limit = 5;  // A mitre is cut off at this many times the distance from its vertex.
  Side side = Side::both;  // One side of a line has flat ends. For areas, left is outward.

  // From words such as "quad_segs=4 endcap=flat join=mitre mitre_limit=2 side=left".
  static BufferStyle parse(std::string_view text);
};

// How a line is widened.
struct Stroke {
  double left = 0;
  double right = 0;
  Cap start = Cap::round;
  Cap end = Cap::round;

  bool is_one_sided() const { return left == 0 || right == 0; }
  double width() const { return std::max(left, right); }

  // On one side, a negative distance means the other.
  static Stroke of(double distance, const BufferStyle& style);
};

// Areas need not be valid, and are read as overlay reads them. Refuses what is not finite, and a result that a value
// cannot hold.
Value buffer(const Geometry& geometry, double distance, const BufferStyle& style = {});

// A path with no point twice in a row.
using Chain = Vector<XY>;
Chain without_repeats(std::span<const XY> path);

// The buffer of one line whose two sides and two ends may differ. It has no point twice in a row, and at least two.
Value widen_line(std::span<const XY> line, std::int32_t srid, const Stroke& stroke, const BufferStyle& style);

// The lines at that distance to the left of each line, or to the right for a negative one, running the same way. What
// comes nearer to its line is left out, to within 1%, but for the corner that a bevel cuts off. Only the style's joins
// matter, and arcs have at least 8 segments a quarter circle.
Value offset_curve(const Geometry& lines, double distance, const BufferStyle& style = {});

// The ring of a point's buffer. It runs clockwise from the +x axis, and has a vertex on each axis.
Vector<XY> circle(XY centre, double radius, std::int32_t quarter_segments);

// A ring that is widened on one side only must reach this share of the width to its other side too, so that rounding
// can open no crack between it and its area.
constexpr double ring_overlap_share = 1.0 / 1024;

}  // namespace spatial
