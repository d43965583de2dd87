// The one engine behind the matrix and the named predicates.
//
// The two geometries cut the plane, or the globe, into points, edges and faces, each with one location in either
// geometry. The stars at a point show all of those that touch it, so the matrix is the sum of the stars at enough
// points:
//
//   1. wherever the two geometries meet;
//   2. one vertex of each path, and both ends of each line.
//
// Between such points a path stays in one location of the other geometry. If a ring there has area on one side only,
// it has shown all that it can. If not, it lies in an overlap or a seam of its own geometry and may come out later, so
//
//   3. wherever that geometry's rings meet each other.
#include <set>
#include <utility>

#include "geometry/path_ends.h"
#include "geometry/segment_join.h"
#include "kernel/predicates.h"
#include "relate/findings.h"
#include "relate/star.h"

namespace spatial {
namespace {

template <class Space>
struct OperandOn {
  OperandOn(const Geometry& geometry, bool first, BoundaryRule rule) : index(geometry), star(rule), is_first(first) {}

  const Geometry& geometry() const { return index.geometry(); }
  std::size_t cell(Location own, Location other) const {
    return is_first ? Matrix::cell(own, other) : Matrix::cell(other, own);
  }

  typename Space::Edges index;
  StarOn<Space> star;
  bool is_first;
  bool has_idle_ring = false;
};

// The vertex before a segment's start, unless that is the start of its path.
std::optional<XY> vertex_before(const Geometry& geometry, const auto& segment) {
  if (segment.vertex == geometry.path(segment.path).begin_vertex()) return std::nullopt;
  return geometry.xy()[segment.vertex - 1];
}

bool rounds_alike(const Crossing& a, const Crossing& b) { return a.rounded() == b.rounded(); }
bool rounds_alike(const globe::ArcCrossing& a, const globe::ArcCrossing& b) { return a.unit() == b.unit(); }

template <class Space>
class Survey {
  using Point = typename Space::Point;
  using Line = typename Space::Line;
  using Edge = typename Space::Edge;
  using Crossing = typename Space::Crossing;
  using Operand = OperandOn<Space>;

 public:
  Survey(const Geometry& a, const Geometry& b, Findings& findings, BoundaryRule rule)
      : a_(a, true, rule), b_(b, false, rule), findings_(findings), has_areas_(a.has_areas() || b.has_areas()) {}

  void run() {
    if (findings_.is_settled()) return;
    if (visit_distant_paths(a_, b_) == Flow::stop || visit_distant_paths(b_, a_) == Flow::stop) return;
    if (visit_nearby_paths(a_, b_) == Flow::stop || visit_nearby_paths(b_, a_) == Flow::stop) return;
    if (visit_postponed() == Flow::stop || visit_meetings() == Flow::stop || visit_postponed() == Flow::stop) return;
    if (visit_self_contacts(a_, b_) == Flow::stop || visit_postponed() == Flow::stop) return;
    if (visit_self_contacts(b_, a_) == Flow::proceed) visit_postponed();
  }

 private:
  // Whether a path of `own` that lies in the open set `there` of the other could add to the findings.
  bool could_tell(const Operand& own, int dimension, Location there) const {
    return findings_.wants(own.cell(Location::interior, there), dimension) ||
           findings_.wants(own.cell(Location::boundary, there), dimension - 1) ||
           (dimension == 2 && findings_.wants(own.cell(Location::exterior, there), 2));
  }

  Flow visit_distant_paths(const Operand& own, const Operand& other) {
    const Geometry& geometry = own.geometry();
    for (Index n = 0; n < geometry.path_count() && could_tell(own, geometry.dimension(), Location::exterior); ++n) {
      poll_interrupt();
      const std::span<const XY> path = geometry.path(n).xy();
      for (const XY stored : {path.front(), path.back()}) {
        const Point end = Space::point(stored);
        if (Space::box_holds(other.index, end) || !could_tell(own, geometry.path_dimension(n), Location::exterior))
          continue;
        if (visit(end) == Flow::stop) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  Flow visit_nearby_paths(Operand& own, Operand& other) {
    return for_each_path_end(own.index, other.index.box(), [&](Index path, const Point& end) {
      if (is_walking()) return visit(end);
      if (is_known_hub(end)) return Flow::proceed;
      other.star.observe(other.index, end);
      if (other.star.is_clear() && !could_tell(own, own.geometry().path_dimension(path), other.star.sector()))
        return Flow::proceed;
      own.star.observe(own.index, end);
      note_if_hub(end);
      return compare_stars();
    });
  }

  // Points have been visited as the ends of paths.
  Flow visit_meetings() {
    if (a_.geometry().dimension() < 1 || b_.geometry().dimension() < 1) return Flow::proceed;
    const auto meet = [&](const Edge& s, const Edge& t) { return visit_pair(s, t); };
    const auto meet_any_copy = [&](const Edge& s, const Edge& t) { return visit_contact(s, t); };
    return adaptive_join(a_.index, b_.index, meet, meet_any_copy, oriented_by_walker());
  }

  // Once a join is tangled the stars' rays would be too, so it shares the index that they walk by.
  auto oriented_by_walker() {
    return [this](const auto& index) -> const OrientedIndex& {
      return (&index == &a_.index ? a_ : b_).star.start_walking(index).segments();
    };
  }

  // For segments that stand for all their copies, whichever way these run and whatever comes before them.
  Flow visit_contact(const Line& s, const Line& t) {
    const Contact kind = contact(s, t);
    if (kind == Contact::none) return Flow::proceed;
    if (kind == Contact::crossing) return could_crossing_tell() ? visit_crossing(s, t) : Flow::proceed;
    return stop_if(std::ranges::any_of(std::array{s.a, s.b, t.a, t.b}, [&](const Point& end) {
      return on_segment(end, s) && on_segment(end, t) && visit(end) == Flow::stop;
    }));
  }

  // A segment answers for its start but not its end, which the next segment starts at.
  Flow visit_pair(const Edge& s, const Edge& t) {
    if (s.a == t.a) return stop_if(!run_together(s, t) && visit(s.a) == Flow::stop);
    if (s.b == t.b && orient(s.a, s.b, t.a) != 0) return Flow::proceed;
    switch (contact(s, t)) {
      case Contact::none: return Flow::proceed;
      case Contact::crossing: return could_crossing_tell() ? visit_crossing(s, t) : Flow::proceed;
      default:
        return stop_if((s.a != t.b && on_segment(s.a, t) && visit(s.a) == Flow::stop) ||
                       (t.a != s.b && on_segment(t.a, s) && visit(t.a) == Flow::stop));
    }
  }

  // Without areas, a crossing changes the location of neither line, and shows only that their interiors meet.
  bool could_crossing_tell() const {
    return has_areas_ || findings_.wants(Matrix::cell(Location::interior, Location::interior), 0);
  }

  // Whether two paths share the segments on both sides of a vertex, as along a border. Then nothing changes there,
  // unless a third path passes, and that one reports it.
  bool run_together(const Edge& s, const Edge& t) const {
    const std::optional<XY> before_s = vertex_before(a_.geometry(), s);
    const std::optional<XY> before_t = vertex_before(b_.geometry(), t);
    if (!before_s || !before_t || s.a == s.b || Space::xy(s.a) == *before_s) return false;
    return (*before_s == *before_t && s.b == t.b) || (*before_s == Space::xy(t.b) && Space::xy(s.b) == *before_t);
  }

  Flow visit_self_contacts(const Operand& own, const Operand& other) {
    if (!own.has_idle_ring) return Flow::proceed;
    const auto is_useful = [&](XY near) {
      return could_tell(own, 2, Location::exterior) ||
             (Space::box_holds(other.index, Space::point(near)) && could_tell(own, 2, Location::interior));
    };
    for (const XY vertex : own.geometry().xy()) {
      poll_interrupt();
      if (is_useful(vertex) && visit(Space::point(vertex)) == Flow::stop) return Flow::stop;
    }
    if (!could_tell(own, 2, Location::exterior) && !could_tell(own, 2, Location::interior)) return Flow::proceed;
    const auto meet = [&](const Edge& s, const Edge& t) {
      return contact(s, t) == Contact::crossing && is_useful(rounded_crossing(s, t)) ? visit_crossing(s, t)
                                                                                     : Flow::proceed;
    };
    return adaptive_self_join(own.index, meet, oriented_by_walker());
  }

  // Many pairs of segments can name one point, mostly in a row. Remembering the last few keeps that from being cubic.
  Flow visit(const Point& vertex) {
    if (std::find(recent_.begin(), recent_.end(), Space::xy(vertex)) != recent_.end()) return Flow::proceed;
    recent_[visits_++ % recent_.size()] = Space::xy(vertex);
    if (!is_walking()) return visit_now(vertex);
    postponed_.push_back(Space::xy(vertex));
    const std::size_t batch = 4 * (std::size_t{a_.geometry().vertex_count()} + b_.geometry().vertex_count());
    return postponed_.size() < batch ? Flow::proceed : visit_postponed();
  }

  Flow visit_now(const Point& vertex) {
    if (is_known_hub(vertex)) return Flow::proceed;
    observe(vertex);
    note_if_hub(vertex);
    return compare_stars();
  }

  // A star that walks wants its points in order, so these wait for each other.
  bool is_walking() const { return a_.star.is_walking() || b_.star.is_walking(); }
  Flow visit_postponed() {
    if (postponed_.empty()) return Flow::proceed;
    order_for_walking(postponed_);
    const auto ends_survey = [&](XY vertex) { return visit_now(Space::point(vertex)) == Flow::stop; };
    return stop_if(std::ranges::any_of(std::exchange(postponed_, {}), ends_survey));
  }

  // Where many paths meet, each would have the whole crowd sorted again.
  bool is_known_hub(const Point& point) const { return !hubs_.empty() && hubs_.contains(Space::xy(point)); }
  void note_if_hub(const Point& point) {
    if (a_.star.is_crowded() || b_.star.is_crowded()) hubs_.insert(Space::xy(point));
  }

  Flow visit_crossing(const Line& s, const Line& t) {
    const Crossing crossing(s, t);
    if (last_crossing_ && rounds_alike(*last_crossing_, crossing) && last_crossing_->side_of(s) == 0 &&
        last_crossing_->side_of(t) == 0) {
      return Flow::proceed;
    }
    last_crossing_ = crossing;
    observe(crossing);
    return compare_stars();
  }

  void observe(const auto& site) {
    a_.star.observe(a_.index, site);
    b_.star.observe(b_.index, site);
  }

  // Sweeps both stars together.
  Flow compare_stars() {
    poll_interrupt();
    for (;;) {
      findings_.record(a_.star.sector(), b_.star.sector(), 2);
      const auto* ray_a = a_.star.next_ray();
      const auto* ray_b = b_.star.next_ray();
      if (ray_a == nullptr && ray_b == nullptr) break;
      const int order =
          ray_a != nullptr && ray_b != nullptr ? compare_directions(ray_a->direction, ray_b->direction) : 0;
      const auto in_a = ray_a != nullptr && order <= 0 ? a_.star.pass_rays() : a_.star.gap();
      const auto in_b = ray_b != nullptr && order >= 0 ? b_.star.pass_rays() : b_.star.gap();
      findings_.record(in_a.location(), in_b.location(), 1);
      if (in_a.is_linework() && in_b.is_linework()) findings_.record_shared_linework();
      a_.has_idle_ring |= in_a.is_idle_ring();
      b_.has_idle_ring |= in_b.is_idle_ring();
    }
    findings_.record(a_.star.centre(), b_.star.centre(), 0);
    return stop_if(findings_.is_settled());
  }

  static constexpr XY nowhere{infinity, infinity};

  Operand a_;
  Operand b_;
  Findings& findings_;
  bool has_areas_;
  std::array<XY, 4> recent_{nowhere, nowhere, nowhere, nowhere};
  std::size_t visits_ = 0;
  std::set<XY, std::less<>, ArenaAllocator<XY>> hubs_;
  std::optional<Crossing> last_crossing_;
  Vector<XY> postponed_;
};

}  // namespace

bool may_cover_globe(const Geometry& a, const Geometry& b) {
  GlobeBox both = globe::box_of(a.bytes());
  both.add(globe::box_of(b.bytes()));
  return (a.has_areas() || b.has_areas()) &&
         std::ranges::all_of(axis_ends, [&](XYZ end) { return box_holds(both, end); });
}

void survey(const Geometry& a, const Geometry& b, Findings& findings, BoundaryRule rule) {
  if (a.is_geodetic()) {
    Survey<Spherical>(a, b, findings, rule).run();
  } else {
    Survey<Planar>(a, b, findings, rule).run();
  }
}

}  // namespace spatial
