// An offset curve is what one side of a line draws of its buffer's outline.
#include "buffer/outline.h"
#include "edit/edit.h"
#include "overlay/overlay.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// Keeps the first and last segments, which decide where the curve starts and ends.
Chain with_pockets_bridged(const Outlines& outlines, const Chain& line, double distance) {
  if (line.size() < 5) return line;
  Chain inner(line.begin() + 1, line.end() - 1);
  outlines.bridge_pockets(inner, distance);
  inner.insert(inner.begin(), line.front());
  inner.push_back(line.back());
  return inner;
}

// The raw curves, and how many of their first vertices belong to the right side.
std::pair<Value, Index> outline_of(Chain forth, double distance, const Frame& frame, const BufferStyle& style,
                                   bool bridged) {
  Outlines outlines(frame.srid, style);
  Chain back(forth.rbegin(), forth.rend());
  if (bridged) {
    forth = with_pockets_bridged(outlines, forth, distance);
    back = with_pockets_bridged(outlines, back, distance);
  }
  if (!is_loop(forth)) {
    const Index side_size = outlines.add_sides(forth, back, {distance, distance, Cap::round, Cap::round});
    return {outlines.finish(), side_size};
  }
  outlines.add_loop(forth, {distance, distance});
  Value curves = outlines.finish();
  const Index side_size = curves.path(0).size();
  return {std::move(curves), side_size};
}

Value offset_right(const Chain& line, double distance, const Frame& frame, const BufferStyle& style) {
  auto outline = outline_of(line, distance, frame, style, false);
  if (is_crowded(outline.first)) outline = outline_of(line, distance, frame, style, true);
  return merge_lines(outline_drawn_by(outline.first, outline.second), true);
}

}  // namespace

Value offset_curve(const Geometry& lines, double distance, const BufferStyle& style) {
  require_finite(lines);
  require_finite(distance, "the offset distance");
  if (lines.has_points() || lines.has_areas()) refuse("only lines can be offset, not a ", type_name(lines.type()));
  if (distance == 0) return with_ordinates(lines, false, false);
  const Frame frame = lines.frame().flat();
  Vector<Value> curves;
  for (const Path path : lines.paths()) {
    Chain line = without_repeats(path.xy());
    if (line.size() < 2) continue;
    if (distance > 0) std::reverse(line.begin(), line.end());
    Value right = offset_right(line, std::abs(distance), frame, style);
    curves.push_back(distance > 0 ? reverse(right) : std::move(right));
  }
  return most_specific(frame, curves, Type::line_string);
}

}  // namespace spatial
