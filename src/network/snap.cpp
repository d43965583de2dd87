#include "network/snap.h"

#include <algorithm>
#include <span>
#include <utility>

#include "geometry/precision.h"
#include "geometry/segment_search.h"
#include "kernel/separation.h"
#include "kernel/sort.h"
#include "network/growing_index.h"
#include "network/rerouting.h"

namespace spatial {
namespace {

// A point that was computed on a line of that size, as by ST_ClosestPoint, is nearer to it than this.
double rounding_reach(double size) {
  constexpr double ulps = 4;
  return ulps * Precision().spacing(size);
}

// A point at which lines end.
struct End {
  XY point;
  Index line_count = 0;
  double reach = 0;  // The tolerance, or if that is less, what rounding may have cost the lines around.
  XY node;
  bool is_alone = false;  // Whether nothing is within reach but lines that end just here.
};

// The segments in a row with which a line comes within reach of a point, up to where it goes out of reach.
struct Pass {
  Index line = 0;
  Index first = 0;  // These are vertices.
  Index last = 0;
};

// Keeps the nearest of what it is offered, and of equally near ones the least.
template <class T>
class Nearest {
 public:
  explicit Nearest(double reach) : gap_(reach) {}

  void offer(const T& candidate, double distance) {
    if (distance > gap_ || (has_any_ && distance == gap_ && !(candidate < best_))) return;
    best_ = candidate;
    gap_ = distance;
    has_any_ = true;
  }

  std::optional<T> found() const { return has_any_ ? std::optional(best_) : std::nullopt; }
  double gap() const { return gap_; }

 private:
  T best_{};
  double gap_;
  bool has_any_ = false;
};

class Snapping {
 public:
  Snapping(const Geometry& lines, const Vector<bool>& is_junction, double tolerance)
      : lines_(lines),
        xy_(lines.xy()),
        search_(lines),
        is_junction_(is_junction),
        tolerance_(tolerance),
        rerouting_(lines, is_junction) {
    for (const Path line : lines.paths()) {
      const Box box = Box::of(line.xy());
      line_reaches_.push_back(rounding_reach(std::max(magnitude(box.low), magnitude(box.high))));
      widest_line_reach_ = std::max(widest_line_reach_, line_reaches_.back());
    }
    gather_ends();
  }

  std::optional<Value> run() {
    choose_nodes();
    for (const End& end : ends_) {
      if (!end.is_alone) attach_lines(end);
    }
    return rerouting_.finish();
  }

 private:
  Segment segment(Index vertex) const { return {xy_[vertex], xy_[vertex + 1]}; }

  void gather_ends() {
    Vector<XY> points;
    for (const Path line : lines_.paths()) points.insert(points.end(), {line.xy().front(), line.xy().back()});
    sort(points);
    for (const XY point : points) {
      poll_interrupt();
      if (ends_.empty() || ends_.back().point != point) ends_.push_back({.point = point, .node = point});
      ++ends_.back().line_count;
    }
  }

  const End& end_at(Index vertex) const {
    return *std::ranges::lower_bound(ends_, xy_[vertex], std::less<>(), &End::point);
  }

  double reach_at(XY point) {
    double reach = tolerance_;
    if (reach >= widest_line_reach_) return reach;
    const Box box = Box::of(point).reach(rounding_reach(magnitude(point)));
    search_.near({point, point}, widest_line_reach_, box, [&](const PathSegment& near) {
      const double rounding = line_reaches_[near.path];
      if (rounding > reach && rounded_distance(point, near) <= rounding) reach = rounding;
    });
    return reach;
  }

  bool is_within_reach(const End& end, Index vertex) const {
    return rounded_distance(end.point, xy_[vertex]) <= end.reach;
  }

  Vector<Pass> passes_near(const End& end) {
    Vector<Pass> segments;
    search_.near({end.point, end.point}, end.reach, [&](const PathSegment& near) {
      if (rounded_distance(end.point, near) <= end.reach) segments.push_back({near.path, near.vertex, near.vertex + 1});
    });
    sort(segments, [](const Pass& a, const Pass& b) { return a.first < b.first; });
    Vector<Pass> passes;
    for (const Pass& next : segments) {
      if (!passes.empty() && passes.back().last == next.first && is_within_reach(end, next.first)) {
        passes.back().last = next.last;
      } else {
        passes.push_back(next);
      }
    }
    return passes;
  }

  // The ends of its line that a pass has within reach, as vertices.
  Vector<Index> ends_of(const Pass& pass, const End& end) const {
    const Path line = lines_.path(pass.line);
    Vector<Index> found;
    if (pass.first == line.begin_vertex() && is_within_reach(end, pass.first)) found.push_back(pass.first);
    if (pass.last + 1 == line.end_vertex() && is_within_reach(end, pass.last)) found.push_back(pass.last);
    return found;
  }

  Nearest<Index> nearest_segment(const Pass& pass, XY point, double reach) const {
    Nearest<Index> nearest(reach);
    for (Index n = pass.first; n < pass.last; ++n) {
      poll_interrupt();
      nearest.offer(n, rounded_distance(point, segment(n)));
    }
    return nearest;
  }

  // Where most lines end goes first, and so moves least.
  void choose_nodes() {
    Vector<End*> order;
    for (End& end : ends_) order.push_back(&end);
    sort(order, [](const End* a, const End* b) { return std::pair(b->line_count, a) < std::pair(a->line_count, b); });
    GrowingIndex nodes;
    for (End* end : order) {
      poll_interrupt();
      end->reach = reach_at(end->point);
      const Vector<Pass> passes = passes_near(*end);
      end->is_alone = std::ranges::all_of(passes, [&](const Pass& pass) { return only_ends_at(pass, *end); });
      if (end->is_alone) continue;
      if (const std::optional<XY> known = nearest_node(*end, passes, nodes)) {
        end->node = *known;
      } else {
        end->node = new_node(*end, passes);
        nodes.insert(end->node);
      }
    }
  }

  bool only_ends_at(const Pass& pass, const End& end) const {
    const Vector<Index> ends = ends_of(pass, end);
    return ends.size() == 1 && xy_[ends.front()] == end.point && !nearest_junction(end, pass).found();
  }

  Nearest<XY> nearest_junction(const End& end, const Pass& pass) const {
    Nearest<XY> nearest(end.reach);
    for (Index n = pass.first; n <= pass.last; ++n) {
      if (is_junction_[n]) nearest.offer(xy_[n], rounded_distance(end.point, xy_[n]));
    }
    return nearest;
  }

  std::optional<XY> nearest_node(const End& end, std::span<const Pass> passes, const GrowingIndex& nodes) const {
    Nearest<XY> nearest(end.reach);
    for (const XY node : nodes.points_in(Box::of(end.point).reach(end.reach)))
      nearest.offer(node, rounded_distance(end.point, node));
    for (const Pass& pass : passes) {
      if (const Nearest<XY> junction = nearest_junction(end, pass); junction.found())
        nearest.offer(*junction.found(), junction.gap());
    }
    return nearest.found();
  }

  XY new_node(const End& end, std::span<const Pass> passes) const {
    Nearest<XY> vertex(end.reach);
    Nearest<XY> foot(end.reach);
    for (const Pass& pass : passes) {
      if (!ends_of(pass, end).empty()) continue;
      for (Index n = pass.first; n < pass.last; ++n) {
        poll_interrupt();
        const auto [low, high] = std::minmax(xy_[n], xy_[n + 1]);  // So that lines which share it agree.
        if (rounded_distance(end.point, {low, high}) <= line_reaches_[pass.line]) return end.point;
        const XY nearest = interpolate({low, high}, nearest_fraction(end.point, {low, high}));
        foot.offer(nearest, rounded_distance(end.point, nearest));
        vertex.offer(xy_[n], rounded_distance(end.point, xy_[n]));
      }
    }
    for (const std::optional<XY>& node : {vertex.found(), foot.found()}) {
      if (node && std::ranges::all_of(passes, [&](const Pass& pass) { return can_reach(pass, end, *node); }))
        return *node;
    }
    return end.point;
  }

  bool can_reach(const Pass& pass, const End& end, XY node) const {
    const auto is_near = [&](Index vertex) { return rounded_distance(node, xy_[vertex]) <= end.reach; };
    return nearest_segment(pass, node, end.reach).found() && std::ranges::all_of(ends_of(pass, end), is_near);
  }

  void attach_lines(const End& end) {
    const Vector<Pass> passes = passes_near(end);
    bool stays = false;
    for (const Pass& pass : passes) {
      const auto goes_to_node = [&](Index vertex) { return end_at(vertex).node == end.node; };
      if (std::ranges::any_of(ends_of(pass, end), goes_to_node) || lead(pass, end.node, end.reach)) continue;
      lead(pass, end.point, end.reach);
      stays = true;
    }
    for (const Pass& pass : passes) {
      for (const Index vertex : ends_of(pass, end)) {
        if (xy_[vertex] != end.point) continue;
        if (!stays) {
          rerouting_.move_end(pass.line, vertex, end.node, end.reach);
        } else if (std::ranges::count(xy_.subspan(pass.first, pass.last - pass.first + 1), end.node) == 0) {
          rerouting_.extend_end(pass.line, vertex, end.node);
        }
      }
    }
  }

  // Leads a line through a point, if that is within reach of the pass. To move a vertex there makes less of a kink than
  // to add one beside it.
  bool lead(const Pass& pass, XY point, double reach) {
    const Nearest<Index> beside = nearest_segment(pass, point, reach);
    if (!beside.found()) return false;
    Nearest<Index> vertex(beside.gap() <= line_reaches_[pass.line] ? 0 : reach);
    for (Index n = pass.first; n <= pass.last; ++n) vertex.offer(n, rounded_distance(point, xy_[n]));
    if (!vertex.found() || !rerouting_.try_to_move(pass.line, *vertex.found(), point))
      rerouting_.insert(*beside.found(), point);
    return true;
  }

  const Geometry& lines_;
  std::span<const XY> xy_;
  SegmentSearch search_;
  const Vector<bool>& is_junction_;
  double tolerance_;
  Vector<double> line_reaches_;
  double widest_line_reach_ = 0;
  Vector<End> ends_;  // In the order of their points.
  Rerouting rerouting_;
};

}  // namespace

std::optional<Value> snap_ends(const Geometry& lines, const Vector<bool>& is_junction, double tolerance) {
  return Snapping(lines, is_junction, tolerance).run();
}

}  // namespace spatial
