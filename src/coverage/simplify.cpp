// Visvalingam and Whyatt's method on each border between two nodes, once for all the rings that run along it.
//
// A vertex goes only if the closed triangle that it makes with its two neighbours holds no other vertex, and no segment
// joins those two already. No segment crosses the triangle's two old sides, so one that met the new side would have to
// end in the triangle. Each step thus keeps the topology, and no ring falls below three sides.
#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "coverage/borders.h"
#include "coverage/coverage.h"
#include "geometry/builder.h"
#include "kernel/equal_points.h"
#include "kernel/point_tree.h"

namespace spatial {
namespace {

// Which pairs of nodes a single segment joins.
class DirectLinks {
 public:
  explicit DirectLinks(std::size_t point_count) : nodes_(point_count) {}

  void add(Index a, Index b) {
    for (const auto& [from, to] : {std::pair(a, b), {b, a}}) {
      links_.push_back({to, std::exchange(nodes_[from].first_link, static_cast<Index>(links_.size()))});
      ++nodes_[from].link_count;
    }
  }

  // Looks from the node with fewer links, which is linear in sum for a planar graph.
  bool has(Index a, Index b) const {
    if (nodes_[b].link_count < nodes_[a].link_count) std::swap(a, b);
    Index link = nodes_[a].first_link;
    while (link != no_index && links_[link].to != b) link = links_[link].next;
    return link != no_index;
  }

 private:
  struct Node {
    Index first_link = no_index;
    Index link_count = 0;
  };
  struct Link {
    Index to;
    Index next;
  };

  Vector<Node> nodes_;
  Vector<Link> links_;
};

class CoverageSimplifier {
 public:
  CoverageSimplifier(std::span<const Geometry> rows, double tolerance)
      : borders_(rows),
        rings_(borders_.rings()),
        distinct_(rings_.xy),
        points_(distinct_.points),
        tree_(points_),
        links_(points_.size()) {
    const Box box = Box::of(points_);
    scale_ = unit_scale(std::max(magnitude(box.low), magnitude(box.high)));
    largest_area_ = tolerance * scale_ * (tolerance * scale_);
    find_nodes();
  }

  void thin(OuterBoundary boundary) {
    rings_.for_each_strand([&](Index first, Index last) {
      border_.clear();
      for_each_around(first, last, [&](Index vertex) {
        const Index point = point_of(vertex);
        if (border_.empty() || (!is_node(point) && point != border_.front().point)) return extend_border(point);
        extend_border(point);
        const Index last_segment = vertex == first ? last - 1 : vertex - 1;
        if (boundary == OuterBoundary::simplified || borders_.is_shared(last_segment)) thin_border();
        border_.clear();
        extend_border(point);
      });
    });
  }

  Value result(Index number, const Geometry& row) const {
    Index ring = borders_.ring_of(number, 0);
    return rewrite_paths(row, row.frame(), [&](const Part& /*atom*/, const Path& path, Builder& builder) {
      const Index first = borders_.begin_vertex(ring);
      const Index end = borders_.end_vertex(ring++);
      if (end - first < fewest_ring_vertices) return builder.add(path);
      for_each_around(first, end - 1, [&](Index vertex) {
        if (role_at(vertex) != Role::dropped) builder.add(row.vertex(rings_.origins[vertex].source_vertex));
      });
    });
  }

 private:
  static constexpr Index fewest_ring_vertices = 4;

  enum class Role : std::uint8_t {
    waiting,
    kept,
    dropped,
    node,        // Where borders meet.
    loose_node,  // On a segment that does not end there, or the tip of a spike. Its links are not known.
  };
  // A point of the border at hand, in a circular list of those that are left.
  struct Corner {
    Index point = 0;
    Index previous = 0;
    Index next = 0;
    double area = -1;  // Of a corner that may still go.
  };
  using Candidate = std::pair<double, Index>;

  Index point_of(Index vertex) const { return distinct_.numbers[vertex]; }
  bool is_node(Index point) const { return roles_[point] >= Role::node; }
  Role role_at(Index vertex) const { return roles_[point_of(vertex)]; }

  void find_nodes() {
    Vector<Index> degrees(points_.size());
    for_each_distinct_segment([&](Index from, Index to) { ++degrees[from], ++degrees[to]; });
    roles_.reserve(points_.size());
    for (const Index degree : degrees) roles_.push_back(degree == 2 ? Role::waiting : Role::node);
    rings_.for_each_strand([&](Index first, Index last) { find_loose_nodes(first, last); });
    for_each_distinct_segment([&](Index from, Index to) {
      if (is_node(from) && is_node(to)) links_.add(from, to);
    });
  }

  // A point on a shared segment is in an overlap, and matters only where a row's own polygons touch.
  void find_loose_nodes(Index first, Index last) {
    const bool has_parts = rings_.strand_of(first).source->atom_count() > 1;
    for (Index vertex = first; vertex < last; ++vertex) {
      poll_interrupt();
      const Segment segment = rings_.segment(vertex);
      const bool turns_back = rings_.xy[vertex == first ? last - 1 : vertex - 1] == segment.b;
      if (turns_back) roles_[point_of(vertex)] = Role::loose_node;
      if (!has_parts && (borders_.is_shared(vertex) || !borders_.is_representative(vertex))) continue;
      tree_.search_near(segment, 0, [&](Index point) {
        const XY p = points_[point];
        if (p != segment.a && p != segment.b && on_segment(p, segment)) roles_[point] = Role::loose_node;
      });
    }
  }

  template <class Visitor>
  void for_each_distinct_segment(Visitor&& visit) const {
    for (Index segment = 0; segment < rings_.size(); ++segment) {
      poll_interrupt();
      if (borders_.is_representative(segment)) visit(point_of(segment), point_of(segment + 1));
    }
  }

  // Goes once around a ring and back to where it began: at its first node, or else at the first vertex that is left.
  template <class Visitor>
  void for_each_around(Index first, Index last, Visitor&& visit) const {
    Index start = first;
    while (start < last && role_at(start) < Role::node) ++start;
    if (start == last) start = first;
    while (role_at(start) == Role::dropped) ++start;
    for (Index vertex = start; vertex < last; ++vertex) {
      poll_interrupt();
      visit(vertex);
    }
    for (Index vertex = first; vertex <= start; ++vertex) {
      poll_interrupt();
      visit(vertex);
    }
  }

  void extend_border(Index point) {
    const auto place = static_cast<Index>(border_.size());
    border_.push_back({point, place - 1, place + 1});
  }

  void thin_border() {
    // Another ring may have come this way.
    if (roles_[border_[1].point] != Role::waiting) return;
    const bool is_closed = border_.front().point == border_.back().point;
    if (is_closed) border_.pop_back();
    auto left = static_cast<Index>(border_.size());
    border_.front().previous = left - 1;
    border_.back().next = 0;
    for (Index place = 0; place < left; ++place) {
      if (!is_node(border_[place].point)) roles_[border_[place].point] = Role::kept;
      assess(place);
    }
    const Index fewest = is_closed || !may_link(border_.front().point, border_.back().point) ? 3 : 2;
    while (left > fewest && !candidates_.empty()) {
      const auto [area, place] = candidates_.top();
      candidates_.pop();
      if (area == border_[place].area && try_to_drop(border_[place])) --left;
    }
    while (!candidates_.empty()) candidates_.pop();
    if (left == 2) links_.add(border_.front().point, border_.back().point);
  }

  bool may_link(Index a, Index b) const {
    return roles_[a] != Role::loose_node && roles_[b] != Role::loose_node && !links_.has(a, b);
  }

  void assess(Index place) {
    poll_interrupt();
    Corner& corner = border_[place];
    if (is_node(corner.point)) return;
    const auto scaled = [&](Index n) { return points_[border_[n].point] * scale_; };
    const XY before = scaled(corner.previous);
    corner.area = std::abs(cross(scaled(place) - before, scaled(corner.next) - before)) / 2;
    if (corner.area <= largest_area_) candidates_.emplace(corner.area, place);
  }

  bool try_to_drop(Corner& corner) {
    corner.area = -1;
    if (is_obstructed(border_[corner.previous].point, corner.point, border_[corner.next].point)) return false;
    roles_[corner.point] = Role::dropped;
    tree_.remove(corner.point);
    border_[corner.previous].next = corner.next;
    border_[corner.next].previous = corner.previous;
    assess(corner.previous);
    assess(corner.next);
    return true;
  }

  bool is_obstructed(Index before, Index apex, Index after) const {
    XY a = points_[before];
    const XY b = points_[apex];
    XY c = points_[after];
    const int turn = orient(a, b, c);
    if (turn == 0 && Box::of(Segment{a, c}).contains(b)) return false;  // The border stays where it is.
    if (turn < 0) std::swap(a, c);
    return Flow::stop == tree_.search_triangle(a, b, c, [&](Index point) {
      if (point == before || point == apex || point == after) return Flow::proceed;
      const XY p = points_[point];
      return stop_if(orient(a, b, p) >= 0 && orient(b, c, p) >= 0 && orient(c, a, p) >= 0);
    });
  }

  Borders borders_;
  const Strands& rings_;
  DistinctPoints distinct_;
  std::span<const XY> points_;
  PointTree tree_;  // Of the points that are left.
  DirectLinks links_;
  Vector<Role> roles_;  // By point.
  double scale_ = 1;    // Keeps areas in range.
  double largest_area_ = 0;
  Vector<Corner> border_;
  std::priority_queue<Candidate, Vector<Candidate>, std::greater<>> candidates_;
};

}  // namespace

RowResults simplify_coverage(std::span<const Geometry> rows, double tolerance, OuterBoundary boundary) {
  require_not_negative(tolerance, "the tolerance");
  CoverageSimplifier simplifier(rows, tolerance);
  simplifier.thin(boundary);
  RowResults results(rows.size());
  for (Index row = 0; row < rows.size(); ++row) {
    if (rows[row].has_areas()) results[row] = simplifier.result(row, rows[row]);
  }
  return results;
}

}  // namespace spatial
