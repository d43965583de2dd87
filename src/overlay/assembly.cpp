#include "overlay/assembly.h"

namespace spatial {

Assembly::Assembly(const Graph& graph, const Frame& frame) : graph_(graph), frame_(frame) {
  if (!frame.has_z && !frame.has_m) return;
  samples_.reserve(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node) samples_.emplace_back(graph.position(node));
  const Strands& strands = graph.strands();
  for (Index vertex = 0; vertex < strands.size(); ++vertex) {
    poll_interrupt();
    const Geometry* source = strands.strand_of(vertex).source;
    if (source == nullptr || graph.node_at(vertex) == no_index) continue;
    const Origin origin = strands.origins[vertex];
    samples_[graph.node_at(vertex)].offer(*source, origin.source_vertex, origin.is_source_vertex);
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
    for (const HalfEdge half : walks->all()) {
      narrow(samples_[graph_.start(half)]);
      narrow(samples_[graph_.end(half)]);
    }
  }
  return frame;
}

void Assembly::add_vertex(Builder& builder, Index node) const {
  poll_interrupt();
  builder.add(samples_.empty() ? Vertex{graph_.position(node)} : samples_[node].vertex());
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
  builder.reserve(rings_.walks.all().size() + rings_.walks.size() + lines_.all().size() + lines_.size() +
                  points_.size());
  if (!is_atom(type)) builder.begin(type);
  for (Index n = 0; n < rings_.order.size(); ++n) {
    if (rings_.is_shell[rings_.order[n]] != 0) builder.begin(Type::polygon);
    const std::span<const HalfEdge> ring = rings_.walks[rings_.order[n]];
    add_vertex(builder, graph_.start(ring.front()));
    for (auto half = ring.rbegin(); half != ring.rend(); ++half) add_vertex(builder, graph_.start(*half));
    builder.end_path();
    if (n + 1 == rings_.order.size() || rings_.is_shell[rings_.order[n + 1]] != 0) builder.end();
  }
  for (Index n = 0; n < lines_.size(); ++n) {
    builder.begin(Type::line_string);
    add_vertex(builder, graph_.start(lines_[n].front()));
    for (const HalfEdge half : lines_[n]) add_vertex(builder, graph_.end(half));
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
