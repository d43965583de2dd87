#include "triangulation/bridges.h"

#include <functional>
#include <queue>
#include <utility>

#include "kernel/disjoint_sets.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// From a triangle to the nearest face that is filled.
struct Way {
  double cost = infinity;  // The area that it takes.
  Index face = no_index;
  Index next = no_index;  // Nothing within the face.
};

void spread(const Delaunay& mesh, double scale, Vector<Way>& ways) {
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, Vector<Entry>, std::greater<>> reached;
  // A triangle costs the same from every side, so the first way that reaches it is the cheapest.
  const auto reach_neighbours = [&](Index triangle) {
    poll_interrupt();
    for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side) {
      const Index edge = mesh.twin(side);
      if (ways[edge / 3].face != no_index || mesh.is_in_ghost(edge)) continue;
      const XY apex = mesh.sites()[mesh.apex(edge)] * scale;
      const auto [a, b] = mesh.segment(edge);
      const double cost = ways[triangle].cost + std::abs(cross(a * scale - apex, b * scale - apex));
      ways[edge / 3] = {cost, ways[triangle].face, triangle};
      reached.emplace(cost, edge / 3);
    }
  };
  for (Index triangle = 0; triangle < ways.size(); ++triangle) {
    if (ways[triangle].face != no_index && ways[triangle].next == no_index) reach_neighbours(triangle);
  }
  while (!reached.empty()) {
    const Index triangle = reached.top().second;
    reached.pop();
    reach_neighbours(triangle);
  }
}

}  // namespace

Vector<bool> find_bridges(const Delaunay& mesh, std::span<const Index> faces, const Vector<bool>& inside,
                          double scale) {
  Vector<Way> ways(faces.size());
  for (Index triangle = 0; triangle < faces.size(); ++triangle) {
    if (inside[triangle]) ways[triangle] = {0, faces[triangle]};
  }
  spread(mesh, scale, ways);

  Vector<std::pair<double, Index>> meetings;
  for (Index edge = 0; edge < mesh.edge_count(); ++edge) {
    const Way& own = ways[edge / 3];
    const Way& other = ways[mesh.twin(edge) / 3];
    if (own.face < other.face && other.face != no_index) meetings.emplace_back(own.cost + other.cost, edge);
  }
  sort(meetings);
  Vector<bool> is_bridge(faces.size());
  DisjointSets joined(faces.size());
  for (const auto& [cost, edge] : meetings) {
    poll_interrupt();
    if (!joined.merge(ways[edge / 3].face, ways[mesh.twin(edge) / 3].face)) continue;
    for (Index triangle : {edge / 3, mesh.twin(edge) / 3}) {
      for (; triangle != no_index && !is_bridge[triangle]; triangle = ways[triangle].next) is_bridge[triangle] = true;
    }
  }
  return is_bridge;
}

}  // namespace spatial
