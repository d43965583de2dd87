// Each ring is turned so that it may only move to its left. Then cutting off a corner that turns left, or not at all,
// moves it the right way. Corners go least area first, as in Visvalingam-Whyatt.
//
// Rings of a valid area do not cross, so a segment that enters a corner's triangle has an end in it. Only vertices need
// testing, then, but for a segment that the ring touches at both ends of the cut.
#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/loan.h"
#include "geometry/segment_index.h"
#include "geometry/segment_join.h"
#include "kernel/point_tree.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"
#include "simplify/corner_queue.h"
#include "simplify/simplify.h"
#include "simplify/thin.h"

namespace spatial {
namespace {

// A closed triangle that runs counter-clockwise, or is flat.
struct Corner {
  XY before;
  XY tip;
  XY after;

  // Takes a point in its box.
  bool holds(XY p) const {
    return orient(after, before, p) >= 0 && orient(before, tip, p) >= 0 && orient(tip, after, p) >= 0;
  }
};

class PolygonHull {
 public:
  PolygonHull(const Geometry& geometry, HullSide side)
      : geometry_(&geometry), side_(side), scale_(working_scale(geometry)), vertices_(geometry.xy()) {
    for (const Path ring : geometry.paths()) vertices_.remove(ring.end_vertex() - 1);
    if (side == HullSide::outer && geometry.atom_count() > 1) find_touches();
  }

  // Takes the rings in their stored order.
  void thin(const Path& ring, PathRole role, double fraction, Vector<Index>& kept) {
    if (role == PathRole::shell) enter_polygon(ring);
    enter_ring(ring, (role == PathRole::shell) == (side_ == HullSide::outer));
    const Index count = ring.size() - 1;
    const double most = std::max(std::ceil(fraction * count) - 1, 3.0);
    queue_.fill(count, [&](Index n) { return area_at(n); });
    for (Index left = count; left > most && queue_.least_area() < infinity;) {
      poll_interrupt();
      const Index tip = queue_.least();
      if (is_obstructed(tip)) {
        queue_.change({tip}, {tip}, {tip});
        continue;
      }
      const Link link = links_[tip];
      vertices_.remove(std::exchange(links_[tip].vertex, no_index));
      links_[link.previous].next = link.next;
      links_[link.next].previous = link.previous;
      queue_.change({link.previous, area_at(link.previous)}, {tip}, {link.next, area_at(link.next)});
      --left;
    }
    for (const Link& link : links_) {
      if (link.vertex != no_index) kept.push_back(link.vertex - ring.begin_vertex());
    }
    kept.push_back(kept.front());
  }

 private:
  struct Link {
    Index vertex = 0;  // In the whole value, or no_index once it is gone.
    Index previous = 0;
    Index next = 0;
  };

  // A vertex that lies within a segment of another ring, and the number of that segment.
  using Touch = std::pair<XY, Index>;

  struct Range {
    Index begin = 0;
    Index end = 0;

    bool holds(Index vertex) const { return vertex >= begin && vertex < end; }
  };

  void find_touches() {
    const auto note = [&](const PathSegment& own, const PathSegment& other) {
      if (own.a != other.a && own.a != other.b && on_segment(own.a, other)) touches_.emplace_back(own.a, other.vertex);
    };
    adaptive_self_join(SegmentIndex(*geometry_), [&](const PathSegment& s, const PathSegment& t) {
      if (s.path == t.path) return;
      note(s, t);
      note(t, s);
    });
    sort_unique(touches_);
  }

  void enter_polygon(const Path& shell) {
    while (geometry_->atom(atom_).is_empty() || geometry_->atom(atom_).paths()[0].begin_vertex() < shell.begin_vertex())
      ++atom_;
    polygon_ = {shell.begin_vertex(), shell.begin_vertex() + static_cast<Index>(geometry_->atom(atom_).xy().size())};
  }

  void enter_ring(const Path& ring, bool grows) {
    ring_ = {ring.begin_vertex(), ring.end_vertex()};
    const Index count = ring.size() - 1;
    const bool is_reversed = (ring_orientation(ring.xy()) > 0) == grows;
    links_.resize(count);
    for (Index n = 0; n < count; ++n) {
      links_[n] = {ring_.begin + (is_reversed && n > 0 ? count - n : n), n == 0 ? count - 1 : n - 1,
                   n + 1 == count ? 0 : n + 1};
    }
  }

  Corner corner_at(Index n) const {
    const auto place_of = [&](Index link) { return geometry_->xy()[links_[link].vertex]; };
    return {place_of(links_[n].previous), place_of(n), place_of(links_[n].next)};
  }

  // Twice the area, or infinity if the corner turns right.
  double area_at(Index n) const {
    const auto [before, tip, after] = corner_at(n);
    if (orient(before, tip, after) < 0) return infinity;
    return std::abs(cross(tip * scale_ - before * scale_, after * scale_ - before * scale_));
  }

  // A polygon that grows can run into only other polygons, and one that shrinks into only its own rings.
  bool is_in_the_way(Index vertex) const {
    return ring_.holds(vertex) || polygon_.holds(vertex) == (side_ == HullSide::inner);
  }

  bool is_obstructed(Index n) const {
    const Corner corner = corner_at(n);
    if (corner.tip == corner.before || corner.tip == corner.after) return false;
    const auto check = [&](Index vertex) {
      if (!is_in_the_way(vertex)) return Flow::proceed;
      const XY p = geometry_->xy()[vertex];
      if (p == corner.before || p == corner.tip || p == corner.after) return stop_if(!ring_.holds(vertex));
      return stop_if(corner.holds(p));
    };
    return vertices_.search_triangle(corner.before, corner.tip, corner.after, check) == Flow::stop ||
           closes_a_gap(corner);
  }

  // Whether the cut would run along a segment of another polygon.
  bool closes_a_gap(const Corner& corner) const {
    auto touch = std::lower_bound(touches_.begin(), touches_.end(), Touch{corner.before, 0});
    for (; touch != touches_.end() && touch->first == corner.before; ++touch) {
      if (std::binary_search(touches_.begin(), touches_.end(), Touch{corner.after, touch->second})) return true;
    }
    return false;
  }

  const Geometry* geometry_;
  HullSide side_;
  double scale_;
  PointTree vertices_;  // Those that are left, without the ones that close rings.
  Vector<Touch> touches_;
  Index atom_ = 0;
  Range polygon_;
  Range ring_;
  Vector<Link> links_;
  CornerQueue queue_;
};

}  // namespace

Value polygon_hull(const Geometry& geometry, double fraction, HullSide side) {
  require_fraction(fraction, "the vertex fraction");
  if (geometry.type() != Type::polygon && geometry.type() != Type::multi_polygon && geometry.type() != Type::triangle) {
    refuse("the geometry must be a Polygon or a MultiPolygon, not a ", type_name(geometry.type()));
  }
  require_finite(geometry);
  if (fraction == 1) return unchanged(geometry);
  PolygonHull hull(geometry, side);
  return thin_paths(
      geometry, [&](const Path& ring, PathRole role, Vector<Index>& kept) { hull.thin(ring, role, fraction, kept); });
}

}  // namespace spatial
