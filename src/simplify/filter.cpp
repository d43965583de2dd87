#include "simplify/filter.h"

#include <algorithm>
#include <array>

#include "kernel/predicates.h"
#include "simplify/thin.h"
#include "structure/structure.h"

namespace spatial {
namespace {

bool is_lines_or_polygons(const Geometry& geometry) {
  const Type multi = multi_type(geometry.type());
  return multi == Type::multi_line_string || multi == Type::multi_polygon;
}

class View {
 public:
  View(const Box& box, OutOfView rule) : box_(box), rule_(rule) {}

  // By the separating axis theorem, a triangle that misses the box lies beyond a side of it, or the box beyond one of
  // the triangle's.
  bool misses(XY a, XY b, XY c) const {
    if ((outcode(a) & outcode(b) & outcode(c)) != 0) return true;
    if (rule_ == OutOfView::beyond_one_side || outcode(b) == 0) return false;
    return is_beyond({a, b}, c) || is_beyond({b, c}, a) || is_beyond({c, a}, b);
  }

 private:
  // Cohen and Sutherland's: a bit for each side that the point lies beyond.
  unsigned outcode(XY p) const {
    return (p.x < box_.low.x ? 1U : 0) | (p.x > box_.high.x ? 2U : 0) | (p.y < box_.low.y ? 4U : 0) |
           (p.y > box_.high.y ? 8U : 0);
  }

  bool is_beyond(Segment edge, XY opposite) const {
    const int side = orient(edge.a, edge.b, box_.low);
    const std::array others{box_.high, XY{box_.low.x, box_.high.y}, XY{box_.high.x, box_.low.y}};
    return side != 0 && side != orient(edge.a, edge.b, opposite) &&
           std::ranges::all_of(others, [&](XY corner) { return orient(edge.a, edge.b, corner) == side; });
  }

  Box box_;
  OutOfView rule_;
};

void keep_ring_in_view(const Path& ring, const View& view, Vector<Vertex>& kept) {
  const std::span<const XY> xy = ring.xy();
  const Index last = ring.size() - 2;
  for (Index n = 0; n <= last; ++n) {
    poll_interrupt();
    const XY before = kept.empty() ? xy[last] : kept.back().xy;
    const XY after = n == last && !kept.empty() ? kept.front().xy : xy[n + 1];
    if (!view.misses(before, xy[n], after)) kept.push_back(ring.vertex(n));
  }
  if (!kept.empty()) kept.push_back(kept.front());
}

// An end is its own missing neighbour.
void keep_line_in_view(const Path& line, const View& view, Vector<Vertex>& kept) {
  const std::span<const XY> xy = line.xy();
  for (Index n = 0; n < line.size(); ++n) {
    poll_interrupt();
    const XY before = kept.empty() ? xy.front() : kept.back().xy;
    if (!view.misses(before, xy[n], xy[std::min(n + 1, line.size() - 1)])) kept.push_back(line.vertex(n));
  }
}

}  // namespace

Value filter_by_measure(const Geometry& geometry, double low, double high) {
  if (!(low <= high)) refuse("the least M must not be above the greatest, as ", low, " is above ", high);
  if (!geometry.has_m()) return Value::copy_of(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Vertex>& kept) {
    const std::span<const double> measures = path.m();
    kept.reserve(path.size() + 1);
    for (Index n = 0; n < path.size(); ++n) {
      poll_interrupt();
      if (measures[n] >= low && measures[n] <= high) kept.push_back(path.vertex(n));
    }
    if (is_ring(role) && !kept.empty() && kept.back().xy != kept.front().xy) kept.push_back(kept.front());
  });
}

Value remove_small_parts(const Geometry& geometry, double least_width, double least_height) {
  require_finite(geometry);
  const auto is_small = [&](const Path& path) {
    poll_interrupt();
    const Box box = Box::of(path.xy());
    return box.width() < least_width || box.height() < least_height;
  };
  Index first_small = 0;
  while (first_small < geometry.path_count() && !is_small(geometry.path(first_small))) ++first_small;
  if (!is_lines_or_polygons(geometry) || first_small == geometry.path_count()) return Value::copy_of(geometry);
  return thin_paths(geometry, [&](const Path& path, PathRole /*role*/, Vector<Vertex>& kept) {
    if (!is_small(path)) kept = vertices_of(path);
  });
}

Value remove_out_of_view(const Geometry& geometry, const Box& view, OutOfView rule) {
  require_finite(geometry);
  if (!is_lines_or_polygons(geometry) || geometry.is_empty() || view.contains(quick_box(geometry))) {
    return Value::copy_of(geometry);
  }
  if (!view.intersects(quick_box(geometry))) return make_empty(geometry.frame(), geometry.type());
  // Signs need finite corners.
  const View window(view, is_finite(view.low) && is_finite(view.high) ? rule : OutOfView::beyond_one_side);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Vertex>& kept) {
    (is_ring(role) ? keep_ring_in_view : keep_line_in_view)(path, window, kept);
    Box box;
    for (const Vertex& vertex : kept) box.add(vertex.xy);
    if (!box.intersects(view)) kept.clear();
  });
}

}  // namespace spatial
