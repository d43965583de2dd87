#include "kernel/interrupt.h"
#include "triangulation/delaunay.h"
#include "triangulation/triangulation.h"

namespace spatial {

Value delaunay_triangles(const Geometry& geometry, double tolerance, DelaunayForm form) {
  const Delaunay mesh(geometry.root(), tolerance);
  Builder builder(geometry.frame());
  builder.reserve(std::size_t{mesh.edge_count()} / 3 * 4);
  if (form == DelaunayForm::edges) {
    builder.begin(Type::multi_line_string);
    mesh.for_each_link([&](Index from, Index to, Index /*edge*/) {
      poll_interrupt();
      builder.add_atom(Type::line_string, std::array{mesh.vertex(from), mesh.vertex(to)});
    });
  } else {
    builder.begin(form == DelaunayForm::tin ? Type::tin : Type::collection);
    for (Index edge = 0; edge < mesh.edge_count(); edge += 3) {
      poll_interrupt();
      if (mesh.is_in_ghost(edge)) continue;
      const Vertex first = mesh.vertex(mesh.start(edge));
      builder.add_atom(form == DelaunayForm::tin ? Type::triangle : Type::polygon,
                       std::array{first, mesh.vertex(mesh.end(edge)), mesh.vertex(mesh.apex(edge)), first});
    }
  }
  builder.end();
  return builder.finish();
}

}  // namespace spatial
