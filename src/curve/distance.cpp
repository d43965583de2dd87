// Distance between values that hold arcs. It descends the stored trees, whose boxes hold the bulges.
#include "distance/distance.h"

#include <algorithm>
#include <variant>

#include "curve/curve.h"
#include "curve/link.h"
#include "geometry/segment_index.h"
#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial::curve {
namespace {

using EdgeIndex = RunIndexOf<2, Given>;

struct Edge {
  std::variant<Segment, CircularArc> shape;
  Box box;
};

void append_edges(const Given& given, const Run& run, Vector<Edge>& edges) {
  const bool is_circular = given.path_type(run.path) == Type::circular_string;
  for (Index n = 0; n < run.segment_count(); ++n) {
    const bool may_bend = is_circular && n % 2 == 0;
    if (const auto arc = may_bend ? CircularArc::through(run.xy[n], run.xy[n + 1], run.xy[n + 2]) : std::nullopt) {
      edges.push_back({*arc, arc->box()});
      ++n;
    } else {
      const Segment segment = run.segment(n);
      edges.push_back({segment, Box::of(segment)});
    }
  }
}

// Whether the ray from `point` towards +X crosses an edge an odd number of times. A vertex level with it is below it.
bool is_crossed(Segment segment, XY point) {
  if ((segment.a.y > point.y) == (segment.b.y > point.y)) return false;
  return orient(segment.a, segment.b, point) == (segment.b.y > point.y ? 1 : -1);
}

// The arc is cut at its top and its bottom. A piece that rises counter-clockwise is on the right of the circle.
bool is_crossed(const CircularArc& arc, XY point) {
  struct Stop {
    double angle;
    double y;
  };
  const double sweep = arc.sweep();
  std::array<Stop, 5> stops{{{0, arc.start().y}, {std::min(arc.angle_at(arc.middle()), sweep), arc.middle().y}}};
  std::size_t count = 2;
  const CircularArc local = arc.seen_from(arc.start());
  for (const XY axis : {XY{0, 1}, XY{0, -1}}) {
    const std::optional<XY> tip = arc.bulge(axis);
    if (!tip) continue;
    Stop stop{std::min(local.angle_at(local.bulge(axis).value_or(*tip - arc.start())), sweep), tip->y};
    for (std::size_t n = 1; n < count; ++n) {
      if (stops[n].angle > stop.angle) std::swap(stops[n], stop);
    }
    stops[count++] = stop;
  }
  stops[count++] = {sweep, arc.end().y};

  const bool is_inside = clearance(arc, point) < 0;
  const bool is_left_of_centre = point.x - arc.start().x < arc.to_centre().x;
  bool is_odd = false;
  for (std::size_t n = 1; n < count; ++n) {
    const bool rises = stops[n].y > point.y;
    if (rises == (stops[n - 1].y > point.y)) continue;
    const bool is_on_right = rises == (arc.turn() > 0);
    is_odd ^= is_on_right ? is_inside || is_left_of_centre : !is_inside && is_left_of_centre;
  }
  return is_odd;
}

// The first path of the polygon that a path is a ring of, or a piece of a ring.
std::optional<Index> area_of_path(const Given& given, Index path) {
  Part part = given.root();
  while (is_mixed(part.type()) && !is_single(part.type())) {
    Index low = 0;
    for (Index high = part.member_count() - 1; low < high;) {
      const Index middle = (low + high) / 2;
      if (part.member(middle).end_path() > path) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    part = part.member(low);
  }
  if (dimension_of(part.type()) != 2) return std::nullopt;
  return (part.type() == Type::curve_polygon ? part : given.atom(given.atom_of_path(path))).begin_path();
}

bool is_in_area(const EdgeIndex& index, XY point) {
  const Given& given = index.geometry();
  Vector<Index> crossed;
  Vector<Edge> edges;
  index.tree().search(round_outward(Box{point, {infinity, point.y}}), [&](const BoxTree::Node& leaf) {
    return index.for_each_run(leaf, [&](const Run& run) {
      const std::optional<Index> area = area_of_path(given, run.path);
      if (!area) return;
      edges.clear();
      append_edges(given, run, edges);
      for (const Edge& edge : edges) {
        if (edge.box.high.x < point.x || edge.box.low.y > point.y || edge.box.high.y <= point.y) continue;
        if (std::visit([&](const auto& shape) { return is_crossed(shape, point); }, edge.shape))
          crossed.push_back(*area);
      }
    });
  });
  sort(crossed);
  for (std::size_t n = 0; n < crossed.size(); n += 2) {
    if (n + 1 == crossed.size() || crossed[n] != crossed[n + 1]) return true;
  }
  return false;
}

// A path that meets no ring is wholly inside or outside, so its first vertex decides.
std::optional<XY> start_inside(const EdgeIndex& areas, const Given& other) {
  if (!areas.geometry().has_areas()) return std::nullopt;
  const Box box = widen(areas.geometry().box());
  for (const Path path : other.paths()) {
    poll_interrupt();
    if (box.contains(path.xy().front()) && is_in_area(areas, path.xy().front())) return path.xy().front();
  }
  return std::nullopt;
}

// The edges of the leaf that was last asked for.
class LeafEdges {
 public:
  explicit LeafEdges(const EdgeIndex& index) : index_(index) {}

  std::span<const Edge> of(const BoxTree::Node& leaf) {
    if (leaf.number != number_) {
      edges_.clear();
      index_.for_each_run(leaf, [&](const Run& run) { append_edges(index_.geometry(), run, edges_); });
      number_ = leaf.number;
    }
    return edges_;
  }

 private:
  const EdgeIndex& index_;
  Index number_ = no_index;
  Vector<Edge> edges_;
};

// The shortest link within `limit`. It settles for any that is `enough` or shorter.
std::optional<Link> find_link(const Given& a, const Given& b, double limit, double enough) {
  require_finite(a);
  require_finite(b);
  const EdgeIndex in_a(a, a.box());
  const EdgeIndex in_b(b, b.box());
  std::optional<XY> shared = start_inside(in_a, b);
  if (!shared) shared = start_inside(in_b, a);
  if (shared) return Link{{*shared, *shared}, 0};

  std::optional<Link> best;
  LeafEdges edges_a(in_a);
  LeafEdges edges_b(in_b);
  const auto cost = [](const FloatBox& p, const FloatBox& q) { return least_distance(widen(p), widen(q)); };
  in_a.tree().join_cheapest(in_b.tree(), cost, limit, [&](const BoxTree::Node& leaf_a, const BoxTree::Node& leaf_b) {
    for (const Edge& p : edges_a.of(leaf_a)) {
      poll_interrupt();
      for (const Edge& q : edges_b.of(leaf_b)) {
        const double gap = norm(p.box.gap(q.box));
        if (gap > limit) continue;
        Link link = std::visit([](const auto& u, const auto& v) { return link_between(u, v); }, p.shape, q.shape);
        link.length = std::max(link.length, gap);  // Rounding must not take it below what an index has promised.
        if (link.length > limit || (best && link.length == limit)) continue;
        best = link;
        limit = link.length;
        if (limit <= enough) return Flow::stop;
      }
    }
    return Flow::proceed;
  });
  return best;
}

// Calls on_plain() or on_arcs() with the two values, of which a malformed one has given way to its plain form.
template <class OnPlain, class OnArcs>
auto measure(const Given& a, const Given& b, const OnPlain& on_plain, const OnArcs& on_arcs) {
  if (a.is_plain() && b.is_plain()) [[likely]] {
    return on_plain(Geometry(a), Geometry(b));
  }
  if (a.is_malformed()) return measure(plain(a), b, on_plain, on_arcs);
  if (b.is_malformed()) return measure(a, plain(b), on_plain, on_arcs);
  return on_arcs(a, b);
}

}  // namespace

std::optional<double> distance(const Given& a, const Given& b) {
  if (are_points(a, b)) return rounded_distance(a.xy()[0], b.xy()[0]);
  return measure(a, b, spatial::distance, [](const Given& p, const Given& q) {
    const std::optional<Link> link = find_link(p, q, infinity, 0);
    return link ? std::optional(link->length) : std::nullopt;
  });
}

bool is_within_distance(const Given& a, const Given& b, double radius) {
  require_not_negative(radius, "the distance");
  if (are_points(a, b)) return are_within_distance(a.xy()[0], b.xy()[0], radius);
  const auto on_plain = [&](const Geometry& p, const Geometry& q) { return spatial::is_within_distance(p, q, radius); };
  return measure(a, b, on_plain,
                 [&](const Given& p, const Given& q) { return find_link(p, q, radius, radius).has_value(); });
}

std::optional<Segment> shortest_link(const Given& a, const Given& b) {
  return measure(a, b, spatial::shortest_link, [](const Given& p, const Given& q) {
    const std::optional<Link> link = find_link(p, q, infinity, 0);
    return link ? std::optional(link->ends) : std::nullopt;
  });
}

}  // namespace spatial::curve
