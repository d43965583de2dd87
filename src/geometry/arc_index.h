// Finds the edges of a geodetic value through the tree that it carries, as SegmentIndex does on the plane. A point
// counts as an edge of no length.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "geometry/segment_index.h"
#include "kernel/globe_ring.h"

namespace spatial::globe {

// An edge of a value, and where it lies in it.
struct PathArc : Arc {
  Index path = 0;
  Index vertex = 0;  // The number of `a` in the whole value.
};

// Holds every point of the value. Takes its bytes, or the first format::head_size of them.
GlobeBox box_of(std::span<const std::byte> bytes);

// It takes the sines and cosines of a leaf once, when a search first reaches it. Searches may nest. They may pass over
// a vertex that repeats the last, and refuse an edge between opposite points.
class ArcIndex : public RunIndexOf<3> {
 public:
  using EdgeVisitor = std::function<Flow(const PathArc&)>;
  using PairVisitor = std::function<Flow(const PathArc&, const PathArc&)>;

  explicit ArcIndex(const Geometry& geography);

  const GlobeBox& box() const { return tree().root().bounds; }
  bool is_ring(Index path) const { return geometry().path_dimension(path) == 2; }

  // False only if the value does not hold a point that is within rounding of this one.
  bool may_hold(XYZ point) const { return box_holds(box(), point); }

  // Calls visit(edge, box) for each edge of a leaf whose box is_near() accepts.
  template <class IsNear, class Visitor>
  void for_each_edge(const Node& leaf, IsNear&& is_near, Visitor&& visit) const {
    const Entries& entries = entries_of(leaf);
    for (std::size_t n = 0; n < entries.size(); ++n) {
      if (!entries[n].box.is_empty() && is_near(entries[n].box)) visit(edge_at(entries, n), entries[n].box);
    }
  }

  // Calls visit(edge) for each edge that meets `arc`, and for some that come close.
  Flow search(const Arc& arc, const EdgeVisitor& visit) const { return search(arc.a.unit, arc.b.unit, visit); }

  // With another index, or within this one, these call visit(edge, other_edge) once for each pair that meet, and for
  // some that come close.
  Flow join(const ArcIndex& other, const PairVisitor& visit) const;
  Flow self_join(const PairVisitor& visit) const;

  // A point on no edge, and the numbers of the rings that enclose it. It is a pole if one is outside the box.
  struct Landmark {
    Position position;
    Vector<Index> rings;
  };
  const Landmark& landmark() const;

  // Calls touch(edge) for each edge that holds a site, and toggle(ring) an odd number of times for each ring that
  // encloses the nudged site. Those are the rings around the landmark, changed by each edge on the way there.
  template <class Site, class Touch, class Toggle>
  void look_from(const Site& site, Touch&& touch, Toggle&& toggle) const {
    if (!may_hold(site.unit())) return;
    const Landmark* goal = geometry().has_areas() ? &landmark() : nullptr;
    const auto visit = [&](const PathArc& edge) {
      if (site.lies_on(edge)) touch(edge);
      if (goal != nullptr && is_ring(edge.path) && crosses_way(site, goal->position, edge.a, edge.b)) toggle(edge.path);
      return Flow::proceed;
    };
    if (goal == nullptr) {
      search(site.unit(), site.unit(), std::ref(visit));
    } else {
      search_way(site, goal->position, std::ref(visit));
      std::ranges::for_each(goal->rings, toggle);
    }
  }

 private:
  // A vertex of a leaf, and the edge from it to the next entry. The last of a run starts none, and has an empty box.
  struct Entry {
    Position position;
    GlobeBox box;
    Index path = 0;
    Index vertex = 0;
  };
  using Entries = Vector<Entry>;

  static PathArc edge_at(const Entries& entries, std::size_t n) {
    return {{entries[n].position, entries[n + 1].position}, entries[n].path, entries[n].vertex};
  }
  static Flow join_leaves(const Entries& mine, const Entries& theirs, const GlobeBox& their_box,
                          const PairVisitor& visit);

  // Along the arc between two points that are known to within 2^-50 an axis. They may be opposite.
  Flow search(XYZ from, XYZ to, const EdgeVisitor& visit) const;
  void search_way(const PlainSite& site, const Position& goal, const EdgeVisitor& visit) const;
  void search_way(const ArcCrossing& site, const Position& goal, const EdgeVisitor& visit) const {
    search(site.unit(), goal.unit, visit);
  }

  const Entries& entries_of(const Node& leaf) const;
  void append(const Run& run, Entries& entries) const;
  Landmark find_landmark() const;

  mutable std::map<Index, Entries, std::less<>, ArenaAllocator<std::pair<const Index, Entries>>> leaves_;
  mutable std::optional<Landmark> landmark_;
};

}  // namespace spatial::globe
