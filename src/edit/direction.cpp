#include "edit/edit.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

void add_reversed(Builder& builder, const Path& path) {
  for (Index n = path.size(); n > 0; --n) {
    poll_interrupt();
    builder.add(path.vertex(n - 1));
  }
}

bool runs_against(const Part& atom, const Path& path, Winding shells) {
  if (dimension_of(atom.type()) < 2) return false;
  const bool is_shell = path.begin_vertex() == atom.paths()[0].begin_vertex();
  return ring_orientation(path.xy()) * static_cast<int>(shells) == (is_shell ? -1 : 1);
}

}  // namespace

Value reverse(const Geometry& geometry) {
  return rewrite_paths(geometry, geometry.frame(),
                       [](const Part& /*atom*/, const Path& path, Builder& builder) { add_reversed(builder, path); });
}

Value with_winding(const Geometry& geometry, Winding shells) {
  if (geometry.has_areas()) require_finite(geometry);
  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    if (runs_against(atom, path, shells)) {
      add_reversed(builder, path);
    } else {
      builder.add(path);
    }
  });
}

bool has_winding(const Geometry& geometry, Winding shells) {
  if (geometry.has_areas()) require_finite(geometry);
  for (const Part atom : geometry.atoms()) {
    for (const Path path : atom.paths()) {
      poll_interrupt();
      if (runs_against(atom, path, shells)) return false;
    }
  }
  return true;
}

}  // namespace spatial
