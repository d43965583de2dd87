#include "arrangement/zm_sample.h"

#include <algorithm>
#include <optional>

#include "arrangement/drape.h"
#include "arrangement/noder.h"
#include "geometry/gather.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// Finds the vertices of a graph that the inputs' own edges would have passed, had they been its strands.
template <class Space>
class Resampler {
  using Point = typename Space::Point;
  using Line = typename Space::Line;

 public:
  Resampler(const Graph& graph, const Precision& precision) : precision_(precision) {
    for (Index vertex = 0; vertex < graph.strands().size(); ++vertex) {
      poll_interrupt();
      samples_.emplace_back(graph.strands().xy[vertex]);
      if (graph.first_at(vertex) != vertex) continue;
      distinct_.push_back(vertex);
      points_.push_back(graph.strands().points<Space>()[vertex]);
    }
    index_.emplace(points_);
    is_input_vertex_.resize(samples_.size());
  }

  Vector<ZMSample> run(std::span<const Geometry> inputs, const Frame& frame) {
    for_each_vertex(inputs, [&](const Geometry& input, Index n, bool /*is_last*/) {
      for_each_at(rounded_vertex(input, n), [&](Index vertex) { is_input_vertex_[vertex] = 1; });
    });
    for_each_vertex(inputs, [&](const Geometry& input, Index n, bool is_last) { offer(input, n, is_last); });
    // Rounding can, rarely, move an edge out of reach.
    std::optional<Value> whole;
    for (const Index vertex : distinct_) {
      if (samples_[vertex].has_all_of(frame)) continue;
      if (!whole) whole = gather(frame, roots_of(inputs), Wrapping::collection);
      samples_[vertex].complete_from(*whole);
    }
    return std::move(samples_);
  }

 private:
  // Each level of a union moves a crossing by less than one.
  static constexpr double most_ulps_moved = 16;

  // Of lines and rings.
  template <class Visitor>
  static void for_each_vertex(std::span<const Geometry> inputs, Visitor&& visit) {
    for (const Geometry& input : inputs) {
      for (const Path path : input.paths()) {
        for (Index n = path.begin_vertex(); path.size() > 1 && n < path.end_vertex(); ++n) {
          poll_interrupt();
          visit(input, n, n + 1 == path.end_vertex());
        }
      }
    }
  }

  Point rounded_vertex(const Geometry& input, Index n) const { return Space::point(precision_.round(input.xy()[n])); }

  template <class Visitor>
  void for_each_at(const Point& point, Visitor&& visit) const {
    index_->search({point, point}, 0, [&](Index n) {
      if (points_[n] == point) visit(distinct_[n]);
    });
  }

  // As in a strand, the last of several vertices at one point stands for them all.
  void offer(const Geometry& input, Index n, bool is_last) {
    const Line rounded{rounded_vertex(input, n), rounded_vertex(input, is_last ? n : n + 1)};
    if (!is_last && rounded.a == rounded.b) return;
    for_each_at(rounded.a, [&](Index vertex) { samples_[vertex].offer(input, n, true); });
    if (is_last) return;
    const Segment edge{input.xy()[n], input.xy()[n + 1]};
    const Line given = precision_.is_full() ? rounded : Line{Space::point(edge.a), Space::point(edge.b)};
    const bool is_snapped =
        precision_.grid() && precision_.grid()->resolves(std::max(magnitude(edge.a), magnitude(edge.b)));
    const double reach = spacing_at(given, precision_) * (is_snapped ? 1 : most_ulps_moved);
    const auto passes = [&](const Point& point, bool is_input_vertex) {
      if (is_snapped) return is_snapped_through(edge, Space::xy(point), *precision_.grid());
      return is_input_vertex ? on_segment(point, rounded) : gap_beside(rounded, point) <= reach;
    };
    index_->search(given, reach, [&](Index found) {
      const Index vertex = distinct_[found];
      if (passes(points_[found], is_input_vertex_[vertex] != 0)) samples_[vertex].offer(input, n, false);
    });
  }

  const Precision& precision_;
  Vector<ZMSample> samples_;
  Choice is_input_vertex_;
  Vector<Index> distinct_;  // The first vertex at each position.
  Vector<Point> points_;    // Theirs.
  std::optional<PointIndex<Space>> index_;
};

}  // namespace

double ZMSample::fraction_of_arc(XY point, XY from, XY to) {
  const XYZ unit = unit_vector(point);
  const double before = angle_between(unit_vector(from), unit);
  return before == 0 ? 0 : before / (before + angle_between(unit, unit_vector(to)));
}

void ZMSample::complete_from(const Geometry& source) {
  if (source.is_empty() || has_all_of(source.frame())) return;
  take(source, drape(vertex_.xy, source), unoffered - 1);
}

Vector<ZMSample> sample_strands(const Graph& graph, const Frame& frame) {
  Vector<ZMSample> samples;
  if (frame == frame.flat()) return samples;
  const Strands& strands = graph.strands();
  samples.reserve(strands.size());
  for (Index vertex = 0; vertex < strands.size(); ++vertex) {
    poll_interrupt();
    samples.emplace_back(strands.xy[vertex]);
    const Origin origin = strands.origins[vertex];
    if (const Geometry* source = strands.strand_of(vertex).source) {
      samples[graph.first_at(vertex)].offer(*source, origin.source_vertex, origin.is_source_vertex);
    }
  }
  return samples;
}

Vector<ZMSample> sample_inputs(const Graph& graph, const Frame& frame, std::span<const Geometry> inputs,
                               const Precision& precision) {
  if (frame == frame.flat()) return {};
  return frame.geodetic ? Resampler<Spherical>(graph, precision).run(inputs, frame)
                        : Resampler<Planar>(graph, precision).run(inputs, frame);
}

}  // namespace spatial
