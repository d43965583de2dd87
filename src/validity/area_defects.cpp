// The rules for polygons: rings only touch, holes lie in their own shell and no deeper, and the interior is in one
// piece.
#include "kernel/disjoint_sets.h"
#include "kernel/sort.h"
#include "validity/defects.h"
#include "validity/ring_nesting.h"
#include "validity/self_contact.h"

namespace spatial {
namespace {

// How a ring passes through a point.
template <class Point>
struct Corner {
  Point before;
  Point at;
  Point after;

  bool has_on_left(const Point& p) const {
    const bool left_of_first = orient(before, at, p) > 0;
    const bool left_of_second = orient(at, after, p) > 0;
    return orient(before, at, after) > 0 ? left_of_first && left_of_second : left_of_first || left_of_second;
  }
};

template <class Space, class Point>
Corner<Point> corner_at(const Geometry& areas, const typename Space::Edge& segment, const Point& point) {
  const Path ring = areas.path(segment.path);
  const Index count = ring.size() - 1;
  Index before = segment.vertex - ring.begin_vertex();
  Index after = before + 1;
  const auto vertex = [&](Index n) { return Space::point(ring.xy()[n]); };
  while (vertex(before) == point) before = (before + count - 1) % count;
  while (vertex(after) == point) after = (after + 1) % count;
  return {vertex(before), point, vertex(after)};
}

// A ring at a point where it touches another of its polygon.
template <class Point>
struct Touch {
  Index polygon;
  Point point;
  Index ring;

  bool same_place(const Touch& other) const { return polygon == other.polygon && point == other.point; }
  friend bool operator==(const Touch&, const Touch&) = default;
  friend bool operator<(const Touch& a, const Touch& b) {
    if (a.polygon != b.polygon) return a.polygon < b.polygon;
    return a.point != b.point ? a.point < b.point : a.ring < b.ring;
  }
};

template <class Space>
class AreaCheck {
  using Point = typename Space::Point;
  using Edge = typename Space::Edge;

 public:
  AreaCheck(const Geometry& areas, SelfTouch self_touch, Defects& defects)
      : areas_(areas), index_(areas), self_touch_(self_touch), defects_(defects) {}

  void run() {
    const std::size_t before = defects_.report_count();
    for_each_self_contact<Space>(index_,
                                 [&](const Edge& s, const Edge& t, Contact kind) { return check_contact(s, t, kind); });
    if (defects_.report_count() != before || areas_.path_count() == 1) return;
    check_nesting();
    if (defects_.report_count() == before) check_connection();
  }

 private:
  Index shell_of(Index ring) const { return areas_.atom(areas_.atom_of_path(ring)).begin_path(); }
  bool is_shell(Index ring) const { return shell_of(ring) == ring; }

  Flow report(std::string_view reason, const Point& place) { return defects_.add(reason, Space::xy(place)); }

  Flow check_contact(const Edge& s, const Edge& t, Contact kind) {
    const Point point = meeting_point(s, t);
    if (kind != Contact::touch) return report("Self-intersection", point);
    if (s.path == t.path && self_touch_ == SelfTouch::invalid) return report("Ring Self-intersection", point);
    const Corner<Point> first = corner_at<Space>(areas_, s, point);
    const Corner<Point> second = corner_at<Space>(areas_, t, point);
    const bool on_left = first.has_on_left(second.before);
    if (on_left != first.has_on_left(second.after)) return report("Self-intersection", point);
    if (s.path == t.path) {
      return on_left == has_area_on_left(s.path) ? report("Interior is disconnected", point) : Flow::proceed;
    }
    if (const Index polygon = areas_.atom_of_path(s.path); polygon == areas_.atom_of_path(t.path)) {
      touches_.push_back({polygon, point, s.path});
      touches_.push_back({polygon, point, t.path});
    }
    return Flow::proceed;
  }

  bool has_area_on_left(Index ring) {
    orientations_.resize(areas_.path_count());
    if (orientations_[ring] == 0) orientations_[ring] = ring_orientation(Space::points(areas_.path(ring).xy()));
    return (orientations_[ring] > 0) == is_shell(ring);
  }

  void check_nesting() {
    const Vector<Index> parents = enclosing_rings(index_);
    for (Index ring = 0; ring < parents.size() && !defects_.is_full(); ++ring) {
      const std::string_view reason = is_shell(ring) ? shell_defect(parents[ring]) : hole_defect(ring, parents);
      if (!reason.empty()) defects_.add(reason, areas_.path(ring).xy().front());
    }
  }

  std::string_view shell_defect(Index parent) const {
    return parent != no_index && is_shell(parent) ? "Nested shells" : "";
  }

  // A foreign ring between a hole and its shell is that ring's defect, or a nested hole's.
  std::string_view hole_defect(Index hole, std::span<const Index> parents) const {
    const Index shell = shell_of(hole);
    bool is_nested = false;
    Index ring = parents[hole];
    for (; ring != no_index && ring != shell; ring = parents[ring]) {
      poll_interrupt();
      is_nested |= shell_of(ring) == shell;
    }
    if (ring == no_index) return "Hole lies outside shell";
    return is_nested ? "Holes are nested" : "";
  }

  // Rings that touch in a cycle cut off what they surround.
  void check_connection() {
    sort_unique(touches_);
    DisjointSets linked(areas_.path_count());
    for (std::size_t n = 1; n < touches_.size() && !defects_.is_full(); ++n) {
      if (touches_[n].same_place(touches_[n - 1]) && !linked.merge(touches_[n].ring, touches_[n - 1].ring)) {
        report("Interior is disconnected", touches_[n].point);
      }
    }
  }

  const Geometry& areas_;
  typename Space::Edges index_;
  SelfTouch self_touch_;
  Defects& defects_;
  Vector<Touch<Point>> touches_;
  Vector<int> orientations_;
};

}  // namespace

void find_area_defects(const Geometry& areas, SelfTouch self_touch, Defects& defects) {
  if (areas.is_geodetic()) {
    AreaCheck<Spherical>(areas, self_touch, defects).run();
  } else {
    AreaCheck<Planar>(areas, self_touch, defects).run();
  }
}

}  // namespace spatial
