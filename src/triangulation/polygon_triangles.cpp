#include <array>
#include <cstdint>

#include "overlay/overlay.h"
#include "triangulation/constrained_delaunay.h"
#include "triangulation/triangulation.h"

namespace spatial {
namespace {

enum class Place : std::uint8_t { unknown, outside, inside };

// By triangle. Spreads from a ghost, and changes at each edge that an odd number of segments run along.
Vector<Place> find_places(const ConstrainedDelaunay& mesh) {
  Vector<Place> places(mesh.edge_count() / 3);
  const Index ghost = mesh.ghost_edge();
  places[ghost / 3] = Place::outside;
  for (Vector<Index> waiting{ghost / 3}; !waiting.empty();) {
    poll_interrupt();
    const Index triangle = waiting.back();
    waiting.pop_back();
    for (Index edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
      const Index beyond = mesh.twin(edge) / 3;
      if (places[beyond] != Place::unknown) continue;
      places[beyond] = (places[triangle] == Place::inside) != mesh.is_odd(edge) ? Place::inside : Place::outside;
      waiting.push_back(beyond);
    }
  }
  return places;
}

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
    const Vector<Place> places = find_places(mesh);
    for (Index edge = 0; edge < mesh.edge_count(); edge += 3) {
      poll_interrupt();
      if (places[edge / 3] != Place::inside) continue;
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
