#include "simplify/thin.h"

namespace spatial {
namespace {

PathRole first_role(Type atom) {
  if (atom == Type::point) return PathRole::point;
  return atom == Type::line_string ? PathRole::line : PathRole::shell;
}

// Returns false, having added nothing, for an atom that collapses.
bool add_thinned(Builder& builder, const Part& part, const PathThinner& thin) {
  if (!is_atom(part.type()) || part.is_empty()) {
    builder.begin(part.type());
    for (const Part member : part.members()) add_thinned(builder, member, thin);
    builder.end();
    return true;
  }
  const PathRole role = first_role(part.type());
  const Vector<Vertex> first = thin(part.paths()[0], role);
  if (first.size() < fewest_vertices(role)) return false;
  builder.begin(part.type());
  builder.add(first);
  for (Index n = 1; n < part.paths().size(); ++n) {
    builder.end_path();
    const Vector<Vertex> hole = thin(part.paths()[n], PathRole::hole);
    if (hole.size() >= fewest_vertices(PathRole::hole)) builder.add(hole);
  }
  builder.end();
  return true;
}

}  // namespace

Value thin_paths(const Geometry& geometry, const PathThinner& thin) {
  require_finite(geometry);
  Builder builder(geometry.frame());
  return add_thinned(builder, geometry.root(), thin) ? builder.finish() : make_empty(geometry.frame(), geometry.type());
}

}  // namespace spatial
