// A line sweeps over the vertices in ascending order, and holds the segments that it cuts from the bottom up. The first
// two that cross become neighbours before it reaches their crossing, so only neighbours need testing (Shamos and Hoey).
#include "validity/sweep.h"

#include <set>

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

Segment ascending(Segment s) { return s.a < s.b ? s : Segment{s.b, s.a}; }

// Orders segments that the line cuts and that do not cross, and places a point of the line among them.
struct IsBelow {
  using is_transparent = void;

  bool operator()(Segment s, XY p) const { return side(ascending(s), p) > 0; }
  bool operator()(XY p, Segment s) const { return side(ascending(s), p) < 0; }
  bool operator()(Segment first, Segment second) const {
    const Segment s = ascending(first);
    const Segment t = ascending(second);
    return s.a < t.a ? side(s, t) > 0 : side(t, s) < 0;
  }

  static int side(Segment line, XY p) { return p == line.a || p == line.b ? 0 : orient(line.a, line.b, p); }
  static int side(Segment line, Segment later) {
    const int of_start = side(line, later.a);
    return of_start != 0 ? of_start : side(line, later.b);
  }
};

// Where a segment comes onto the line, or leaves it.
struct Event {
  XY point;
  Index path = no_index;  // Only if it comes on.
  Index vertex = 0;
};

Vector<Event> events_of(const Geometry& geometry) {
  Vector<Event> events;
  events.reserve(2 * std::size_t{geometry.vertex_count()});
  const std::span<const XY> xy = geometry.xy();
  for (Index number = 0; number < geometry.path_count(); ++number) {
    const Path path = geometry.path(number);
    const std::size_t before = events.size();
    for (Index n = path.begin_vertex(); n + 1 < path.end_vertex(); ++n) {
      poll_interrupt();
      if (xy[n] == xy[n + 1]) continue;
      const auto [low, high] = ascending({xy[n], xy[n + 1]});
      events.push_back({low, number, n});
      events.push_back({high});
    }
    if (events.size() == before) events.push_back({path.xy().front(), number, path.begin_vertex()});
  }
  sort(events, [](const Event& a, const Event& b) { return a.point < b.point; });
  return events;
}

class Sweep {
 public:
  Sweep(const Geometry& geometry, const SegmentPairVisitor& visit, AtHubs at_hubs)
      : geometry_(geometry), visit_(visit), at_hubs_(at_hubs) {}

  std::optional<Flow> run() {
    const Vector<Event> events = events_of(geometry_);
    for (auto event = events.begin(); event != events.end();) {
      const XY point = event->point;
      starting_.clear();
      for (; event != events.end() && event->point == point; ++event) {
        poll_interrupt();
        if (event->path != no_index) starting_.push_back(segment_of(*event));
      }
      if (!pass(point)) return is_stopped_ ? std::optional(Flow::stop) : std::nullopt;
    }
    return Flow::proceed;
  }

 private:
  using Cut = std::set<PathSegment, IsBelow, ArenaAllocator<PathSegment>>;

  PathSegment segment_of(const Event& event) const {
    const Index next = std::min(event.vertex + 1, geometry_.path(event.path).end_vertex() - 1);
    return {{geometry_.xy()[event.vertex], geometry_.xy()[next]}, event.path, event.vertex};
  }

  // Each of these returns whether the sweep goes on.
  bool pass(XY point) {
    auto above = cut_.lower_bound(point);
    const auto below = above == cut_.begin() ? cut_.end() : std::prev(above);
    meeting_ = starting_;
    while (above != cut_.end() && !IsBelow{}(point, *above)) {
      poll_interrupt();
      meeting_.push_back(*above);
      above = ascending(*above).b == point ? cut_.erase(above) : std::next(above);
    }
    if (!report_meeting(point)) return false;
    for (const PathSegment& segment : starting_) {
      if (segment.a != segment.b) cut_.insert(above, segment);
    }
    return (below == cut_.end() || check_upward(below)) && (above == cut_.begin() || check_upward(std::prev(above)));
  }

  bool report_meeting(XY point) {
    const bool by_angle = at_hubs_ == AtHubs::neighbours_by_angle && meeting_.size() > 2;
    if (by_angle) {
      std::erase_if(meeting_, [](Segment s) { return s.a == s.b; });
      const auto ray = [&](Segment s) { return Segment{point, s.b == point ? s.a : s.b}; };
      sort(meeting_, [&](Segment s, Segment t) { return compare_directions(ray(s), ray(t)) < 0; });
    }
    for (std::size_t i = 1; i < meeting_.size(); ++i) {
      for (std::size_t j = by_angle ? i - 1 : 0; j < i; ++j) {
        if (!report(meeting_[i], meeting_[j])) return false;
      }
    }
    return true;
  }

  bool check_upward(Cut::const_iterator lower) {
    const auto upper = std::next(lower);
    return upper == cut_.end() || contact(*lower, *upper) != Contact::crossing || report(*lower, *upper);
  }

  bool report(const PathSegment& s, const PathSegment& t) {
    poll_interrupt();
    is_stopped_ = visit_(s, t) == Flow::stop;
    return !is_stopped_ && contact(s, t) == Contact::touch;
  }

  const Geometry& geometry_;
  const SegmentPairVisitor& visit_;
  AtHubs at_hubs_;
  bool is_stopped_ = false;
  Cut cut_;
  Vector<PathSegment> starting_;  // At the current point.
  Vector<PathSegment> meeting_;   // All that hold it.
};

}  // namespace

std::optional<Flow> sweep_contacts(const Geometry& geometry, const SegmentPairVisitor& visit, AtHubs at_hubs) {
  return Sweep(geometry, visit, at_hubs).run();
}

// A leaf holds some twenty vertices, and on an ordinary line it overlaps two or three others.
bool is_tangled(const SegmentIndex& index) {
  constexpr Index fewest_vertices = 1000;
  Index pairs_left = index.geometry().vertex_count();
  if (pairs_left < fewest_vertices) return false;
  const auto count = [&](const BoxTree::Node& /*leaf*/, const BoxTree::Node& /*other*/) {
    return stop_if(--pairs_left == 0);
  };
  return index.tree().self_join(count) == Flow::stop;
}

}  // namespace spatial
