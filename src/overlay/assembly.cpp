#include "overlay/assembly.h"

namespace spatial {

Assembly::Assembly(const Graph& graph, const Frame& frame) : graph_(graph), frame_(frame) {
  if (!frame.has_z && !frame.has_m) return;
  const Strands& strands = graph.strands();
  samples_.reserve(strands.size());
  for (Index vertex = 0; vertex < strands.size(); ++vertex) {
    poll_interrupt();
    samples_.emplace_back(strands.xy[vertex]);
    const Origin origin = strands.origins[vertex];
    if (const Geometry* source = strands.strand_of(vertex).source) {
      samples_[graph.first_at(vertex)].offer(*source, origin.source_vertex, origin.is_source_vertex);
    }
  }
}

Index Assembly::polygon_count() const {
  return static_cast<Index>(std::count(rings_.is_shell.begin(), rings_.is_shell.end(), 1));
}

Frame Assembly::kept_frame() const {
  Frame frame = frame_;
  const auto narrow = [&](const Sample& sample) {
    frame = frame.with_ordinates(frame.has_z && sample.has_z(), frame.has_m && sample.has_m());
  };
  for (const Sample& point : points_) narrow(point);
  if (samples_.empty()) return frame;
  for (const Walks* walks : {&rings_.walks, &lines_}) {
    for (const Index vertex : walks->all()) narrow(samples_[graph_.first_at(vertex)]);
  }
  return frame;
}

inline void Assembly::add_vertex(Builder& builder, Index vertex) const {
  poll_interrupt();
  builder.add(samples_.empty() ? Vertex{graph_.strands().xy[vertex]} : samples_[graph_.first_at(vertex)].vertex());
}

Value Assembly::finish(Type if_empty) const {
  const std::array<std::size_t, 3> counts{points_.size(), lines_.size(), polygon_count()};
  const std::size_t total = counts[0] + counts[1] + counts[2];
  if (total == 0) return make_empty(frame_, if_empty);
  for (int dimension = 0; dimension <= 2; ++dimension) {
    const Type type = type_of_dimension(dimension);
    if (counts[dimension] == total) return finish_as(total == 1 ? type : multi_type(type));
  }
  return finish_as(Type::collection);
}

Value Assembly::finish_as(Type type) const {
  Builder builder(kept_frame());
  builder.reserve(rings_.walks.all().size() + lines_.all().size() + points_.size());
  if (!is_atom(type)) builder.begin(type);
  for (Index n = 0; n < rings_.order.size(); ++n) {
    if (rings_.is_shell[rings_.order[n]] != 0) builder.begin(Type::polygon);
    const std::span<const Index> ring = rings_.walks[rings_.order[n]];
    for (auto vertex = ring.rbegin(); vertex != ring.rend(); ++vertex) add_vertex(builder, *vertex);
    builder.end_path();
    if (n + 1 == rings_.order.size() || rings_.is_shell[rings_.order[n + 1]] != 0) builder.end();
  }
  for (Index n = 0; n < lines_.size(); ++n) {
    builder.begin(Type::line_string);
    for (const Index vertex : lines_[n]) add_vertex(builder, vertex);
    builder.end();
  }
  for (const Sample& point : points_) builder.add_atom(Type::point, point.vertex());
  if (!is_atom(type)) builder.end();
  return builder.finish();
}

Value assemble_areas(const Graph& graph, const Frame& frame, const Choice& faces) {
  Assembly assembly(graph, frame);
  assembly.set_areas(join_faces(graph, faces));
  return assembly.finish(Type::polygon);
}

}  // namespace spatial
