#include "simplify/thin.h"

namespace spatial {
namespace {

PathRole first_role(Type atom) {
  if (atom == Type::point) return PathRole::point;
  return atom == Type::line_string ? PathRole::line : PathRole::shell;
}

// Returns false, having added nothing, for an atom that collapses.
bool add_thinned(Builder& builder, const Part& part, const PathThinner& thin, Vector<Vertex>& kept) {
  if (!is_atom(part.type()) || part.is_empty()) {
    builder.begin(part.type());
    for (const Part member : part.members()) add_thinned(builder, member, thin, kept);
    builder.end();
    return true;
  }
  const auto survives = [&](const Path& path, PathRole role) {
    poll_interrupt();
    kept.clear();
    thin(path, role, kept);
    return kept.size() >= fewest_vertices(role);
  };
  if (!survives(part.paths()[0], first_role(part.type()))) return false;
  builder.begin(part.type());
  builder.add(kept);
  for (Index n = 1; n < part.paths().size(); ++n) {
    builder.end_path();
    if (survives(part.paths()[n], PathRole::hole)) builder.add(kept);
  }
  builder.end();
  return true;
}

}  // namespace

Value thin_paths(const Geometry& geometry, const Frame& frame, const PathThinner& thin) {
  require_finite(geometry);
  Vector<Vertex> kept;
  kept.reserve(format::max_unindexed_vertices);
  if (is_atom(geometry.type()) && geometry.path_count() == 1) {
    const PathRole role = first_role(geometry.type());
    thin(geometry.path(0), role, kept);
    if (kept.size() < fewest_vertices(role)) return make_empty(frame, geometry.type());
    return make_atom(frame, geometry.type(), kept);
  }
  Builder builder(frame);
  return add_thinned(builder, geometry.root(), thin, kept) ? builder.finish() : make_empty(frame, geometry.type());
}

void pick(const Path& path, std::span<const Index> positions, Vector<Vertex>& kept) {
  for (const Index n : positions) kept.push_back(path.vertex(n));
}

}  // namespace spatial
