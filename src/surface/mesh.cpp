#include "surface/mesh.h"

#include "kernel/box_index.h"
#include "kernel/sort.h"
#include "surface/plane.h"

namespace spatial {

Mesh::Mesh(const Part& surface) {
  if (surface.is_empty()) return;
  const Vector<Index> corner_of = find_corners(surface);
  Index start = 0;
  for (Index patch = 0; patch < surface.member_count(); ++patch) {
    for (const Path ring : surface.member(patch).paths()) {
      for (Index n = start + 1; n < start + ring.size(); ++n) {
        poll_interrupt();
        if (corner_of[n - 1] != corner_of[n]) edges_.push_back({corner_of[n - 1], corner_of[n], patch});
      }
      start += ring.size();
    }
  }
  sort_edges();
  split_at_junctions();
}

// Returns the corner of each vertex of the surface.
Vector<Index> Mesh::find_corners(const Part& surface) {
  const Given& owner = surface.whole();
  const Index first = surface.paths()[0].begin_vertex();
  const Path all(owner, first, first + static_cast<Index>(surface.xy().size()));
  require_finite(owner);
  require_finite(all.z(), 'Z');

  Vector<std::pair<XYZ, Index>> positions;
  for (Index n = 0; n < all.size(); ++n) positions.emplace_back(XYZ::of(all.vertex(n)), n);
  sort(positions);
  Vector<Index> corner_of(all.size());
  for (const auto& [position, n] : positions) {
    poll_interrupt();
    if (corners_.empty() || XYZ::of(corners_.back()) != position) corners_.push_back(all.vertex(n));
    corner_of[n] = corner_count() - 1;
  }
  return corner_of;
}

void Mesh::sort_edges() {
  sort(edges_,
       [](const Edge& a, const Edge& b) { return std::pair(a.ends(), a.patch) < std::pair(b.ends(), b.patch); });
}

// An edge that runs along only part of another has no twin, so only the ends of such edges can split one.
void Mesh::split_at_junctions() {
  Vector<Index> loose;
  for_each_seam([&](Seam seam) {
    if (seam.size() != 2) loose.insert(loose.end(), {seam[0].from, seam[0].to});
  });
  if (loose.empty()) return;
  sort_unique(loose);
  const auto position = [&](Index n) { return XYZ::of(corners_[n]); };
  Vector<Cuboid> boxes;
  for (const Index n : loose) boxes.push_back(Cuboid::of(position(n)));
  const CuboidIndex index(boxes);

  Vector<Edge> split;
  Vector<Index> cuts;
  for (const Edge& edge : edges_) {
    poll_interrupt();
    const auto ends = edge.ends();
    const Cuboid box = Cuboid::of(position(edge.from), position(edge.to));
    cuts = {edge.from, edge.to};
    // Along a line, corners come in the order of their numbers.
    index.search(box, [&](Index item) {
      const Index n = loose[item];
      if (ends.first < n && n < ends.second && are_in_line(position(edge.from), position(edge.to), position(n))) {
        cuts.push_back(n);
      }
    });
    sort(cuts, [&](Index a, Index b) { return edge.from < edge.to ? a < b : b < a; });
    for (std::size_t n = 1; n < cuts.size(); ++n) split.push_back({cuts[n - 1], cuts[n], edge.patch});
  }
  if (split.size() == edges_.size()) return;
  edges_ = std::move(split);
  sort_edges();
}

}  // namespace spatial
