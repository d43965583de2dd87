#include "arrangement/globe_faces.h"

#include <numbers>
#include <optional>

#include "arrangement/arc_runs.h"

namespace spatial::globe {
namespace {

constexpr double whole_sphere = 4 * std::numbers::pi;

std::span<const Position> path_between(const Strands& strands, Index first, Index last) {
  return std::span(strands.positions).subspan(first, last + 1 - first);
}

// Calls visit(layer, chain) for each ring.
template <class Visitor>
void for_each_ring(const Strands& strands, Visitor&& visit) {
  strands.for_each_strand([&](Index first, Index last) {
    const Index layer = strands.strand_of(first).layer;
    if (layer != no_index) visit(layer, steady_chain(path_between(strands, first, last)));
  });
}

// Holds all that connected edges within a box can cut off from the rest of the globe. Only around an axis does that
// reach further than they do.
Cuboid filled(Cuboid box) {
  const auto spans_zero = [edges = box](int axis) {
    return edges.low.along(axis % 3) <= 0 && edges.high.along(axis % 3) >= 0;
  };
  for (int axis = 0; axis < 3; ++axis) {
    if (!spans_zero(axis + 1) || !spans_zero(axis + 2)) continue;
    const XYZ end = axis_ends[2 * static_cast<std::size_t>(axis)];
    if (box.high.along(axis) >= 0) box.add(Cuboid::around_arc(end, end));
    if (box.low.along(axis) <= 0) box.add(Cuboid::around_arc(end * -1, end * -1));
  }
  return box;
}

// Each cycle of a connected part bounds one face of that part alone, and its *outer* cycle the one with the landmark.
// A way to the landmark changes cycles at each edge that it crosses. So the exclusive or of the cycles on both sides
// of those edges, in any order, is that of the cycle where the way starts and the outer one.
class Nesting {
 public:
  explicit Nesting(const Graph& graph) : graph_(graph) {
    DisjointSets linked(graph.node_count());
    for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
      poll_interrupt();
      linked.merge(graph.start(half), graph.end(half));
    }
    Vector<Index> part_of(graph.node_count(), no_index);
    for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
      poll_interrupt();
      Index& number = part_of[linked.find(graph.start(half))];
      if (number == no_index) {
        number = static_cast<Index>(parts_.size());
        parts_.emplace_back();
      }
      const auto [first, last] = graph.vertices_of(half / 2);
      parts_[number].edges.push_back({first, last, half});
    }
    for (Connected& part : parts_) part.outer = outer_cycle(part);
  }

  void join(DisjointSets& cycles) {
    const CuboidIndex index(parts_.size() > 1 ? reaches() : Vector<Cuboid>{}, HilbertMap::longitude_and_latitude);
    for (const Connected& part : parts_) {
      const Position& site = site_of(part);
      Connected* innermost = nullptr;
      Index around = Graph::outside;
      index.search(Cuboid::around_arc(site.unit, site.unit), [&](Index number) {
        Connected& other = parts_[number];
        const Index change = &other == &part ? 0 : change_from(site, other);
        if (change == 0 || (innermost != nullptr && change_from(site_of(other), *innermost) == 0)) return;
        innermost = &other;
        around = other.outer ^ change;
      });
      cycles.merge(part.outer, around);
    }
  }

 private:
  struct Connected {
    Vector<ArcRuns::Run> edges;  // Each is owned by its half-edge.
    Index outer = 0;
    std::optional<ArcRuns> index;  // Made when first needed.
  };

  const Position& site_of(const Connected& part) const { return graph_.strands().positions[part.edges.front().first]; }

  // The nudged site lies to the right of the first edge around it.
  Index outer_cycle(const Connected& part) const {
    const HalfEdge any = part.edges.front().owner;
    HalfEdge first = any;
    for (HalfEdge half = graph_.turn(any); half != any; half = graph_.turn(half)) {
      poll_interrupt();
      if (compare_directions(graph_.first_line<Spherical>(half), graph_.first_line<Spherical>(first)) < 0) first = half;
    }
    Index cycle = graph_.right_face(first);
    for (const ArcRuns::Run& edge : part.edges) cycle ^= change_at(site_of(part), edge);
    return cycle;
  }

  // For each part, a box of the sites that it may cut off from the landmark.
  Vector<Cuboid> reaches() const {
    const Cuboid landmark = Cuboid::around_arc(graph_.landmark().unit, graph_.landmark().unit);
    Vector<Cuboid> boxes;
    for (const Connected& part : parts_) {
      Cuboid box;
      for (const ArcRuns::Run& edge : part.edges) box.add(ArcRuns::box_of(graph_.strands(), edge));
      box = filled(box);
      boxes.push_back(box.intersects(landmark) ? Cuboid{{-1, -1, -1}, {1, 1, 1}} : box);
    }
    return boxes;
  }

  Index change_at(const Position& site, const ArcRuns::Run& run) const {
    const std::span<const Position> positions = graph_.strands().positions;
    bool crosses = false;
    for (Index n = run.first; n < run.last; ++n) {
      poll_interrupt();
      crosses ^= crosses_way(PlainSite{site}, graph_.landmark(), positions[n], positions[n + 1]);
    }
    return crosses ? graph_.left_face(run.owner) ^ graph_.right_face(run.owner) : 0;
  }

  Index change_from(const Position& site, Connected& part) const {
    if (!part.index) part.index.emplace(graph_.strands(), part.edges);
    Index change = 0;
    part.index->search_along(site.unit, graph_.landmark().unit,
                             [&](const ArcRuns::Run& run) { change ^= change_at(site, run); });
    return change;
  }

  const Graph& graph_;
  Vector<Connected> parts_;
};

}  // namespace

Position landmark_for(const Strands& strands) {
  return find_landmark([&](const Position& candidate) {
    bool is_clear = true;
    strands.for_each_strand([&](Index first, Index last) {
      is_clear = is_clear && is_clear_of(path_between(strands, first, last), candidate);
    });
    return is_clear;
  });
}

void join_cycles(const Graph& graph, DisjointSets& cycles) { Nesting(graph).join(cycles); }

Vector<int> landmark_windings(const Graph& graph) {
  Vector<int> windings(graph.strands().layer_count);
  for_each_ring(graph.strands(), [&](Index layer, std::span<const XYZ> ring) {
    windings[layer] += winding_number(ring, graph.landmark().unit);
  });
  return windings;
}

int winding_beyond(const Graph& graph, const Position& point) {
  double area = 0;
  for_each_ring(graph.strands(), [&](Index /*layer*/, std::span<const XYZ> ring) {
    area += area_without(ring, point.unit) - area_without(ring, graph.landmark().unit);
  });
  return static_cast<int>(std::lrint(area / whole_sphere));
}

Vector<double> face_areas(const Graph& graph) {
  Vector<double> areas(graph.face_count());
  areas[Graph::outside] = whole_sphere;
  for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
    const auto [first, last] = graph.vertices_of(half / 2);
    const double swept = area_without(steady_chain(path_between(graph.strands(), first, last)), graph.landmark().unit);
    areas[graph.left_face(half)] += swept;
    areas[graph.right_face(half)] -= swept;
  }
  return areas;
}

}  // namespace spatial::globe
