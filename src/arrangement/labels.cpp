#include "arrangement/labels.h"

#include <utility>

#include "arrangement/face_walk.h"
#include "arrangement/globe_faces.h"

namespace spatial {
namespace {

// The winding number of every layer at the face where a walk stands.
class Windings {
 public:
  Windings(const Graph& graph, FillRule rule, Vector<int> start)
      : graph_(graph), rule_(rule), windings_(std::move(start)) {
    if (!graph.strands().is_on_globe()) return;
    Index counted = no_index;  // The rings of a layer follow each other.
    for (const Strand& strand : graph.strands().strands) {
      if (strand.layer == no_index || std::exchange(counted, strand.layer) == strand.layer) continue;
      covering_for(strand) += static_cast<int>(fills(windings_[strand.layer]));
    }
  }

  // Steps from the half-edge's left face to its right.
  void cross(HalfEdge half) {
    graph_.for_each_use(half, [&](const Strand& strand, bool forward) {
      if (strand.layer == no_index) return;
      int& winding = windings_[strand.layer];
      int& covering = covering_for(strand);
      covering -= static_cast<int>(fills(winding));
      winding += forward ? -1 : 1;
      covering += static_cast<int>(fills(winding));
    });
  }

  Label label() const {
    return (covering_first_ > 0 ? first_operand : 0) | (covering_second_ > 0 ? second_operand : 0);
  }

 private:
  int& covering_for(const Strand& strand) {
    return strand.operand == first_operand ? covering_first_ : covering_second_;
  }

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

// Or no_index, if polygons cover the whole globe.
Index outermost_face(const Graph& graph) {
  if (!graph.strands().is_on_globe()) return Graph::outside;
  const Vector<Label> labels = label_faces(graph, FillRule::even_odd);
  const Vector<double> areas = globe::face_areas(graph);
  Index largest = no_index;
  for (Index face = 0; face < graph.face_count(); ++face) {
    if (labels[face] == 0 && (largest == no_index || areas[face] > areas[largest])) largest = face;
  }
  return largest;
}

}  // namespace

Vector<Label> label_faces(const Graph& graph, FillRule rule) {
  const Strands& strands = graph.strands();
  return label_faces(graph, rule,
                     strands.is_on_globe() ? globe::landmark_windings(graph) : Vector<int>(strands.layer_count));
}

Vector<Label> label_faces(const Graph& graph, FillRule rule, Vector<int> outside_windings) {
  Vector<Label> labels(graph.face_count());
  Windings windings(graph, rule, std::move(outside_windings));
  walk_faces(graph, [&](HalfEdge half) { windings.cross(half); }, [&](Index face) { labels[face] = windings.label(); });
  return labels;
}

Choice faces_at_odd_depth(const Graph& graph) {
  const Index outermost = outermost_face(graph);
  if (outermost == no_index) return Choice(graph.face_count(), 1);
  Vector<Index> depths(graph.face_count(), no_index);
  depths[outermost] = 0;
  FaceBorders borders(graph);
  Vector<Index> queue{outermost};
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
