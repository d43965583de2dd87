// A segment is cut wherever it crosses the line of one of the box's sides. A line keeps the cuts that are in the box.
// A ring keeps them all, each moved to the nearest point of the box, which is Sutherland and Hodgman's clipping: what
// was outside runs along the border, and the ring winds around each point inside as it did.
#include "tiles/clipping.h"

#include <algorithm>
#include <array>
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/builder.h"
#include "geometry/segment_index.h"
#include "kernel/crossing.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// Calls visit(point) where a segment crosses the lines of the box's sides, in order.
template <class Visitor>
void for_each_cut(Segment segment, const Box& box, Visitor&& visit) {
  std::array<XY, 4> cuts;
  auto end = cuts.begin();
  const auto cut_at = [&](Segment side) {
    const XY cut = rounded_crossing(segment, side);
    const auto place = std::find_if(cuts.begin(), end, [&](XY other) { return comes_before(segment, cut, other); });
    *end = cut;
    std::rotate(place, end, end + 1);
    ++end;
  };
  const Box span = Box::of(segment);
  for (const XY corner : {box.low, box.high}) {
    if (span.low.x < corner.x && corner.x < span.high.x) cut_at({corner, corner + XY{0, 1}});
    if (span.low.y < corner.y && corner.y < span.high.y) cut_at({corner, corner + XY{1, 0}});
  }
  std::for_each(cuts.begin(), end, [&](XY cut) { visit(cut); });
}

// Calls visit(point) for the cell of each vertex, and for the cuts between them.
template <class Visitor>
void trace(std::span<const XY> vertices, const CellMap& map, Visitor&& visit) {
  const Box box = map.kept_cells();
  XY last = map.at(vertices.front());
  visit(last);
  for (const XY vertex : vertices.subspan(1)) {
    poll_interrupt();
    const XY cell = map.at(vertex);
    if (!box.contains(last) || !box.contains(cell)) for_each_cut({last, cell}, box, visit);
    visit(last = cell);
  }
}

// Consecutive segments of one path.
struct PathSection {
  Index path;
  std::span<const XY> xy;
};

// The segments of paths of one dimension whose boxes meet the window, in their own order. Of rings, also those that
// meet the horizontal line through its centre: what is left out of a ring then lies wholly above or below that line.
Vector<PathSection> sections_near(const Geometry& geometry, int dimension, const Box& window) {
  const SegmentIndex index(geometry);
  const std::span<const XY> xy = geometry.xy();
  Vector<PathSection> near;
  const auto add = [&](const PathSegment& segment) {
    if (!near.empty() && &near.back().xy.back() == &xy[segment.vertex]) {
      near.back().xy = {near.back().xy.data(), near.back().xy.size() + 1};
    } else if (geometry.path_dimension(segment.path) == dimension) {
      near.push_back({segment.path, xy.subspan(segment.vertex, 2)});
    }
  };
  index.search(window, add);
  if (dimension == 2) {
    const double middle = window.centre().y;
    index.search({{-infinity, middle}, {infinity, middle}}, [&](const PathSegment& segment) {
      if (!Box::of(segment).intersects(window)) add(segment);
    });
  }
  sort(near, [](const PathSection& a, const PathSection& b) { return a.xy.data() < b.xy.data(); });
  return near;
}

class RingClipper {
 public:
  explicit RingClipper(const CellMap& map) : map_(map), box_(map.kept_cells()), middle_(map.window(1).centre().y) {}

  // A closed ring from what sections_near() has of one, or nothing if it collapses. Lasts until the next call.
  std::span<const XY> clip(std::span<const PathSection> sections) {
    ring_.clear();
    XY reached = sections.back().xy.back();
    for (const auto& [path, xy] : sections) {
      if (xy.front() != reached) add_detour(reached, xy.front());
      trace(xy, map_, [&](XY p) { add(p); });
      reached = xy.back();
    }
    return close();
  }

 private:
  // Stands in for a section that was left out, by way of the box's top or bottom.
  void add_detour(XY from, XY to) {
    const double side = from.y > middle_ ? box_.low.y : box_.high.y;
    for (const XY end : {from, to}) add({map_.at(end).x, side});
  }

  // A vertex in line with its neighbours bounds no area, even as the tip of a spike.
  void add(XY p) {
    const XY cell = nearest_cell({std::clamp(p.x, box_.low.x, box_.high.x), std::clamp(p.y, box_.low.y, box_.high.y)});
    if (!ring_.empty() && cell == ring_.back()) return;
    while (ring_.size() > 1 && orient(ring_[ring_.size() - 2], ring_.back(), cell) == 0) ring_.pop_back();
    if (ring_.empty() || cell != ring_.back()) ring_.push_back(cell);
  }

  // Does the same across the seam, and starts the ring at its south-western vertex.
  std::span<const XY> close() {
    std::span<XY> open(ring_);
    while (open.size() > 2) {
      poll_interrupt();
      if (orient(open[open.size() - 2], open.back(), open[0]) == 0) {
        open = open.first(open.size() - 1);
      } else if (orient(open.back(), open[0], open[1]) == 0) {
        open = open.subspan(1);
      } else {
        const auto is_before = [](XY a, XY b) { return a.x < b.x || (a.x == b.x && a.y > b.y); };
        closed_.resize(open.size() + 1);
        std::ranges::rotate_copy(open, std::ranges::min_element(open, is_before), closed_.begin());
        closed_.back() = closed_.front();
        return closed_;
      }
    }
    return {};
  }

  const CellMap& map_;
  Box box_;
  double middle_;
  Vector<XY> ring_;
  Vector<XY> closed_;
};

}  // namespace

Value clip_lines_to_cells(const Geometry& geometry, const CellMap& map) {
  const Box box = map.kept_cells();
  Builder builder(geometry.frame().flat());
  builder.begin(Type::multi_line_string);
  Vector<XY> piece;
  const auto end_piece = [&] {
    drop_needless_cells(piece);
    if (piece.size() > 1) builder.add_atom(Type::line_string, piece);
    piece.clear();
  };
  for (const PathSection& section : sections_near(geometry, 1, map.window(1))) {
    piece.reserve(section.xy.size());
    trace(section.xy, map, [&](XY p) { box.contains(p) ? piece.push_back(nearest_cell(p)) : end_piece(); });
    end_piece();
  }
  builder.end();
  return builder.finish();
}

Value clip_areas_to_cells(const Geometry& geometry, const CellMap& map) {
  const Vector<PathSection> near = sections_near(geometry, 2, map.window(1));
  RingClipper clipper(map);
  Builder builder(geometry.frame().flat());
  builder.begin(Type::multi_polygon);
  Index open_atom = no_index;
  for (auto first = near.begin(); first != near.end();) {
    const Index path = first->path;
    const auto end = std::find_if(first, near.end(), [&](const PathSection& section) { return section.path != path; });
    const std::span<const XY> ring = clipper.clip({std::exchange(first, end), end});
    if (ring.empty()) continue;
    if (const Index atom = geometry.atom_of_path(path); atom != open_atom) {
      if (std::exchange(open_atom, atom) != no_index) builder.end();
      builder.begin(Type::polygon);
    }
    builder.add(ring);
    builder.end_path();
  }
  if (open_atom != no_index) builder.end();
  builder.end();
  return builder.finish();
}

}  // namespace spatial
