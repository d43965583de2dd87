#include "simplify/topology_guard.h"

#include <array>

#include "geometry/segment_join.h"
#include "kernel/predicates.h"

namespace spatial {

TopologyGuard::TopologyGuard(const Geometry& geometry)
    : xy_(geometry.xy()),
      index_(geometry),
      vertices_(xy_),
      pinned_(xy_.size()),
      dropped_(xy_.size()),
      next_(xy_.size()) {
  for (const Path path : geometry.paths()) {
    for (Index n = path.begin_vertex(); n < path.end_vertex(); ++n) next_[n] = std::min(n + 1, path.end_vertex() - 1);
  }
  adaptive_self_join(index_, [&](const PathSegment& s, const PathSegment& t) { pin_contact(s, t); });
  for (const Path path : geometry.paths()) {
    if (path.is_closed()) pinned_[path.begin_vertex()] = pinned_[path.end_vertex() - 1] |= pinned_[path.begin_vertex()];
  }
}

// Whether `second` follows `first` in its path, or across the start of a closed one, and does not turn back along it.
bool TopologyGuard::are_neighbours(const PathSegment& first, const PathSegment& second) const {
  if (first.path != second.path || first.b != second.a) return false;
  const Index joint = next_[first.vertex];
  const bool wraps = next_[joint] == joint && second.vertex == index_.geometry().path(second.path).begin_vertex();
  if (joint != second.vertex && !wraps) return false;
  return orient(first.a, first.b, second.b) != 0 || contact(first, second) == Contact::touch;
}

// Segments that share only an end pin just that. Any other contact pins both of them whole.
void TopologyGuard::pin_contact(const PathSegment& s, const PathSegment& t) {
  if (are_neighbours(s, t) || are_neighbours(t, s)) return;
  const Contact kind = contact(s, t);
  if (kind == Contact::none) return;
  const auto is_end_of = [](XY p, Segment segment) { return p == segment.a || p == segment.b; };
  const bool at_ends = kind == Contact::touch && (is_end_of(s.a, t) || is_end_of(s.b, t));
  for (const auto& [own, other] : {std::pair(s, t), std::pair(t, s)}) {
    for (const Index end : {own.vertex, next_[own.vertex]}) {
      if (!at_ends || is_end_of(xy_[end], other)) pinned_[end] = true;
    }
  }
}

TopologyGuard::BoundedSection::BoundedSection(std::span<const XY> xy, Index first, Index last)
    : xy(xy),
      first(first),
      last(last),
      shortcut{xy.front(), xy.back()},
      box(Box::of(xy)),
      leftmost(xy.front()),
      rightmost(xy.front()) {
  for (const XY p : xy.subspan(1, xy.size() - 2)) {
    poll_interrupt();
    if (cross_sign(shortcut, {leftmost, p}) > 0) {
      leftmost = p;
    } else if (cross_sign(shortcut, {rightmost, p}) < 0) {
      rightmost = p;
    }
  }
}

bool TopologyGuard::BoundedSection::may_reach(const Box& other) const {
  const Flanks flanks(box.intersection(other), shortcut);
  return cross_sign(shortcut, {leftmost, flanks.right}) <= 0 && cross_sign(shortcut, {rightmost, flanks.left}) >= 0;
}

bool TopologyGuard::try_shortcut(Index first, Index last) {
  if (xy_[first] == xy_[last] || is_obstructed({xy_.subspan(first, last - first + 1), first, last})) return false;
  std::fill(dropped_.begin() + first + 1, dropped_.begin() + last, true);
  link(first, last);
  return true;
}

bool TopologyGuard::try_dropping_start(const Path& ring, Index before) {
  const Index start = ring.begin_vertex();
  const Index after = next_[start];
  const std::array corner{xy_[before], xy_[start], xy_[after]};
  const auto set_dropped = [&](bool is_dropped) { dropped_[start] = dropped_[ring.end_vertex() - 1] = is_dropped; };
  set_dropped(true);
  if (xy_[before] == xy_[after] || is_obstructed({corner, before, after})) {
    set_dropped(false);
    return false;
  }
  link(before, after);
  return true;
}

void TopologyGuard::link(Index from, Index to) {
  next_[from] = to;
  if (segments_from_pins_ && pinned_[from]) segments_from_pins_->emplace(xy_[from], xy_[to]);
}

// It keeps segments that a shortcut has replaced, which does no harm: they lead to where no vertex is left.
const TopologyGuard::SegmentSet& TopologyGuard::segments_from_pins() {
  if (!segments_from_pins_) {
    segments_from_pins_.emplace();
    for (Index n = 0; n < xy_.size(); ++n) {
      poll_interrupt();
      link(n, next_[n]);
    }
  }
  return *segments_from_pins_;
}

// The box of a slanting section holds far more than its band, so the search opens only branches that reach both. At a
// hub, one look-up stands for all the vertices there.
bool TopologyGuard::is_obstructed(const BoundedSection& section) {
  const auto [a, b] = section.shortcut;
  bool meets_hub = false;
  const auto is_clear = [&](const Box& box) {
    const bool is_hub = box.low == box.high && ((box.low == section.shortcut.a && pinned_[section.first]) ||
                                                (box.low == section.shortcut.b && pinned_[section.last]));
    meets_hub |= is_hub;
    return is_hub || (!box.contains(section.shortcut.a) && !section.may_reach(box));
  };
  const auto check = [&](Index vertex) { return stop_if(obstructs(vertex, section)); };
  if (vertices_.search(section.box, is_clear, check) == Flow::stop) return true;
  return meets_hub && (segments_from_pins().contains({a, b}) || segments_from_pins().contains({b, a}));
}

bool TopologyGuard::obstructs(Index vertex, const BoundedSection& section) const {
  if (section.has_segment(vertex) || dropped_[vertex]) return false;
  const XY p = xy_[vertex];
  // Something else may end where the shortcut does, unless it already joins the same two places.
  if (p == section.shortcut.a) return xy_[next_[vertex]] == section.shortcut.b;
  if (p == section.shortcut.b) return xy_[next_[vertex]] == section.shortcut.a;
  return section.may_reach(Box::of(p)) && (on_segment(p, section.shortcut) || encloses(section, p));
}

// By the parity of crossings on a ray, which takes the shorter way across the section's box. The tree also yields the
// rest of the value, so it is given up where that costs more than a scan of the section.
bool TopologyGuard::encloses(const BoundedSection& section, XY p) const {
  constexpr Index longest_scan = 100;
  constexpr Index segments_per_run = 16;  // A scan of this many costs about as much as a look into one run.
  const bool upward = section.box.height() < section.box.width();
  const auto crosses_ray = [&](Segment edge) {
    const auto turned = [&](XY q) { return upward ? XY{q.y, q.x} : q; };
    const XY a = turned(edge.a);
    const XY b = turned(edge.b);
    const XY start = turned(p);
    return (a.y > start.y) != (b.y > start.y) && orient(a, b, start) == compare(b.y, a.y);
  };
  if (section.xy.size() > longest_scan) {
    bool inside = crosses_ray(section.shortcut);
    const Box ray{p, upward ? XY{p.x, section.box.high.y} : XY{section.box.high.x, p.y}};
    const auto count = [&](const PathSegment& edge) {
      inside ^= section.has_segment(edge.vertex) && crosses_ray(edge);
    };
    std::size_t runs_left = section.xy.size() / segments_per_run;
    if (index_.search(ray, count, [&](const Run& /*run*/) { return stop_if(--runs_left == 0); }) != Flow::stop)
      return inside;
  }
  bool inside = crosses_ray(section.shortcut);
  for (Index n = 1; n < section.xy.size(); ++n) {
    poll_interrupt();
    inside ^= crosses_ray({section.xy[n - 1], section.xy[n]});
  }
  return inside;
}

}  // namespace spatial
