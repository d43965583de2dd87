#include "geometry/arc_index.h"

#include "kernel/arc_degrees.h"

namespace spatial::globe {
namespace {

// The surroundings of an arc whose ends are only known roughly: a box, and a slab around its plane.
class Corridor {
 public:
  Corridor(XYZ from, XYZ to) : normal_(cross(from, to)), box_(box_between(from, to)) {}

  const GlobeBox& box() const { return box_; }

  bool may_meet(const GlobeBox& box) const {
    double least = 0;
    double most = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const double at_low = normal_.along(axis) * box.low[axis];
      const double at_high = normal_.along(axis) * box.high[axis];
      least += std::min(at_low, at_high);
      most += std::max(at_low, at_high);
    }
    return least <= width && most >= -width;
  }

  // An arc whose ends are on one side of a plane stays there.
  bool may_meet(XYZ a, XYZ b) const {
    const double first = dot(normal_, a);
    const double second = dot(normal_, b);
    return std::min(first, second) <= width && std::max(first, second) >= -width;
  }

 private:
  // The normal is off by under 2^-47 an axis, and so its product with a point by under 2^-45. Where the ends are close
  // or opposite, the slab holds everything.
  static constexpr double width = 0x1p-44;

  static GlobeBox box_between(XYZ from, XYZ to) {
    if (from == to) return box_around(from);
    constexpr double nearly_opposite = -0.99;  // Up to 172 degrees, the box's own margin covers the error of the ends.
    return dot(from, to) < nearly_opposite ? whole_globe() : box_of_arcs(std::array{from, to});
  }

  XYZ normal_;
  GlobeBox box_;
};

template <class Visitor>
bool descent_stops(const ArcIndex::Tree& tree, const ArcIndex::Node& node, const Corridor& corridor, Visitor& visit) {
  if (!corridor.may_meet(node.bounds)) return false;
  if (node.is_leaf()) return visit(node) == Flow::stop;
  poll_interrupt();
  for (const Index n : tree.children_near(node, corridor.box())) {
    if (descent_stops(tree, tree.child(node, n), corridor, visit)) return true;
  }
  return false;
}

}  // namespace

GlobeBox box_of(std::span<const std::byte> bytes) {
  const format::Tag tag = format::load_tag(bytes);
  const std::byte* body = bytes.data() + format::body_offset;
  if (tag.is_empty()) return {};
  return tag.type() == Type::point ? box_around(unit_vector(format::load<XY>(body))) : format::load<GlobeBox>(body);
}

// Only a value of one edge can be stored with a half turn that its degrees show. Its box then says nothing.
ArcIndex::ArcIndex(const Geometry& geography) : RunIndexOf(geography, box_of(geography.bytes())) {
  if (geography.vertex_count() == 2 && geography.has_lines()) entries_of(tree().root());
}

const ArcIndex::Entries& ArcIndex::entries_of(const Node& leaf) const {
  if (const auto found = leaves_.find(leaf.number); found != leaves_.end()) return found->second;
  Entries entries;
  entries.reserve(std::min(geometry().vertex_count(), format::segments_per_leaf) + 1);
  for_each_run(leaf, [&](const Run& run) { append(run, entries); });
  return leaves_.emplace(leaf.number, std::move(entries)).first->second;
}

// A run keeps its first and last edge in any case, since those may be a line's.
void ArcIndex::append(const Run& run, Entries& entries) const {
  entries.push_back({Position::of(run.xy.front()), {}, run.path});
  for (Index n = 0; n < run.segment_count(); ++n) {
    const PathSegment segment = run.segment(n);
    const bool is_repeat = segment.a == segment.b;
    if (is_repeat && n != 0 && n + 1 != run.segment_count()) continue;
    Entry& start = entries.back();
    const Arc arc{start.position, is_repeat ? start.position : Position::of(segment.b)};
    require_course(arc);
    start.box = arc.quick_box();
    start.vertex = segment.vertex;
    entries.push_back({arc.b, {}, run.path});
  }
}

Flow ArcIndex::search(XYZ from, XYZ to, const EdgeVisitor& visit) const {
  const Corridor corridor(from, to);
  const auto visit_leaf = [&](const Node& leaf) {
    const Entries& entries = entries_of(leaf);
    for (std::size_t n = 0; n + 1 < entries.size(); ++n) {
      if (corridor.may_meet(entries[n].position.unit, entries[n + 1].position.unit) &&
          entries[n].box.intersects(corridor.box()) && visit(edge_at(entries, n)) == Flow::stop)
        return Flow::stop;
    }
    return Flow::proceed;
  };
  return stop_if(box().intersects(corridor.box()) && descent_stops(tree(), tree().root(), corridor, visit_leaf));
}

// The way to a pole is a meridian, and most edges show by their degrees alone that they stay to one side of it. That
// spares a lone question the sines and cosines of whole leaves.
void ArcIndex::search_way(const PlainSite& site, const Position& goal, const EdgeVisitor& visit) const {
  const XY start = site.position.degrees;
  if (!leaves_.empty() || !goal.is_pole() || site.position.is_pole() || std::abs(start.x) > widest_bounded_edge) {
    search(site.unit(), goal.unit, visit);
    return;
  }
  const auto visit_run = [&](const Run& run) {
    for (Index n = 0; n < run.segment_count(); ++n) {
      const PathSegment segment = run.segment(n);
      const auto [west, east] = std::minmax(segment.a.x, segment.b.x);
      if (east - west < widest_bounded_edge && (east < start.x - degree_rounding || west > start.x + degree_rounding))
        continue;
      const PathArc edge{{Position::of(segment.a), Position::of(segment.b)}, segment.path, segment.vertex};
      require_course(edge);
      visit(edge);
    }
  };
  const auto visit_leaf = [&](const Node& leaf) { return for_each_run(leaf, visit_run); };
  if (tree().root().is_leaf()) {
    visit_leaf(tree().root());
  } else {
    descent_stops(tree(), tree().root(), Corridor(site.unit(), goal.unit), visit_leaf);
  }
}

Flow ArcIndex::join_leaves(const Entries& mine, const Entries& theirs, const GlobeBox& their_box,
                           const PairVisitor& visit) {
  for (std::size_t n = 0; n < mine.size(); ++n) {
    poll_interrupt();
    if (!mine[n].box.intersects(their_box)) continue;
    const PathArc edge = edge_at(mine, n);
    for (std::size_t k = &mine == &theirs ? n + 1 : 0; k < theirs.size(); ++k) {
      if (mine[n].box.intersects(theirs[k].box) && visit(edge, edge_at(theirs, k)) == Flow::stop) return Flow::stop;
    }
  }
  return Flow::proceed;
}

Flow ArcIndex::join(const ArcIndex& other, const PairVisitor& visit) const {
  return tree().join(other.tree(), [&](const Node& leaf, const Node& other_leaf) {
    const Entries& mine = entries_of(leaf);
    const auto is_near = [&](const Entry& entry) { return entry.box.intersects(other_leaf.bounds); };
    if (std::ranges::none_of(mine, is_near)) return Flow::proceed;
    return join_leaves(mine, other.entries_of(other_leaf), other_leaf.bounds, visit);
  });
}

Flow ArcIndex::self_join(const PairVisitor& visit) const {
  return tree().self_join([&](const Node& leaf, const Node& other_leaf) {
    return join_leaves(entries_of(leaf), entries_of(other_leaf), other_leaf.bounds, visit);
  });
}

const ArcIndex::Landmark& ArcIndex::landmark() const {
  if (!landmark_) landmark_ = find_landmark();
  return *landmark_;
}

// The box holds each end of an axis that a ring encloses. Only a value that reaches all six needs its areas taken.
ArcIndex::Landmark ArcIndex::find_landmark() const {
  static const std::array ends{Position::of({0, 90}),  Position::of({0, -90}), Position::of({0, 0}),
                               Position::of({180, 0}), Position::of({90, 0}),  Position::of({-90, 0})};
  if (box().low[2] + box().high[2] < 0 && !may_hold(ends[1].unit)) return {ends[1], {}};
  for (const Position& end : ends) {
    if (!may_hold(end.unit)) return {end, {}};
  }
  Vector<Index> rings;
  const Position position = globe::find_landmark([&](const Position& candidate) {
    rings.clear();
    for (Index path = 0; path < geometry().path_count(); ++path) {
      if (!is_ring(path)) continue;
      const Vector<Position> ring = positions_of(geometry().path(path).xy());
      if (!is_clear_of(ring, candidate)) return false;
      if (encloses_landmark(ring, candidate)) rings.push_back(path);
    }
    return true;
  });
  return {position, std::move(rings)};
}

}  // namespace spatial::globe
