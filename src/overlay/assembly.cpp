#include "overlay/assembly.h"

namespace spatial {

Index Assembly::polygon_count() const {
  return static_cast<Index>(std::count(rings_.is_shell.begin(), rings_.is_shell.end(), 1));
}

Vertex Assembly::completed(Sample sample) const {
  for (const Geometry& surface : surfaces_) {
    if (!sample.has_all_of(frame_)) sample.complete_from(surface);
  }
  return sample.vertex();
}

inline void Assembly::add_vertex(Builder& builder, Index vertex) const {
  poll_interrupt();
  builder.add(samples_.empty() ? Vertex{graph_.strands().xy[vertex]} : completed(samples_[graph_.first_at(vertex)]));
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
  Builder builder(frame_);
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
  for (const Sample& point : points_) builder.add_atom(Type::point, completed(point));
  if (!is_atom(type)) builder.end();
  return builder.finish();
}

Value assemble_areas(const Graph& graph, const Frame& frame, const Choice& faces) {
  Assembly assembly(graph, frame);
  assembly.set_areas(join_faces(graph, faces));
  return assembly.finish(Type::polygon);
}

}  // namespace spatial
