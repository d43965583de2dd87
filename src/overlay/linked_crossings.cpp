#include "overlay/linked_crossings.h"

#include <algorithm>
#include <cstdint>

#include "arrangement/arrangement.h"
#include "geometry/path_ends.h"
#include "kernel/crossing.h"
#include "kernel/odd_ones.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// More are left to the graph, which refuses in time what no value could hold.
constexpr std::size_t most_crossings_per_vertex = 4;

Box box_of_both(const Geometry& a, const Geometry& b) {
  FloatBox box = a.box();
  box.add(b.box());
  return widen(box);
}

}  // namespace

LinkedCrossings::LinkedCrossings(const Geometry& a, const Geometry& b, std::array<bool, 2> keeps_inside)
    : edges_{SegmentIndex(a), SegmentIndex(b)},
      keeps_inside_(keeps_inside),
      clearance_(box_of_both(a, b)),
      gauge_(edges_[0], edges_[1]) {}

bool LinkedCrossings::link() {
  if (!find_crossings() || !find_whole_ring(0) || !find_whole_ring(1)) return false;
  for (Node& crossing : crossings_) {
    poll_interrupt();
    crossing.point = rounded_crossing(segment_of(crossing, 0), segment_of(crossing, 1));
  }
  return link_along(0) && link_along(1);
}

Segment LinkedCrossings::segment_of(const Node& crossing, Side side) const {
  return {area(side).xy()[crossing.segments[side]], area(side).xy()[crossing.segments[side] + 1]};
}

// Segments whose boxes are apart stay so, since a rounded crossing lies within the boxes of both its segments.
bool LinkedCrossings::find_crossings() {
  const std::size_t most = most_crossings_per_vertex * (std::size_t{area(0).vertex_count()} + area(1).vertex_count());
  const auto meet = [&](const PathSegment& s, const PathSegment& t) {
    const Approach approach = clearance_.between(s, t);
    if (approach == Approach::apart) return Flow::proceed;
    if (approach == Approach::close || crossings_.size() == most) return Flow::stop;
    crossings_.push_back({{s.path, t.path}, {s.vertex, t.vertex}});
    return Flow::proceed;
  };
  // A join is quicker with the smaller value first.
  const bool is_swapped = area(1).vertex_count() < area(0).vertex_count();
  const auto meet_in_order = [&](const PathSegment& s, const PathSegment& t) {
    return meet(is_swapped ? t : s, is_swapped ? s : t);
  };
  if (edges_[is_swapped ? 1 : 0].join(edges_[is_swapped ? 0 : 1], meet_in_order, gauge_.watcher()) == Flow::stop)
    return false;
  for (const Side side : {0, 1}) {
    for (Index n = 0; n < crossings_.size(); ++n) orders_[side].push_back(n);
    if (area(side).path_count() > 1)
      sort(orders_[side], [&](Index i, Index j) { return crossings_[i].paths[side] < crossings_[j].paths[side]; });
  }
  return true;
}

bool LinkedCrossings::find_whole_ring(Side side) {
  if (area(side).path_count() == 1 && !crossings_.empty()) return true;
  const auto path_of = [&](Index crossing) { return crossings_[crossing].paths[side]; };
  const auto try_ring = [&](Index path, XY start) {
    if (std::ranges::binary_search(orders_[side], path, {}, path_of)) return Flow::proceed;
    Index polygon = no_index;
    if (!locate(start, 1 - side, polygon)) return Flow::stop;
    if ((polygon != no_index) != keeps_inside_[side]) return Flow::proceed;
    if (!crossings_.empty() || !whole_ring_.empty()) return Flow::stop;
    whole_ring_ = area(side).path(path).xy();
    return Flow::proceed;
  };
  const Box box = keeps_inside_[side] ? edges_[1 - side].box() : edges_[side].box();
  return for_each_path_end(edges_[side], box, try_ring) == Flow::proceed;
}

// Finds the polygon of that side around a point that is off its rings, or no_index. Returns false if there are several.
bool LinkedCrossings::locate(XY point, Side side, Index& polygon) {
  polygon = no_index;
  if (!edges_[side].box().contains(point)) return true;
  const bool is_one_polygon = area(side).atom_count() == 1;
  Vector<Index> crossed;
  std::int64_t work = 0;
  edges_[side].search({point, {infinity, point.y}}, [&](const PathSegment& edge) {
    ++work;
    const bool rises = edge.b.y > point.y;
    if (rises == (edge.a.y > point.y) || rises != (orient(edge.a, edge.b, point) > 0)) return;
    if (is_one_polygon) {
      polygon = polygon == no_index ? 0 : no_index;
    } else {
      crossed.push_back(area(side).atom_of_path(edge.path));
    }
  });
  keep_odd_ones(crossed);
  if (!crossed.empty()) polygon = crossed.front();
  return crossed.size() <= 1 && gauge_.waste(work) == Flow::proceed;
}

bool LinkedCrossings::link_along(Side side) {
  const std::span<Index> order = orders_[side];
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    while (end < order.size() && crossings_[order[end]].paths[side] == crossings_[order[first]].paths[side]) ++end;
    if (!link_ring(side, order.subspan(first, end - first))) return false;
  }
  return true;
}

// Takes the crossings of one ring. The stretch over its seam comes first.
bool LinkedCrossings::link_ring(Side side, std::span<Index> ring) {
  // Rounding is monotonic in each coordinate, so it keeps the order of crossings that it keeps apart.
  sort(ring, [&](Index i, Index j) {
    const Node& a = crossings_[i];
    const Node& b = crossings_[j];
    if (a.segments[side] != b.segments[side]) return a.segments[side] < b.segments[side];
    return comes_before(segment_of(a, side), a.point, b.point);
  });
  const Side other = 1 - side;
  const Index path = crossings_[ring.front()].paths[side];
  Index polygon = no_index;  // Of the other area, around the stretch in hand.
  if (!locate(area(side).path(path).xy().front(), other, polygon)) return false;
  Index previous = ring.back();
  for (const Index next : ring) {
    poll_interrupt();
    Node& from = crossings_[previous];
    Node& to = crossings_[next];
    if (from.segments[side] == to.segments[side] && !are_clear(from, to, other)) return false;
    if ((polygon != no_index) == keeps_inside_[side]) {
      const Stretch stretch{path, from.segments[side], to.segments[side], next == ring.front()};
      from.links[side] = {stretch, next, true};
      to.links[side] = {stretch, previous, false};
      if (side == 0) starts_.push_back(previous);
    }
    const Index crossed = area(other).atom_of_path(to.paths[other]);
    if (polygon != no_index && polygon != crossed) return false;
    polygon = polygon == no_index ? crossed : no_index;
    previous = next;
  }
  return true;
}

// Whether each of two crossings on one segment is clear of the segment of that side which makes the other.
bool LinkedCrossings::are_clear(const Node& crossing, const Node& next, Side side) const {
  return clearance_.side(segment_of(crossing, side), next.point) != 0 &&
         clearance_.side(segment_of(next, side), crossing.point) != 0;
}

void LinkedCrossings::trace_from(Index start, Points& xy) {
  Side side = 0;
  for (Index at = start; !crossings_[at].is_traced; side = 1 - side) {
    poll_interrupt();
    Node& crossing = crossings_[at];
    crossing.is_traced = true;
    xy.push_back(crossing.point);
    const auto& [stretch, target, is_forward] = crossing.links[side];
    const auto add = [&](Index first, Index end) { xy.append(area(side).xy().subspan(first, end - first)); };
    const std::size_t before = xy.size();
    const Path ring = area(side).path(stretch.path);
    if (stretch.passes_seam) add(stretch.from + 1, ring.end_vertex() - 1);
    add(stretch.passes_seam ? ring.begin_vertex() : stretch.from + 1, stretch.to + 1);
    if (!is_forward) std::reverse(xy.begin() + before, xy.end());
    at = target;
  }
  xy.push_back(crossings_[start].point);
}

}  // namespace spatial
