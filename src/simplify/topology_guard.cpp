#include "simplify/topology_guard.h"

#include "geometry/builder.h"
#include "kernel/predicates.h"
#include "validity/sweep.h"

namespace spatial {

TopologyGuard::TopologyGuard(const Geometry& geometry)
    : xy_(geometry.xy()),
      index_(geometry),
      loose_vertices_(is_tangled(index_) ? std::optional(make_multi_point({}, xy_)) : std::nullopt),
      vertex_index_(loose_vertices_ ? *loose_vertices_ : geometry),
      pinned_(xy_.size()),
      dropped_(xy_.size()),
      next_(xy_.size()) {
  for (const Path path : geometry.paths()) {
    for (Index n = path.begin_vertex(); n < path.end_vertex(); ++n) next_[n] = std::min(n + 1, path.end_vertex() - 1);
  }
  for_each_close_pair(index_, [&](const PathSegment& s, const PathSegment& t) { pin_contact(s, t); });
}

// Segments that share only an end pin just that. Any other contact pins both of them whole.
void TopologyGuard::pin_contact(const PathSegment& s, const PathSegment& t) {
  const Contact kind = contact(s, t);
  if (kind == Contact::none) return;
  if (kind == Contact::touch && (next_[s.vertex] == t.vertex || next_[t.vertex] == s.vertex)) return;
  const auto is_end_of = [](XY p, Segment segment) { return p == segment.a || p == segment.b; };
  const bool at_ends = kind == Contact::touch && (is_end_of(s.a, t) || is_end_of(s.b, t));
  for (const auto& [own, other] : {std::pair(s, t), std::pair(t, s)}) {
    for (const Index end : {own.vertex, next_[own.vertex]}) {
      if (!at_ends || is_end_of(xy_[end], other)) pinned_[end] = true;
    }
  }
}

TopologyGuard::Stretch::Stretch(std::span<const XY> xy, Index first, Index last)
    : first(first),
      last(last),
      shortcut{xy[first], xy[last]},
      box(Box::of(xy.subspan(first, last - first + 1))),
      leftmost(xy[first]),
      rightmost(xy[first]) {
  for (const XY p : xy.subspan(first + 1, last - first - 1)) {
    poll_interrupt();
    if (cross_sign(shortcut, {leftmost, p}) > 0) {
      leftmost = p;
    } else if (cross_sign(shortcut, {rightmost, p}) < 0) {
      rightmost = p;
    }
  }
}

bool TopologyGuard::Stretch::may_reach(const Box& other) const {
  if (!box.intersects(other)) return false;
  const Box shared = box.intersection(other);
  XY left_corner = shared.high;
  XY right_corner = shared.low;
  if (shortcut.b.y > shortcut.a.y) std::swap(left_corner.x, right_corner.x);
  if (shortcut.b.x < shortcut.a.x) std::swap(left_corner.y, right_corner.y);
  return cross_sign(shortcut, {leftmost, right_corner}) <= 0 && cross_sign(shortcut, {rightmost, left_corner}) >= 0;
}

bool TopologyGuard::try_shortcut(Index first, Index last) {
  if (xy_[first] == xy_[last] || is_obstructed({xy_, first, last})) return false;
  std::fill(dropped_.begin() + first + 1, dropped_.begin() + last, true);
  next_[first] = last;
  return true;
}

// The box of a slanting stretch holds far more than its band, so the search opens only branches that reach both.
bool TopologyGuard::is_obstructed(const Stretch& stretch) const {
  const auto cost = [&](const FloatBox& bounds) { return stretch.may_reach(widen(bounds)) ? 0.0 : infinity; };
  const auto check = [&](const Run& run) {
    for (Index n = 0; n < run.xy.size(); ++n) {
      if (obstructs(run.first_vertex + n, stretch)) return Flow::stop;
    }
    return Flow::proceed;
  };
  const auto open = [&](const BoxTree::Node& leaf) { return vertex_index_.for_each_run(leaf, check); };
  return vertex_index_.tree().search_cheapest(cost, 0.0, open) == Flow::stop;
}

bool TopologyGuard::obstructs(Index vertex, const Stretch& stretch) const {
  const XY p = xy_[vertex];
  if (dropped_[vertex] || (vertex >= stretch.first && vertex < stretch.last) || !stretch.box.contains(p)) return false;
  // Something else may end where the shortcut does, unless it already joins the same two places.
  if (p == stretch.shortcut.a) return xy_[next_[vertex]] == stretch.shortcut.b;
  if (p == stretch.shortcut.b) return xy_[next_[vertex]] == stretch.shortcut.a;
  return stretch.may_reach(Box::of(p)) && (on_segment(p, stretch.shortcut) || encloses(stretch, p));
}

// By the parity of crossings on a ray, which takes the shorter way across the stretch's box.
bool TopologyGuard::encloses(const Stretch& stretch, XY p) const {
  constexpr Index longest_scan = 100;
  const bool upward = stretch.box.height() < stretch.box.width();
  const auto crosses_ray = [&](Segment edge) {
    const auto turned = [&](XY q) { return upward ? XY{q.y, q.x} : q; };
    const XY a = turned(edge.a);
    const XY b = turned(edge.b);
    const XY start = turned(p);
    return (a.y > start.y) != (b.y > start.y) && orient(a, b, start) == compare(b.y, a.y);
  };
  bool inside = crosses_ray(stretch.shortcut);
  if (stretch.last - stretch.first <= longest_scan) {
    for (Index n = stretch.first; n < stretch.last; ++n) inside ^= crosses_ray({xy_[n], xy_[n + 1]});
    return inside;
  }
  index_.search({p, upward ? XY{p.x, stretch.box.high.y} : XY{stretch.box.high.x, p.y}}, [&](const PathSegment& edge) {
    if (edge.vertex >= stretch.first && edge.vertex < stretch.last) inside ^= crosses_ray(edge);
  });
  return inside;
}

}  // namespace spatial
