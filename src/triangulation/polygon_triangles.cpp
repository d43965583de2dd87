#include <array>

#include "overlay/overlay.h"
#include "triangulation/constrained_delaunay.h"
#include "triangulation/triangulation.h"

namespace spatial {
namespace {

void add_triangles(Builder& builder, const Geometry& geometry) {
  for (const Part atom : geometry.atoms()) {
    poll_interrupt();
    if (dimension_of(atom.type()) != 2) continue;
    const ConstrainedDelaunay mesh(atom);
    if (mesh.edge_count() == 0) continue;
    if (!mesh.left_out().empty()) {
      add_triangles(builder, resolve(extract(atom)));  // That is valid, so its rings do not cross.
      continue;
    }
    const Vector<bool> inside = mesh.inside_rings();
    for (Index edge = 0; edge < mesh.edge_count(); edge += 3) {
      poll_interrupt();
      if (!inside[edge / 3]) continue;
      const Vertex first = mesh.vertex(mesh.start(edge));
      builder.add_atom(Type::polygon,
                       std::array{first, mesh.vertex(mesh.apex(edge)), mesh.vertex(mesh.end(edge)), first});
    }
  }
}

}  // namespace

Value triangulate_polygons(const Geometry& geometry) {
  require_finite(geometry);
  Builder builder(geometry.is_empty() ? geometry.frame().flat() : geometry.frame());
  builder.begin(Type::collection);
  add_triangles(builder, geometry);
  builder.end();
  return builder.finish();
}

}  // namespace spatial
