#include "simplify/filter.h"

#include <algorithm>
#include <array>

#include "geometry/loan.h"
#include "kernel/predicates.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

bool is_lines_or_polygons(const Geometry& geometry) {
  const Type multi = multi_type(geometry.type());
  return multi == Type::multi_line_string || multi == Type::multi_polygon;
}

// Stops at the first vertices that are far enough apart.
bool reaches(std::span<const XY> path, double width, double height) {
  constexpr std::size_t stride = 8;
  Box box;
  for (std::size_t first = 0; first < path.size(); first += stride) {
    poll_interrupt();
    for (const XY p : path.subspan(first, std::min(stride, path.size() - first))) box.add(p);
    if (!(box.width() < width || box.height() < height)) return true;
  }
  return false;
}

class View {
 public:
  // Signs need finite corners.
  View(const Box& box, OutOfView rule)
      : box_(box), tests_triangles_(rule == OutOfView::clear_of_box && is_finite(box.low) && is_finite(box.high)) {}

  // A line's end is its own missing neighbour. Nothing is kept if all that would be lies beyond one side.
  void keep_vertices(const Path& path, bool is_ring, Vector<Index>& kept) const {
    const std::span<const XY> xy = path.xy().first(path.size() - (is_ring ? 1 : 0));
    Corner before = corner(is_ring ? xy.back() : xy.front());
    Corner here = corner(xy.front());
    unsigned beyond_for_all = ~0U;
    for (Index n = 0; n < xy.size(); ++n) {
      poll_interrupt();
      const bool is_last = n + 1 == xy.size();
      const Corner after = corner(!is_last ? xy[n + 1] : is_ring && !kept.empty() ? xy[kept.front()] : xy[n]);
      if (!misses(before, here, after)) {
        kept.push_back(n);
        beyond_for_all &= here.outcode;
        before = here;
      }
      here = after;
    }
    if (beyond_for_all != 0) {
      kept.clear();
    } else if (is_ring) {
      kept.push_back(kept.front());
    }
  }

 private:
  struct Corner {
    XY xy;
    unsigned outcode = 0;  // Cohen and Sutherland's: a bit for each side of the box that it lies beyond.
  };

  Corner corner(XY p) const {
    return {p, (p.x < box_.low.x ? 1U : 0) | (p.x > box_.high.x ? 2U : 0) | (p.y < box_.low.y ? 4U : 0) |
                   (p.y > box_.high.y ? 8U : 0)};
  }

  // By the separating axis theorem, a triangle that misses the box lies beyond a side of it, or the box beyond one of
  // the triangle's.
  bool misses(const Corner& a, const Corner& b, const Corner& c) const {
    if ((a.outcode & b.outcode & c.outcode) != 0) return true;
    if (!tests_triangles_ || b.outcode == 0) return false;
    return is_beyond({a.xy, b.xy}, c.xy) || is_beyond({b.xy, c.xy}, a.xy) || is_beyond({c.xy, a.xy}, b.xy);
  }

  bool is_beyond(Segment edge, XY opposite) const {
    const int side = orient(edge.a, edge.b, box_.low);
    const std::array others{box_.high, XY{box_.low.x, box_.high.y}, XY{box_.high.x, box_.low.y}};
    return side != 0 && side != orient(edge.a, edge.b, opposite) &&
           std::ranges::all_of(others, [&](XY p) { return orient(edge.a, edge.b, p) == side; });
  }

  Box box_;
  bool tests_triangles_;
};

}  // namespace

Value filter_by_measure(const Geometry& geometry, double low, double high, bool keeps_measures) {
  if (!(low <= high)) refuse("the least M must not be above the greatest, as ", low, " is above ", high);
  if (!geometry.has_m()) return unchanged(geometry);
  Ordinates ordinates(geometry);
  ordinates.has_m = keeps_measures;
  return thin_paths(geometry, ordinates, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    keep_where(path.size(), kept,
               [&, measures = path.m()](Index n) { return measures[n] >= low && measures[n] <= high; });
    const bool is_open = is_ring(role) && !kept.empty() && path.xy()[kept.back()] != path.xy()[kept.front()];
    if (is_open) kept.push_back(kept.front());
  });
}

Value remove_small_parts(const Geometry& geometry, double least_width, double least_height) {
  require_finite(geometry);
  if (!is_lines_or_polygons(geometry)) return unchanged(geometry);
  const auto stays = [&](const Path& path) { return reaches(path.xy(), least_width, least_height); };
  Index staying = 0;
  while (staying < geometry.path_count() && stays(geometry.path(staying))) ++staying;
  if (staying == geometry.path_count()) return unchanged(geometry);
  if (staying == 0 && geometry.atom_count() == 1) return make_empty(geometry.frame(), geometry.type());

  Builder builder(geometry.frame());
  builder.reserve(geometry.vertex_count());
  if (!is_atom(geometry.type())) builder.begin(geometry.type());
  for (const Part atom : geometry.atoms()) {
    if (atom.is_empty() || !stays(atom.paths()[0])) continue;
    builder.begin(atom.type());
    for (const Path path : atom.paths()) {
      if (stays(path)) builder.add(path);
      builder.end_path();
    }
    builder.end();
  }
  if (!is_atom(geometry.type())) builder.end();
  return builder.finish();
}

Value remove_out_of_view(const Geometry& geometry, const Box& view, OutOfView rule) {
  require_finite(geometry);
  if (!is_lines_or_polygons(geometry) || geometry.is_empty()) return unchanged(geometry);
  const Box bounds = widen(geometry.box());
  if (view.contains(bounds)) return unchanged(geometry);
  if (!view.intersects(bounds)) return make_empty(geometry.frame(), geometry.type());
  const View window(view, rule);
  return thin_paths(geometry, [&](const Path& path, PathRole role, Vector<Index>& kept) {
    kept.reserve(path.size());
    window.keep_vertices(path, is_ring(role), kept);
  });
}

}  // namespace spatial
