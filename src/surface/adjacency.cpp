#include <utility>

#include "kernel/disjoint_sets.h"
#include "kernel/sort.h"
#include "surface/mesh.h"
#include "surface/surface.h"

namespace spatial {
namespace {

Vector<XYZ> corners_of(const Part& patch) {
  Vector<XYZ> corners;
  for (const Path ring : patch.paths()) {
    for (const Vertex vertex : ring.vertices()) corners.push_back(XYZ::of(vertex));
  }
  sort_unique(corners);
  return corners;
}

Index find_patch(const Geometry& surface, const Geometry& patch) {
  if (patch.type() != Type::polygon && patch.type() != Type::triangle) {
    refuse("the patch must be a Polygon or a Triangle, not a ", type_name(patch.type()));
  }
  require_finite(patch);
  require_finite(patch.z(), 'Z');
  const Vector<XYZ> wanted = corners_of(patch.root());
  for (Index n = 0; n < surface.atom_count(); ++n) {
    if (corners_of(surface.atom(n)) == wanted) return n;
  }
  refuse("the polygon is not a patch of the surface");
}

}  // namespace

bool encloses_solid(const Part& surface) {
  if (surface.is_empty() || !surface.whole().has_z()) return false;
  return Mesh(surface).for_each_seam([](Seam seam) { return stop_if(seam.size() != 2); }) != Flow::stop;
}

Vector<Vector<Vertex>> free_edges(const Part& surface) {
  const Mesh mesh(surface);
  Vector<Vector<Index>> onward(mesh.corner_count());
  mesh.for_each_seam([&](Seam seam) {
    if (seam.size() % 2 == 1) onward[seam[0].from].push_back(seam[0].to);
  });
  Vector<Vector<Vertex>> lines;
  for (Index start = 0; start < mesh.corner_count(); ++start) {
    while (!onward[start].empty()) {
      Vector<Vertex>& line = lines.emplace_back(1, mesh.corner(start));
      for (Index at = start; !onward[at].empty() && (at != start || line.size() == 1);) {
        poll_interrupt();
        const Index next = onward[at].back();
        onward[at].pop_back();
        line.push_back(mesh.corner(next));
        at = next;
      }
    }
  }
  return lines;
}

void find_joint_flaws(const Part& surface, const FlawVisitor& visit) {
  const Mesh mesh(surface);
  DisjointSets pieces(surface.member_count());
  const Flow flow = mesh.for_each_seam([&](Seam seam) {
    for (const Mesh::Edge& edge : seam) pieces.merge(seam[0].patch, edge.patch);
    const XY place = mesh.corner(seam[0].from).xy;
    if (seam.size() > 2) return visit("More than two patches share an edge", place);
    if (seam.size() == 2 && seam[0].from == seam[1].from) return visit("Patches are not oriented alike", place);
    return Flow::proceed;
  });
  if (flow == Flow::stop) return;
  bool is_first_piece = true;
  for (Index n = 0; n < surface.member_count(); ++n) {
    poll_interrupt();
    const Part patch = surface.member(n);
    if (patch.is_empty() || pieces.find(n) != n || std::exchange(is_first_piece, false)) continue;
    if (visit("Patches are not contiguous", patch.xy().front()) == Flow::stop) return;
  }
}

Value bounding_polygons(const Geometry& surface, const Geometry& patch) {
  if (!is_polyhedral(surface.type())) {
    refuse("the surface must be a PolyhedralSurface or a TIN, not a ", type_name(surface.type()));
  }
  const Mesh mesh(surface.root());
  const Index own = find_patch(surface, patch);
  Vector<Index> neighbours;
  mesh.for_each_seam([&](Seam seam) {
    if (std::none_of(seam.begin(), seam.end(), [&](const Mesh::Edge& edge) { return edge.patch == own; })) return;
    for (const Mesh::Edge& edge : seam) {
      if (edge.patch != own) neighbours.push_back(edge.patch);
    }
  });
  sort_unique(neighbours);

  Builder builder(surface.frame());
  builder.begin(Type::multi_polygon);
  for (const Index n : neighbours) builder.add_part_as(Type::polygon, surface.atom(n));
  builder.end();
  return builder.finish();
}

}  // namespace spatial
