// Carries Z and M through an overlay, which itself knows only X and Y.
//
// Each input that passes a point of the result offers its values there: those of its vertex, or else ones interpolated
// along its segment. Z and M are chosen apart, each from the first input that has it. A point that no such edge passes
// takes them from the area around it, by arrangement/drape.h. So a value depends only on the inputs and the point, and
// not on how the strands were cut. JTS's ElevationModel has the same job, and averages Z over a grid.
#pragma once

#include <span>
#include <tuple>
#include <utility>

#include "arrangement/graph.h"
#include "geometry/geometry.h"
#include "kernel/separation.h"

namespace spatial {

// A point of the result, with the best Z and M offered so far.
class ZMSample {
 public:
  explicit ZMSample(XY xy) : vertex_{xy} {}

  const Vertex& vertex() const { return vertex_; }
  bool has_z() const { return z_rank_ != unoffered; }
  bool has_m() const { return m_rank_ != unoffered; }
  bool has_all_of(const Frame& frame) const { return (!frame.has_z || has_z()) && (!frame.has_m || has_m()); }

  // Offers the values at a vertex of `source`, or on the segment that starts there. Inputs come in order, so the first
  // to offer wins, except that its own vertices beat its segments.
  void offer(const Geometry& source, Index source_vertex, bool is_at_vertex) {
    Vertex value = source.vertex(source_vertex);
    if (!is_at_vertex) {
      const Vertex next = source.vertex(source_vertex + 1);
      value = interpolate(value, next,
                          source.is_geodetic() ? fraction_of_arc(vertex_.xy, value.xy, next.xy)
                                               : nearest_fraction(vertex_.xy, {value.xy, next.xy}));
    }
    if (&source != last_source_) ++inputs_;
    last_source_ = &source;
    take(source, value, inputs_ * 2 + (is_at_vertex ? 0 : 1));
  }

  // Takes what no edge has offered from the surface of `source`.
  void complete_from(const Geometry& source);

 private:
  static constexpr Index unoffered = no_index;

  static double fraction_of_arc(XY point, XY from, XY to);

  void take(const Geometry& source, const Vertex& value, Index rank) {
    if (source.has_z() && rank < z_rank_) std::tie(vertex_.z, z_rank_) = std::pair(value.z, rank);
    if (source.has_m() && rank < m_rank_) std::tie(vertex_.m, m_rank_) = std::pair(value.m, rank);
  }

  Vertex vertex_;
  const Geometry* last_source_ = nullptr;
  Index inputs_ = 0;
  Index z_rank_ = unoffered;
  Index m_rank_ = unoffered;
};

// These give a sample for each vertex of a graph's strands, of which the first at each position counts. They give none
// if the frame has neither Z nor M.

// What the strands' own sources offer.
Vector<ZMSample> sample_strands(const Graph& graph, const Frame& frame);

// What the inputs offer, where the strands are an outline that was made from them earlier.
Vector<ZMSample> sample_inputs(const Graph& graph, const Frame& frame, std::span<const Geometry> inputs,
                               const Precision& precision);

}  // namespace spatial
