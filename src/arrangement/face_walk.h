// Visits the faces of a graph by stepping across its edges, so that what covers a face can be kept up to date.
#pragma once

#include <utility>

#include "arrangement/graph.h"

namespace spatial {

// Hands out each face's half-edges, once.
class FaceBorders {
 public:
  explicit FaceBorders(const Graph& graph) : first_(graph.face_count(), no_index), next_(graph.half_edge_count()) {
    for (HalfEdge half = 0; half < graph.half_edge_count(); ++half) {
      next_[half] = std::exchange(first_[graph.left_face(half)], half);
    }
  }

  HalfEdge take(Index face) {
    poll_interrupt();
    return first_[face] == no_index ? no_index : std::exchange(first_[face], next_[first_[face]]);
  }

 private:
  Vector<HalfEdge> first_;
  Vector<HalfEdge> next_;
};

// Calls cross(half) for each step from a half-edge's left face to its right, and arrive(face) on first standing in a
// face, beginning with the outside. The walk is depth-first and steps back the way it came, so that one set of winding
// numbers serves any number of layers.
template <class Cross, class Arrive>
void walk_faces(const Graph& graph, Cross&& cross, Arrive&& arrive) {
  FaceBorders borders(graph);
  Choice visited(graph.face_count());
  Vector<HalfEdge> way_back;
  for (Index face = Graph::outside;;) {
    if (std::exchange(visited[face], 1) == 0) arrive(face);
    HalfEdge half = borders.take(face);
    if (half == no_index) {
      if (way_back.empty()) return;
      half = way_back.back();
      way_back.pop_back();
    } else if (visited[graph.right_face(half)] == 0) {
      way_back.push_back(twin(half));
    } else {
      continue;
    }
    cross(half);
    face = graph.right_face(half);
  }
}

}  // namespace spatial
