// The last stage: writes the chosen faces, edges and points of a graph as a value, with their Z and M.
//
//   Assembly assembly(graph, frame);
//   assembly.set_areas(join_faces(graph, chosen_faces));
//   assembly.set_lines(chosen_edges, Loops::whole);
//   return assembly.finish(Type::polygon);
//
// It computes no X or Y: each is that of a vertex of the noded strands, or of a point that was added. So the polygons
// are valid and the lines simple, as arrangement/tracing.h shows. The caller sees to it that no chosen edge or point
// lies in a chosen face. An assembly lives no longer than its graph.
#pragma once

#include <optional>
#include <utility>

#include "arrangement/tracing.h"
#include "arrangement/zm_sample.h"
#include "geometry/builder.h"

namespace spatial {

class Assembly {
 public:
  // The result has those of the frame's ordinates that each of its vertices gets. They come from the strands' sources
  // unless `samples` are given.
  Assembly(const Graph& graph, const Frame& frame) : Assembly(graph, frame, sample_strands(graph, frame)) {}
  Assembly(const Graph& graph, const Frame& frame, Vector<ZMSample> samples)
      : graph_(graph), frame_(frame), samples_(std::move(samples)) {}

  // A vertex that no edge gives an ordinate gets it from the first of these that has it.
  void add_surface(const Geometry& surface) {
    if (frame_ != frame_.flat()) surfaces_.push_back(surface);
  }

  // Each of the first two replaces what was set before. Surfaces must be added before the areas are set.
  void set_areas(const Regions& regions);
  void set_lines(const Choice& edges, Loops loops) { lines_ = trace_lines(graph_, edges, loops); }
  void add_point(const ZMSample& point) { points_.push_back(point); }
  void add_node(Index node) {
    add_point(samples_.empty() ? ZMSample(graph_.position(node)) : samples_[graph_.vertex_of(node)]);
  }

  // The most specific type that holds it all: polygons with clockwise shells, then lines, then points. An area
  // that comes in pieces makes it a collection.
  Value finish(Type if_empty) const;
  // In a type that can hold it all.
  Value finish_as(Type type) const;

 private:
  void cut_shell_less(const Regions& regions);
  Index polygon_count() const;
  Frame kept_frame() const;
  Vertex completed(ZMSample sample) const;
  void add_vertex(Builder& builder, Index vertex) const;

  const Graph& graph_;
  Frame frame_;
  Vector<ZMSample> samples_;  // By the first vertex at each position, if the frame has Z or M.
  Vector<Geometry> surfaces_;
  Rings rings_;
  std::optional<Value> pieces_;  // Of the regions that have no shell, whose rings are left out of the order.
  Walks lines_;
  Vector<ZMSample> points_;
};

// A polygon or multipolygon, which may be empty. On the globe it may be a collection of pieces.
Value assemble_areas(const Graph& graph, const Frame& frame, const Choice& faces);

}  // namespace spatial
