#include "arrangement/assembly.h"

#include "arrangement/seams.h"

namespace spatial {

Index Assembly::polygon_count() const {
  return static_cast<Index>(std::count(rings_.is_shell.begin(), rings_.is_shell.end(), 1));
}

Frame Assembly::kept_frame() const {
  if (frame_ == frame_.flat()) return frame_;
  // The vertices of seams lie on no edge.
  bool has_z = frame_.has_z && !pieces_;
  bool has_m = frame_.has_m && !pieces_;
  const auto narrow = [&](const ZMSample& sample) {
    poll_interrupt();
    has_z = has_z && sample.has_z();
    has_m = has_m && sample.has_m();
  };
  for (const ZMSample& point : points_) narrow(point);
  for (const Walks* walks : {&rings_.walks, &lines_}) {
    for (const Index vertex : walks->all()) narrow(samples_[graph_.first_at(vertex)]);
  }
  for (const Geometry& surface : surfaces_) {
    has_z = has_z || surface.has_z();
    has_m = has_m || surface.has_m();
  }
  return frame_.with_ordinates(frame_.has_z && has_z, frame_.has_m && has_m);
}

Vertex Assembly::completed(ZMSample sample) const {
  for (const Geometry& surface : surfaces_) {
    if (!sample.has_all_of(frame_)) sample.complete_from(surface);
  }
  return sample.vertex();
}

inline void Assembly::add_vertex(Builder& builder, Index vertex) const {
  poll_interrupt();
  if (!samples_.empty()) return builder.add(completed(samples_[graph_.first_at(vertex)]));
  // A position on the globe may have several names, and a ring must end with the one that it starts with.
  builder.add(graph_.strands().xy[frame_.geodetic ? graph_.first_at(vertex) : vertex]);
}

void Assembly::set_areas(const Regions& regions) {
  rings_ = trace_rings(graph_, regions);
  if (frame_.geodetic) cut_shell_less(regions);
}

void Assembly::cut_shell_less(const Regions& regions) {
  Choice has_shell(graph_.face_count());
  for (const Index ring : rings_.order) has_shell[rings_.region_of(ring)] |= rings_.is_shell[ring];
  const auto lacks_shell = [&](Index region) { return region != no_index && has_shell[region] == 0; };
  if (std::none_of(regions.begin(), regions.end(), lacks_shell)) return;

  Builder outline(frame_);
  outline.begin(Type::multi_line_string);
  for (const Index ring : rings_.order) {
    if (!lacks_shell(rings_.region_of(ring))) continue;
    outline.begin(Type::line_string);
    for (const Index vertex : rings_.walks[ring]) add_vertex(outline, vertex);
    outline.end();
  }
  outline.end();
  std::erase_if(rings_.order, [&](Index ring) { return lacks_shell(rings_.region_of(ring)); });
  pieces_ =
      globe::cut_along_seams(outline.finish(), graph_.landmark(), lacks_shell(regions[Graph::outside]), surfaces_);
  if (pieces_->is_empty()) pieces_.reset();
}

Value Assembly::finish(Type if_empty) const {
  if (pieces_) return finish_as(Type::collection);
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
  for (Index n = 0; pieces_ && n < pieces_->atom_count(); ++n) builder.add_part(pieces_->atom(n));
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
  for (const ZMSample& point : points_) builder.add_atom(Type::point, completed(point));
  if (!is_atom(type)) builder.end();
  return builder.finish();
}

Value assemble_areas(const Graph& graph, const Frame& frame, const Choice& faces) {
  Assembly assembly(graph, frame);
  assembly.set_areas(join_faces(graph, faces));
  return assembly.finish(Type::polygon);
}

}  // namespace spatial
