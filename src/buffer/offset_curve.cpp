// An offset curve is what one side of a line draws of its buffer's outline: the edges of that side's raw curve that
// have a positive winding number on one hand only.
#include <algorithm>
#include <cmath>
#include <utility>

#include "buffer/outline.h"
#include "distance/distance.h"
#include "edit/edit.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// The chords of coarser arcs come nearer than 99.5% of the distance, and leave bare what else does.
constexpr std::int32_t fewest_quarter_segments = 8;
// A point is too near its line if it falls short of the distance by this share, which is more than rounding explains.
constexpr double least_shortfall = 0x1p-20;
// A fragment is shorter than both these shares, of the distance and of its line's length.
constexpr double fragment_share_of_distance = 1.0 / 8;
constexpr double fragment_share_of_line = 1.0 / 64;

// Keeps the first and last segments, which decide where the curve starts and ends.
Chain with_concavities_simplified(const Outlines& outlines, const Chain& line, double distance) {
  constexpr std::size_t fewest_with_inner_turn = 5;
  if (line.size() < fewest_with_inner_turn) return line;
  Chain inner(line.begin() + 1, line.end() - 1);
  outlines.simplify_concavities(inner, distance);
  inner.insert(inner.begin(), line.front());
  inner.push_back(line.back());
  return inner;
}

struct RawOffset {
  Value curves;
  Index side_size;  // How many of their first vertices belong to the right side.
};

RawOffset outline_of(Chain forth, double distance, const Frame& frame, const BufferStyle& style, bool simplifies) {
  Outlines outlines(frame.srid, style);
  Chain back(forth.rbegin(), forth.rend());
  if (simplifies) {
    forth = with_concavities_simplified(outlines, forth, distance);
    back = with_concavities_simplified(outlines, back, distance);
  }
  const Index side_size = outlines.add_offset(forth, back, distance);
  return {outlines.finish().lines, side_size};
}

// Chords and bevels cut into the true buffer, and can leave bare a fragment that is all nearer than the distance. One
// far shorter than the distance, deep in a notch, is of no more use.
bool is_fragment(const Part& piece, const Geometry& line, double distance) {
  const auto is_nearer = [&](XY p) {
    return is_within_distance(line, make_point(line.frame(), {p}), distance * (1 - least_shortfall));
  };
  const std::span<const XY> xy = piece.xy();
  if (length(xy) < std::min(distance * fragment_share_of_distance, length(line) * fragment_share_of_line)) return true;
  for (std::size_t n = 1; n < xy.size(); ++n) {
    if (!is_nearer(xy[n]) || !is_nearer(xy[n - 1] * 0.5 + xy[n] * 0.5)) return false;
  }
  return is_nearer(xy.front());
}

Vector<Value> offset_right(const Chain& line, double distance, const Frame& frame, const BufferStyle& style) {
  RawOffset raw = outline_of(line, distance, frame, style, false);
  if (overlaps_heavily(raw.curves)) raw = outline_of(line, distance, frame, style, true);
  const Value drawn = merge_lines(outline_drawn_by(raw.curves, raw.side_size), true);
  const Value source = make_atom(frame, Type::line_string, line);
  Vector<Value> pieces;
  for (const Part piece : drawn.atoms()) {
    if (!piece.is_empty() && (drawn.atom_count() == 1 || !is_fragment(piece, source, distance)))
      pieces.push_back(extract(piece));
  }
  return pieces;
}

}  // namespace

Value offset_curve(const Geometry& lines, double distance, const BufferStyle& style) {
  require_finite(lines);
  require_finite(distance, "the offset distance");
  if (lines.has_points() || lines.has_areas()) refuse("only lines can be offset, not a ", type_name(lines.type()));
  if (distance == 0) return with_ordinates(lines, false, false);
  const Frame frame = lines.frame().flat();
  BufferStyle fine = style;
  fine.quarter_segments = std::max(style.quarter_segments, fewest_quarter_segments);
  Vector<Value> curves;
  for (const Path path : lines.paths()) {
    Chain line = without_repeats(path.xy());
    if (line.size() < 2) continue;
    if (distance > 0) std::reverse(line.begin(), line.end());
    for (Value& piece : offset_right(line, std::abs(distance), frame, fine))
      curves.push_back(distance > 0 ? reverse(piece) : std::move(piece));
  }
  return most_specific(frame, curves, Type::line_string);
}

}  // namespace spatial
