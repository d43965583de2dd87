// The arcs and straight segments of a curve: a LineString, a CircularString or a CompoundCurve.
#pragma once

#include <array>
#include <optional>
#include <utility>

#include "geometry/geometry.h"
#include "kernel/circular_arc.h"
#include "kernel/separation.h"

namespace spatial {

// An arc with its heights and measures, which change evenly with the angle on either side of the middle.
class ArcEdge : public CircularArc {
 public:
  ArcEdge(const CircularArc& arc, const std::array<Vertex, 3>& given) : CircularArc(arc), vertices_(given) {
    if (is_reversed()) std::swap(vertices_.front(), vertices_.back());
    angles_ = {0, is_circle() ? sweep() / 2 : std::min(angle_at(middle()), sweep()), sweep()};
  }

  // Those of the start, the middle and the end.
  const std::array<Vertex, 3>& vertices() const { return vertices_; }
  const std::array<double, 3>& angles() const { return angles_; }

  // The end that was given last.
  const Vertex& destination() const { return is_reversed() ? vertices_.front() : vertices_.back(); }

  Vertex vertex_at(double angle) const {
    const std::size_t n = angle < angles_[1] ? 0 : 1;
    const double span = angles_[n + 1] - angles_[n];
    Vertex vertex = interpolate(vertices_[n], vertices_[n + 1], span > 0 ? (angle - angles_[n]) / span : 0);
    vertex.xy = point_at(angle);
    return vertex;
  }

 private:
  std::array<Vertex, 3> vertices_;
  std::array<double, 3> angles_{};
};

// Calls on_segment(from, to) and on_arc(edge) in order, from the curve's first vertex. Three points on a line are two
// segments, and a segment bridges each gap.
template <class OnSegment, class OnArc>
void for_each_edge(const Part& curve, OnSegment&& on_segment, OnArc&& on_arc) {
  std::optional<Vertex> reached;
  for (const Part piece : curve.atoms()) {
    poll_interrupt();
    if (piece.is_empty()) continue;
    const Path path = piece.paths()[0];
    const std::span<const XY> xy = path.xy();
    if (reached && reached->xy != xy.front()) on_segment(*reached, path.vertex(0));
    for (Index n = 0; n + 1 < path.size(); ++n) {
      poll_interrupt();
      const bool may_bend = piece.type() == Type::circular_string && n % 2 == 0 && n + 2 < path.size();
      if (const auto arc = may_bend ? CircularArc::through(xy[n], xy[n + 1], xy[n + 2]) : std::nullopt) {
        on_arc(ArcEdge(*arc, {path.vertex(n), path.vertex(n + 1), path.vertex(n + 2)}));
        ++n;
      } else {
        on_segment(path.vertex(n), path.vertex(n + 1));
      }
    }
    reached = path.vertex(path.size() - 1);
  }
}

// The ends of a part that is not empty.
inline Vertex first_vertex(const Part& part) { return part.paths()[0].vertex(0); }
inline Vertex last_vertex(const Part& part) {
  return part.whole().vertex(part.whole().path(part.end_path() - 1).end_vertex() - 1);
}

}  // namespace spatial
