#include "overlay/labels.h"

#include <utility>

namespace spatial {
namespace {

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

// The winding number of every layer at the face where a walk stands.
class Windings {
 public:
  Windings(const Graph& graph, FillRule rule) : graph_(graph), rule_(rule), windings_(graph.strands().layer_count) {}

  // Steps from the half-edge's left face to its right.
  void cross(HalfEdge half) {
    graph_.for_each_use(half, [&](const Strand& strand, bool forward) {
      if (strand.layer == no_index) return;
      int& winding = windings_[strand.layer];
      int& covering = strand.operand == first_operand ? covering_first_ : covering_second_;
      covering -= static_cast<int>(fills(winding));
      winding += forward ? -1 : 1;
      covering += static_cast<int>(fills(winding));
    });
  }

  Label label() const {
    return (covering_first_ > 0 ? first_operand : 0) | (covering_second_ > 0 ? second_operand : 0);
  }

 private:
  bool fills(int winding) const {
    if (rule_ == FillRule::even_odd) return winding % 2 != 0;
    return rule_ == FillRule::positive ? winding > 0 : winding != 0;
  }

  const Graph& graph_;
  FillRule rule_;
  Vector<int> windings_;
  int covering_first_ = 0;
  int covering_second_ = 0;
};

}  // namespace

// A depth-first walk that steps back the way it came, so that one set of winding numbers serves any number of layers.
Vector<Label> label_faces(const Graph& graph, FillRule rule) {
  constexpr Label unvisited = 0xFF;
  Vector<Label> labels(graph.face_count(), unvisited);
  labels[Graph::outside] = 0;
  FaceBorders borders(graph);
  Windings windings(graph, rule);
  Vector<HalfEdge> way_back;
  for (Index face = Graph::outside;;) {
    HalfEdge half = borders.take(face);
    if (half == no_index) {
      if (way_back.empty()) return labels;
      half = way_back.back();
      way_back.pop_back();
    } else if (labels[graph.right_face(half)] == unvisited) {
      way_back.push_back(twin(half));
    } else {
      continue;
    }
    windings.cross(half);
    face = graph.right_face(half);
    labels[face] = windings.label();
  }
}

Choice faces_at_odd_depth(const Graph& graph) {
  Vector<Index> depths(graph.face_count(), no_index);
  depths[Graph::outside] = 0;
  FaceBorders borders(graph);
  Vector<Index> queue{Graph::outside};
  for (std::size_t n = 0; n < queue.size(); ++n) {
    for (HalfEdge half = borders.take(queue[n]); half != no_index; half = borders.take(queue[n])) {
      const Index beyond = graph.right_face(half);
      if (depths[beyond] != no_index) continue;
      depths[beyond] = depths[queue[n]] + 1;
      queue.push_back(beyond);
    }
  }
  return choose(depths, [](Index depth) { return depth % 2 == 1; });
}

}  // namespace spatial
