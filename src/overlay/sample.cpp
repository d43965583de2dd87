#include "overlay/sample.h"

#include <algorithm>
#include <optional>

#include "geometry/gather.h"
#include "kernel/box_index.h"
#include "kernel/predicates.h"
#include "overlay/drape.h"
#include "overlay/noder.h"

namespace spatial {
namespace {

// Finds the vertices of a graph that the inputs' own edges would have passed, had they been its strands.
class Resampler {
 public:
  Resampler(const Graph& graph, const Precision& precision) : precision_(precision) {
    Vector<Box> boxes;
    for (Index vertex = 0; vertex < graph.strands().size(); ++vertex) {
      poll_interrupt();
      samples_.emplace_back(graph.strands().xy[vertex]);
      if (graph.first_at(vertex) != vertex) continue;
      distinct_.push_back(vertex);
      boxes.push_back(Box::of(graph.strands().xy[vertex]));
    }
    index_.emplace(boxes);
    is_input_vertex_.resize(samples_.size());
  }

  Vector<Sample> run(std::span<const Geometry> inputs, const Frame& frame) {
    for_each_vertex(inputs, [&](const Geometry& input, Index n, bool /*is_last*/) {
      for_each_at(precision_.round(input.xy()[n]), [&](Index vertex) { is_input_vertex_[vertex] = 1; });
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

  template <class Visitor>
  void for_each_at(XY point, Visitor&& visit) const {
    index_->search(Box::of(point), [&](Index n) {
      if (samples_[distinct_[n]].vertex().xy == point) visit(distinct_[n]);
    });
  }

  // As in a strand, the last of several vertices at one point stands for them all.
  void offer(const Geometry& input, Index n, bool is_last) {
    const XY start = precision_.round(input.xy()[n]);
    if (!is_last && start == precision_.round(input.xy()[n + 1])) return;
    for_each_at(start, [&](Index vertex) { samples_[vertex].offer(input, n, true); });
    if (is_last) return;
    const Segment edge{input.xy()[n], input.xy()[n + 1]};
    const double size = std::max(magnitude(edge.a), magnitude(edge.b));
    const bool is_snapped = precision_.grid() && precision_.grid()->resolves(size);
    const double reach = precision_.spacing(size) * (is_snapped ? 1 : most_ulps_moved);
    const Segment rounded{start, precision_.round(edge.b)};
    const auto passes = [&](XY point, bool is_input_vertex) {
      if (is_snapped) return is_snapped_through(edge, point, *precision_.grid());
      return is_input_vertex ? on_segment(point, rounded) : gap_beside(rounded, point) <= reach;
    };
    index_->search(Box::of(edge).reach(reach), [&](Index found) {
      const Index vertex = distinct_[found];
      if (passes(samples_[vertex].vertex().xy, is_input_vertex_[vertex] != 0)) samples_[vertex].offer(input, n, false);
    });
  }

  const Precision& precision_;
  Vector<Sample> samples_;
  Choice is_input_vertex_;
  Vector<Index> distinct_;  // The first vertex at each position.
  std::optional<BoxIndex> index_;
};

}  // namespace

void Sample::complete_from(const Geometry& source) {
  if (source.is_empty() || has_all_of(source.frame())) return;
  take(source, drape(vertex_.xy, source), unoffered - 1);
}

Vector<Sample> sample_strands(const Graph& graph, const Frame& frame) {
  Vector<Sample> samples;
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

Vector<Sample> sample_inputs(const Graph& graph, const Frame& frame, std::span<const Geometry> inputs,
                             const Precision& precision) {
  return frame == frame.flat() ? Vector<Sample>{} : Resampler(graph, precision).run(inputs, frame);
}

}  // namespace spatial
