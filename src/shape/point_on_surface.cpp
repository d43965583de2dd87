// In an area, the middle of the widest stretch of a horizontal scan line that passes no vertex. That point is rounded,
// so an exact test confirms it, and slivers fall back on their other chords and their corners.
#include "kernel/packed_xy.h"
#include "kernel/separation.h"
#include "kernel/small_vector.h"
#include "kernel/sort.h"
#include "measure/measure.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// A stretch of a horizontal line that lies within a polygon, but for rounding.
struct Chord {
  XY middle;
  double width = -1;  // Negative if there is none.
  Index atom = 0;

  bool exists() const { return width >= 0; }
};

// Halfway between the two heights of vertices that are nearest the middle, one on each side.
double scan_height(std::span<const XY> vertices, const Box& box) {
  const double middle = box.centre().y;
  // The lanes hold the height below and the negated height above, so that one maximum without a branch finds both.
  const PackedXY farthest{box.low.y, -box.high.y};
  PackedXY nearest = farthest;
  for (const XY p : vertices) {
    const PackedXY height{p.y, p.y};
    nearest = packed_max(nearest, height <= middle ? PackedXY{p.y, farthest[1]} : PackedXY{farthest[0], -p.y});
  }
  return interpolate(nearest[0], -nearest[1], 0.5);
}

// Replaces `widest` with the first of the polygon's chords that is wider than any other.
void widen_chord(Chord& widest, const Part& polygon, const Box& box, Index atom) {
  const double y = scan_height(polygon.xy(), box);
  SmallVector<double, 16> crossings;
  for (const Path path : polygon.paths()) {
    poll_interrupt();
    const std::span<const XY> ring = path.xy();
    for (std::size_t n = 1; n < ring.size(); ++n) {
      const XY a = ring[n - 1];
      const XY b = ring[n];
      if ((a.y > y) != (b.y > y)) crossings.push_back(interpolate(a.x, b.x, fraction_between(a.y, b.y, y)));
    }
  }
  if (crossings.size() > 2) sort(crossings);
  if (crossings.size() == 2 && crossings[1] < crossings[0]) std::swap(crossings[0], crossings[1]);
  for (std::size_t n = 1; n < crossings.size(); n += 2) {
    const double width = crossings[n] - crossings[n - 1];
    if (width > widest.width) widest = {{interpolate(crossings[n - 1], crossings[n], 0.5), y}, width, atom};
  }
}

bool is_inside(const Geometry& geometry, XY p) { return is_finite(p) && locate(geometry, p) == Location::interior; }

// For slivers: tries the centres of the corners, and the doubles around each.
std::optional<XY> point_in_a_corner(const Part& polygon) {
  constexpr std::size_t most_corners = 256;  // Each costs nine point locations.
  const std::span<const XY> shell = polygon.paths()[0].xy();
  const std::size_t count = shell.size() - 1;
  const auto around = [](double v) { return std::array{v, std::nextafter(v, -infinity), std::nextafter(v, infinity)}; };
  for (std::size_t n = 0; n < count; n += count / most_corners + 1) {
    const Segment across{shell[(n + count - 1) % count], shell[n + 1]};
    const XY centre = interpolate({shell[n], interpolate(across, 0.5)}, 2.0 / 3);
    for (const double x : around(centre.x)) {
      for (const double y : around(centre.y)) {
        if (is_inside(Geometry(polygon.whole()), {x, y})) return XY{x, y};
      }
    }
  }
  return std::nullopt;
}

// The widest of all, and of equals the first. A polygon that is narrower than it, beyond rounding, is not scanned.
Chord widest_chord(const Geometry& geometry) {
  Chord widest;
  for (Index n = 0; n < geometry.atom_count(); ++n) {
    poll_interrupt();
    const Part polygon = geometry.atom(n);
    const Box box = Box::of(polygon.xy());
    if (!box.is_empty() && (!widest.exists() || box.reach(0).width() >= widest.width))
      widen_chord(widest, polygon, box, n);
  }
  return widest;
}

// Takes nothing but areas. The widest chord nearly always serves.
XY point_on_areas(const Geometry& geometry) {
  const Chord widest = widest_chord(geometry);
  if (widest.exists() && is_inside(geometry, widest.middle)) return widest.middle;
  Vector<Chord> chords;
  for (Index n = 0; n < geometry.atom_count(); ++n) {
    const Part polygon = geometry.atom(n);
    if (polygon.is_empty()) continue;
    Chord chord;
    widen_chord(chord, polygon, Box::of(polygon.xy()), n);
    if (chord.exists()) chords.push_back(chord);
  }
  sort(chords, [](const Chord& a, const Chord& b) { return a.width != b.width ? a.width > b.width : a.atom < b.atom; });
  for (const Chord& chord : chords) {
    if (is_inside(geometry, chord.middle)) return chord.middle;
    if (const std::optional<XY> p = point_in_a_corner(geometry.atom(chord.atom))) return *p;
  }
  return geometry.xy().front();
}

// Of lines, or of points if there are none. The end of a line is taken only if no line has another vertex.
Vertex vertex_near_centroid(const Geometry& geometry) {
  const XY centre = centroid(geometry).value_or(XY{});
  Index best = no_index;
  std::pair<bool, double> best_rank;
  for (const Path path : geometry.paths()) {
    if (geometry.has_lines() && path.size() == 1) continue;
    for (Index n = 0; n < path.size(); ++n) {
      poll_interrupt();
      const std::pair rank(n == 0 || n + 1 == path.size(), norm(path.xy()[n] - centre));
      if (best != no_index && rank >= best_rank) continue;
      best = path.begin_vertex() + n;
      best_rank = rank;
    }
  }
  return geometry.vertex(best);
}

}  // namespace

Value point_on_surface(const Geometry& geometry) {
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::point);
  require_finite(geometry);
  if (geometry.has_areas() && (geometry.has_lines() || geometry.has_points()))
    return point_on_surface(atoms_of_dimension(geometry, 2));
  if (geometry.has_areas()) return make_point(geometry.frame().flat(), {point_on_areas(geometry)});
  return make_point(geometry.frame(), vertex_near_centroid(geometry));
}

}  // namespace spatial
