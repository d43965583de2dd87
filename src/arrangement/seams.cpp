#include "arrangement/seams.h"

#include <array>

#include "arrangement/assembly.h"
#include "arrangement/globe_faces.h"
#include "arrangement/labels.h"

namespace spatial::globe {

Value whole_globe(const Frame& frame) {
  return cut_along_seams(make_empty(frame, Type::multi_line_string), Position::of({}), true, {});
}

Value cut_along_seams(const Geometry& outline, const Position& point, bool is_inside,
                      std::span<const Geometry> surfaces) {
  Strands strands = Strands::of_one_layer(outline);
  for (const double longitude : {0.0, 90.0, 180.0, -90.0}) {
    strands.add({}, positions_of(std::array<XY, 3>{{{0, -90}, {longitude, 0}, {0, 90}}}));
  }
  const Graph graph(std::move(strands), {});
  const int winding = winding_beyond(graph, point) + (is_inside ? 1 : 0);
  const Choice faces =
      outline.is_empty() ? Choice(graph.face_count(), 1) : label_faces(graph, FillRule::even_odd, {winding});
  const auto is_seam = [&](Index edge) {
    bool found = false;
    graph.for_each_use(edge * 2, [&](const Strand& strand, bool /*forward*/) { found |= strand.layer == no_index; });
    return found;
  };
  Assembly assembly(graph, outline.frame());
  for (const Geometry& surface : surfaces) assembly.add_surface(surface);
  assembly.add_surface(outline);
  assembly.set_areas(join_faces(graph, faces, is_seam));
  return assembly.finish_as(Type::collection);
}

}  // namespace spatial::globe
