// A segment that two rows share lies inside their union, and crossing it leaves the number of rows over a point as it
// is. So only the other segments go through the overlay engine, and the union is where that number is not 0. It follows
// that overlaps and vertices that do not match cost time, but do no harm.
#include <algorithm>

#include "arrangement/arrangement.h"
#include "coverage/borders.h"
#include "coverage/coverage.h"
#include "geometry/members.h"
#include "overlay/overlay.h"

namespace spatial {
namespace {

// The layer of a stretch says where its row lies.
constexpr Index area_on_left = 0;
constexpr Index area_on_right = 1;

Strands unshared_stretches(const Borders& borders) {
  const Strands& rings = borders.rings();
  Strands stretches;
  stretches.layer_count = 2;
  const auto is_unshared = [&](Index vertex) { return rings.starts_segment(vertex) && !borders.is_shared(vertex); };
  for (Index vertex = 0; vertex < rings.size(); ++vertex) {
    poll_interrupt();
    const bool goes_on = vertex > 0 && is_unshared(vertex - 1);
    if (!goes_on && !is_unshared(vertex)) continue;
    Origin origin = rings.origins[vertex];
    if (!goes_on) {
      stretches.strands.push_back(
          {rings.strand_of(vertex).source, borders.has_area_on_left(origin.strand) ? area_on_left : area_on_right});
    }
    origin.strand = static_cast<Index>(stretches.strands.size() - 1);
    stretches.append(rings.xy[vertex], origin);
  }
  return stretches;
}

Choice covered_faces(const Graph& graph) {
  Choice covered(graph.face_count());
  int depth = 0;
  const auto step = [&](const Strand& strand, bool forward) {
    depth += forward == (strand.layer == area_on_left) ? -1 : 1;
  };
  walk_faces(
      graph, [&](HalfEdge half) { graph.for_each_use(half, step); },
      [&](Index face) { covered[face] = depth != 0 ? 1 : 0; });
  return covered;
}

}  // namespace

Value unite_coverage(std::span<const Geometry> rows) {
  if (std::ranges::any_of(rows, [](const Geometry& row) { return row.has_lines() || row.has_points(); })) {
    return unite(rows);
  }
  const Graph graph(unshared_stretches(Borders(rows)), {});
  return assemble_areas(graph, widest_frame(rows), covered_faces(graph));
}

}  // namespace spatial
