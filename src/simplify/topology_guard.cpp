#include "simplify/topology_guard.h"

#include "kernel/predicates.h"

namespace spatial {

TopologyGuard::TopologyGuard(const Geometry& geometry)
    : xy_(geometry.xy()), index_(geometry), pinned_(xy_.size()), dropped_(xy_.size()), next_(xy_.size()) {
  for (const Path path : geometry.paths()) {
    for (Index n = path.begin_vertex(); n < path.end_vertex(); ++n) next_[n] = std::min(n + 1, path.end_vertex() - 1);
  }
  index_.self_join([&](const PathSegment& s, const PathSegment& t) { pin_contact(s, t); });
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

bool TopologyGuard::try_shortcut(Index first, Index last) {
  if (xy_[first] == xy_[last]) return false;
  const Stretch stretch{first, last, {xy_[first], xy_[last]}, Box::of(xy_.subspan(first, last - first + 1))};
  const Flow flow = index_.search(stretch.box, [&](const PathSegment& segment) {
    const Index end = segment.vertex + (segment.a == segment.b ? 0 : 1);
    return stop_if(obstructs(segment.vertex, stretch) || (next_[end] == end && obstructs(end, stretch)));
  });
  if (flow == Flow::stop) return false;
  std::fill(dropped_.begin() + first + 1, dropped_.begin() + last, true);
  next_[first] = last;
  return true;
}

bool TopologyGuard::obstructs(Index vertex, const Stretch& stretch) const {
  const XY p = xy_[vertex];
  if (dropped_[vertex] || (vertex >= stretch.first && vertex < stretch.last) || !stretch.box.contains(p)) return false;
  // Something else may end where the shortcut does, unless it already joins the same two places.
  if (p == stretch.shortcut.a) return xy_[next_[vertex]] == stretch.shortcut.b;
  if (p == stretch.shortcut.b) return xy_[next_[vertex]] == stretch.shortcut.a;
  return on_segment(p, stretch.shortcut) || encloses(stretch, p);
}

// By the parity of crossings on a ray, which takes the shorter way across the stretch's box.
bool TopologyGuard::encloses(const Stretch& stretch, XY p) const {
  const bool upward = stretch.box.height() < stretch.box.width();
  const auto crosses_ray = [&](Segment edge) {
    const auto turned = [&](XY q) { return upward ? XY{q.y, q.x} : q; };
    const XY a = turned(edge.a);
    const XY b = turned(edge.b);
    const XY start = turned(p);
    return (a.y > start.y) != (b.y > start.y) && orient(a, b, start) == compare(b.y, a.y);
  };
  bool inside = crosses_ray(stretch.shortcut);
  index_.search({p, upward ? XY{p.x, stretch.box.high.y} : XY{stretch.box.high.x, p.y}}, [&](const PathSegment& edge) {
    if (edge.vertex >= stretch.first && edge.vertex < stretch.last) inside ^= crosses_ray(edge);
  });
  return inside;
}

}  // namespace spatial
