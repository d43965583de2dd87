// Filling curves by their winding number, for buffers.
#include "arrangement/arrangement.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// All curves form one layer. The first `marked` vertices, if any, are a strand of their own.
Graph graph_of_curves(const Geometry& curves, Index marked) {
  require_finite(curves);
  Strands strands;
  strands.layer_count = 1;
  if (marked > 0) strands.add({nullptr, 0, first_operand}, curves.xy().first(marked));
  for (const Path curve : curves.paths()) {
    strands.add({nullptr, 0, first_operand},
                curve.xy().subspan(curve.begin_vertex() == 0 && marked > 0 ? marked - 1 : 0));
  }
  return {std::move(strands), {}};
}

}  // namespace

Value wound_area(const Geometry& curves) {
  const Graph graph = graph_of_curves(curves, 0);
  return assemble_areas(graph, curves.frame().flat(), label_faces(graph, FillRule::positive));
}

Value area_apart_from(const Geometry& rings, XY outside) {
  const Graph graph(Strands::of_one_layer(rings), {});
  const int winding = globe::winding_beyond(graph, Spherical::point(outside));
  return assemble_areas(graph, rings.frame(), label_faces(graph, FillRule::non_zero, {winding}));
}

Value outline_of(const Geometry& areas) {
  Strands strands;
  strands.add(areas, first_operand);
  const Graph graph(std::move(strands), {});
  const Walks rings = trace_rings(graph, join_faces(graph, label_faces(graph, FillRule::even_odd))).walks;
  Builder builder(areas.frame().flat());
  builder.begin(Type::multi_line_string);
  for (Index n = 0; n < rings.size(); ++n) {
    builder.begin(Type::line_string);
    for (const Index vertex : rings[n]) builder.add(graph.strands().xy[graph.first_at(vertex)]);
    builder.end();
  }
  builder.end();
  return builder.finish();
}

Value outline_drawn_by(const Geometry& curves, Index vertex_count) {
  const Graph graph = graph_of_curves(curves, vertex_count);
  const Vector<Label> labels = label_faces(graph, FillRule::positive);
  const Strand& marked = graph.strands().strands.front();
  Choice edges(graph.edge_count());
  for (HalfEdge half = 0; half < graph.half_edge_count(); half += 2) {
    poll_interrupt();
    if (labels[graph.left_face(half)] == labels[graph.right_face(half)]) continue;
    graph.for_each_use(half,
                       [&](const Strand& strand, bool /*forward*/) { edges[half / 2] |= &strand == &marked ? 1 : 0; });
  }
  Assembly assembly(graph, curves.frame().flat());
  assembly.set_lines(edges, Loops::whole);
  return assembly.finish(Type::line_string);
}

}  // namespace spatial
