// Cuts edges where they meet the other shape. Each piece then lies wholly in or out of it, and its middle says which.
#include <algorithm>
#include <utility>

#include "globe/globe.h"
#include "globe/shape.h"
#include "kernel/sort.h"

namespace spatial::globe {
namespace {

// A stretch of an arc, by angles from its start.
struct Stretch {
  double from = 0;
  double to = 0;
};

// Where an arc meets other edges: at a point, which is a stretch of no length, or along them.
class Meetings {
 public:
  explicit Meetings(const Arc& arc) : arc_(arc), end_(arc.angle()) {}

  bool is_empty() const { return stretches_.empty(); }

  // With the edges of `shape` for which accept(edge) holds.
  template <class Accept>
  void add(const Shape& shape, Accept accept) {
    shape.search(arc_, [&](const Edge& edge) {
      if (accept(edge) && meet(arc_, edge)) stretches_.push_back(shared_with(edge));
    });
  }

  // The edges added so far then cut the arc where they join and leave it, and take none of it away.
  void keep_only_ends() {
    for (std::size_t n = stretches_.size(); n-- > 0;) {
      const double end = std::exchange(stretches_[n].to, stretches_[n].from);
      stretches_.push_back({end, end});
    }
  }

  // The pieces between the meetings. They leave out whatever runs along an edge.
  Vector<Stretch> gaps() {
    spatial::sort(stretches_, [](Stretch a, Stretch b) { return a.from < b.from; });
    Vector<Stretch> gaps;
    double reached = 0;
    for (const Stretch stretch : stretches_) {
      if (stretch.from > reached) gaps.push_back({reached, stretch.from});
      reached = std::max(reached, stretch.to);
    }
    if (reached < end_) gaps.push_back({reached, end_});
    return gaps;
  }

  Position middle_of(Stretch stretch) const {
    return Position::towards(arc_.point_at((stretch.from + stretch.to) / 2));
  }

 private:
  double angle_to(XYZ point) const {
    if (point == arc_.b.unit) return end_;
    const double angle = arc_.angle_to(point);
    return std::clamp(angle < -std::numbers::pi / 2 ? end_ : angle, 0.0, end_);
  }

  Stretch shared_with(const Arc& edge) const {
    Stretch shared{infinity, -infinity};
    const auto include = [&](double angle) { shared = {std::min(shared.from, angle), std::max(shared.to, angle)}; };
    if (edge.contains(arc_.a)) include(0);
    if (edge.contains(arc_.b)) include(end_);
    if (arc_.contains(edge.a)) include(angle_to(edge.a.unit));
    if (arc_.contains(edge.b)) include(angle_to(edge.b.unit));
    if (shared.from > shared.to) {
      const XYZ pole = arc_.pole();
      const auto height = [&](const Position& end) { return std::abs(dot(pole, end.unit - arc_.a.unit)); };
      include(angle_to(normalized(edge.a.unit * height(edge.b) + edge.b.unit * height(edge.a))));
    }
    return shared;
  }

  Arc arc_;
  double end_;
  Vector<Stretch> stretches_;
};

// A ring needs areas around it; a line may also run along lines.
bool covers_arc(const Shape& cover, const Arc& arc, bool is_of_ring) {
  if (arc.is_point()) return cover.covers(arc.a);
  Meetings meetings(arc);
  meetings.add(cover, [&](const Edge& edge) { return !is_of_ring || cover.is_ring(edge.path); });
  if (meetings.is_empty()) return !cover.polygons_at(arc.a).empty();
  const Vector<Stretch> gaps = meetings.gaps();
  return std::none_of(gaps.begin(), gaps.end(),
                      [&](Stretch gap) { return cover.polygons_at(meetings.middle_of(gap)).empty(); });
}

bool covers_paths(const Shape& cover, const Shape& covered) {
  for (Index path = 0; path < covered.geometry().path_count(); ++path) {
    poll_interrupt();
    const auto stop_outside = [&](const Arc& arc) { return stop_if(!covers_arc(cover, arc, covered.is_ring(path))); };
    if (for_each_arc(covered.geometry().path(path).xy(), stop_outside) == Flow::stop) return false;
  }
  return true;
}

// Whether, on either side of a piece of an edge, `covered` has a face that `cover` has not. A point of each face lies
// on an arc square to the piece, before that meets another ring.
bool is_bare_beside(const Shape& cover, const Arc& edge, Stretch piece, const Shape& covered) {
  const auto is_apart = [&](const Edge& other) {
    return orient(edge.a, edge.b, other.a) != 0 || orient(edge.a, edge.b, other.b) != 0;
  };
  const XYZ foot = edge.point_at((piece.from + piece.to) / 2);
  for (const double side : {piece.to - piece.from, piece.from - piece.to}) {
    const Arc across{Position::towards(foot), Position::towards(foot + edge.pole() * side)};
    if (across.is_point()) continue;
    Meetings meetings(across);
    for (const Shape* shape : {&cover, &covered})
      meetings.add(*shape, [&](const Edge& other) { return shape->is_ring(other.path) && is_apart(other); });
    const Vector<Stretch> gaps = meetings.gaps();
    if (gaps.empty()) continue;
    const Position beside = meetings.middle_of(gaps.front());
    if (cover.polygons_at(beside).empty() && !covered.polygons_at(beside).empty()) return true;
  }
  return false;
}

// Whether some piece of a ring's edge is a rim of `cover` within `covered`. Other rings may run along it, with their
// areas on either side, so only the faces beside it can tell.
bool is_exposed_inside(const Shape& cover, const Edge& edge, const Shape& covered) {
  if (!cover.is_ring(edge.path) || edge.is_point() || !edge.box().intersects(covered.box())) return false;
  Meetings meetings(edge);
  meetings.add(cover, [&](const Edge& other) { return cover.is_ring(other.path); });
  meetings.keep_only_ends();
  meetings.add(covered, [&](const Edge& other) { return covered.is_ring(other.path); });
  return std::ranges::any_of(meetings.gaps(), [&](Stretch gap) {
    return !covered.polygons_at(meetings.middle_of(gap)).empty() && is_bare_beside(cover, edge, gap, covered);
  });
}

bool has_rim_inside(const Shape& cover, const Shape& covered) {
  return Flow::stop == cover.tree().search(covered.box(), [&](const Shape::Node& leaf) {
    return cover.for_each_edge(leaf,
                               [&](const Edge& edge) { return stop_if(is_exposed_inside(cover, edge, covered)); });
  });
}

// The middle of the widest piece inside a polygon, of an arc square to the longest edge of its shell.
std::optional<Position> point_inside(const Shape& shape, Index atom) {
  Arc longest{};
  for_each_arc(shape.geometry().atom(atom).paths()[0].xy(), [&](const Arc& arc) {
    if (norm(arc.b.unit - arc.a.unit) > norm(longest.b.unit - longest.a.unit)) longest = arc;
  });
  if (longest.is_point()) return std::nullopt;
  const XYZ foot = longest.point_at(longest.angle() / 2);
  const XYZ aside = longest.pole() * longest.angle();
  Meetings meetings({Position::towards(foot - aside), Position::towards(foot + aside)});
  meetings.add(shape, [&](const Edge& edge) { return shape.geometry().atom_of_path(edge.path) == atom; });
  Vector<Stretch> gaps = meetings.gaps();
  spatial::sort(gaps, [](Stretch a, Stretch b) { return a.to - a.from > b.to - b.from; });
  for (const Stretch gap : gaps) {
    const Vector<Index> around = shape.polygons_at(meetings.middle_of(gap));
    if (std::binary_search(around.begin(), around.end(), atom)) return meetings.middle_of(gap);
  }
  return std::nullopt;
}

// With no rim of the cover inside it, a polygon is either covered or fills a hole.
bool fills_a_hole(const Shape& cover, const Shape& covered) {
  for (Index atom = 0; atom < covered.geometry().atom_count(); ++atom) {
    const Part part = covered.geometry().atom(atom);
    if (part.is_empty() || dimension_of(part.type()) < 2) continue;
    const std::optional<Position> inside = point_inside(covered, atom);
    if (inside && cover.polygons_at(*inside).empty()) return true;
  }
  return false;
}

}  // namespace

bool covers(const Geometry& a, const Geometry& b) {
  if (a.is_empty() || b.is_empty()) return false;
  const Shape cover(a);
  const Shape covered(b);
  if (!cover.box().intersects(covered.box()) || !covers_paths(cover, covered)) return false;
  return !b.has_areas() || !(has_rim_inside(cover, covered) || fills_a_hole(cover, covered));
}

}  // namespace spatial::globe
