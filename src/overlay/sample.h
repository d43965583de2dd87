// Carrying Z and M along: each input that passes a point of the result offers its values there.
#pragma once

#include <tuple>

#include "geometry/geometry.h"
#include "kernel/separation.h"

namespace spatial {

// A point of the result, with the best Z and M offered so far.
class Sample {
 public:
  explicit Sample(XY xy) : vertex_{xy} {}

  const Vertex& vertex() const { return vertex_; }
  bool has_z() const { return z_rank_ != unoffered; }
  bool has_m() const { return m_rank_ != unoffered; }

  // Offers the values at a vertex of `source`, or on the segment that starts there. Inputs come in order, so the first
  // to offer wins, except that its own vertices beat its segments.
  void offer(const Geometry& source, Index source_vertex, bool is_at_vertex) {
    Vertex value = source.vertex(source_vertex);
    if (!is_at_vertex) {
      const Vertex next = source.vertex(source_vertex + 1);
      value = interpolate(value, next, nearest_fraction(vertex_.xy, {value.xy, next.xy}));
    }
    if (&source != last_source_) ++inputs_;
    last_source_ = &source;
    const Index rank = inputs_ * 2 + (is_at_vertex ? 0 : 1);
    if (source.has_z() && rank < z_rank_) std::tie(vertex_.z, z_rank_) = std::pair(value.z, rank);
    if (source.has_m() && rank < m_rank_) std::tie(vertex_.m, m_rank_) = std::pair(value.m, rank);
  }

 private:
  static constexpr Index unoffered = no_index;

  Vertex vertex_;
  const Geometry* last_source_ = nullptr;
  Index inputs_ = 0;
  Index z_rank_ = unoffered;
  Index m_rank_ = unoffered;
};

}  // namespace spatial
