// Writes what was traced in a graph as a value.
#pragma once

#include "geometry/builder.h"
#include "overlay/sample.h"
#include "overlay/tracing.h"

namespace spatial {

class Assembly {
 public:
  // The result keeps those of the frame's ordinates that each of its vertices gets.
  Assembly(const Graph& graph, const Frame& frame);

  void set_areas(const Regions& regions) { rings_ = trace_rings(graph_, regions); }
  void set_lines(const Choice& edges, Loops loops) { lines_ = trace_lines(graph_, edges, loops); }
  void add_point(const Sample& point) { points_.push_back(point); }
  void add_node(Index node) {
    add_point(samples_.empty() ? Sample(graph_.position(node)) : samples_[graph_.vertex_of(node)]);
  }

  // The most specific type that holds it all: polygons with clockwise shells, then lines, then points.
  Value finish(Type if_empty) const;
  Value finish_as(Type type) const;

 private:
  Index polygon_count() const;
  Frame kept_frame() const;
  void add_vertex(Builder& builder, Index vertex) const;

  const Graph& graph_;
  Frame frame_;
  Vector<Sample> samples_;  // By the first vertex at each position, if the frame has Z or M.
  Rings rings_;
  Walks lines_;
  Vector<Sample> points_;
};

// A polygon or multipolygon, which may be empty.
Value assemble_areas(const Graph& graph, const Frame& frame, const Choice& faces);

}  // namespace spatial
