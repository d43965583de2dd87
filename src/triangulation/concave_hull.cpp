// Wears the triangulation down from its rim, longest edge first. No site comes onto the rim twice, so what is left is
// one valid polygon.
#include <queue>
#include <utility>

#include "kernel/sort.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "triangulation/delaunay.h"
#include "triangulation/triangulation.h"

namespace spatial {
namespace {

bool has_clear_interior(const Geometry& piece, const Geometry& other) {
  return matches(piece, other, Pattern("FF*******"));
}

// The input's segments, which erosion must not pass. Most are edges of the mesh, and so cross no triangle.
struct Fences {
  Vector<bool> along_edge;
  Value strays = make_empty({}, Type::multi_line_string);

  Fences(const Geometry& geometry, const Delaunay& mesh) : along_edge(mesh.edge_count()) {
    Vector<std::pair<XY, XY>> segments;
    for (const Path path : geometry.paths()) {
      for (Index n = 1; n < path.size(); ++n) segments.emplace_back(std::minmax(path.xy()[n - 1], path.xy()[n]));
    }
    sort_unique(segments);
    Vector<bool> is_edge(segments.size());
    mesh.for_each_link([&](Index from, Index to, Index edge) {
      poll_interrupt();
      const std::pair link(mesh.sites()[from], mesh.sites()[to]);
      const auto found = std::lower_bound(segments.begin(), segments.end(), link);
      if (found == segments.end() || *found != link) return;
      is_edge[static_cast<std::size_t>(found - segments.begin())] = true;
      along_edge[edge] = along_edge[mesh.twin(edge)] = true;
    });
    Builder builder({});
    builder.begin(Type::multi_line_string);
    for (std::size_t n = 0; n < segments.size(); ++n) {
      poll_interrupt();
      if (!is_edge[n]) builder.add_atom(Type::line_string, std::array{segments[n].first, segments[n].second});
    }
    builder.end();
    strays = builder.finish();
  }
};

class Erosion {
 public:
  Erosion(const Geometry& geometry, const Delaunay& mesh, double ratio)
      : geometry_(&geometry),
        mesh_(&mesh),
        fences_(geometry, mesh),
        scale_(working_scale(geometry)),
        rim_(mesh.sites().size(), no_index) {
    double shortest = infinity;
    double longest = 0;
    mesh.for_each_link([&](Index /*from*/, Index /*to*/, Index edge) {
      shortest = std::min(shortest, length_of(edge));
      longest = std::max(longest, length_of(edge));
    });
    limit_ = shortest + ratio * (longest - shortest);
  }

  void wear_outside() {
    for (Index edge = 0; edge < mesh_->edge_count(); ++edge) {
      if (mesh_->apex(edge) == Delaunay::outside) expose(mesh_->twin(edge));
    }
    wear();
  }

  void open_holes() {
    Vector<std::pair<double, Index>> seeds;
    for (Index edge = 0; edge < mesh_->edge_count(); ++edge) {
      if (!mesh_->is_in_ghost(edge) && length_of(edge) > limit_) seeds.emplace_back(length_of(edge), edge);
    }
    sort(seeds, std::greater<>());
    for (const auto& [length, edge] : seeds) {
      poll_interrupt();
      if (is_on_rim(mesh_->start(edge)) || is_on_rim(mesh_->end(edge)) || !can_remove(edge) || is_filled(edge))
        continue;
      for (const Index side : {edge, Delaunay::next(edge), Delaunay::previous(edge)}) expose(mesh_->twin(side));
      wear();
    }
  }

  // The first site is on the convex hull, so the shell comes first.
  Value take_polygon() {
    Builder builder(geometry_->frame());
    builder.begin(Type::polygon);
    for (Index first = 0; first < rim_.size(); ++first) {
      if (!is_on_rim(first)) continue;
      for (Index site = first; is_on_rim(site); site = std::exchange(rim_[site], no_index)) {
        builder.add(mesh_->vertex(site));
      }
      builder.add(mesh_->vertex(first));
      builder.end_path();
    }
    builder.end();
    return builder.finish();
  }

 private:
  bool is_on_rim(Index site) const { return rim_[site] != no_index; }

  double length_of(Index edge) const {
    poll_interrupt();
    const Segment side = mesh_->segment(edge);
    return norm(side.b * scale_ - side.a * scale_);
  }

  void expose(Index edge) {
    rim_[mesh_->end(edge)] = mesh_->start(edge);
    if (const double length = length_of(edge); length > limit_) long_edges_.emplace(length, edge);
  }

  void wear() {
    while (!long_edges_.empty()) {
      poll_interrupt();
      const Index edge = long_edges_.top().second;
      long_edges_.pop();
      if (!can_remove(edge)) continue;
      expose(mesh_->twin(Delaunay::next(edge)));
      expose(mesh_->twin(Delaunay::previous(edge)));
    }
  }

  Value triangle_at(Index edge) const {
    const auto [a, b] = mesh_->segment(edge);
    return make_atom({}, Type::polygon, std::array{a, b, mesh_->sites()[mesh_->apex(edge)], a});
  }

  // Whether the edge and the inside of its triangle can go, and take no fence with them.
  bool can_remove(Index edge) const {
    if (is_on_rim(mesh_->apex(edge)) || fences_.along_edge[edge]) return false;
    if (fences_.strays.is_empty()) return true;
    const auto [a, b] = mesh_->segment(edge);
    return has_clear_interior(make_atom({}, Type::line_string, std::array{a, b}), fences_.strays) &&
           has_clear_interior(triangle_at(edge), fences_.strays);
  }

  bool is_filled(Index edge) const {
    return geometry_->has_areas() && !has_clear_interior(triangle_at(edge), *geometry_);
  }

  const Geometry* geometry_;
  const Delaunay* mesh_;
  Fences fences_;
  double scale_;
  double limit_ = 0;
  Vector<Index> rim_;  // For each site on the rim, the next one with the area on the right.
  std::priority_queue<std::pair<double, Index>, Vector<std::pair<double, Index>>> long_edges_;
};

}  // namespace

Value concave_hull(const Geometry& geometry, double ratio, bool allow_holes) {
  require_fraction(ratio, "the ratio");
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::polygon);
  if (ratio == 1) return convex_hull(geometry);
  const Delaunay mesh(geometry, 0);
  if (mesh.edge_count() == 0) return convex_hull(geometry);
  Erosion erosion(geometry, mesh, ratio);
  erosion.wear_outside();
  if (allow_holes) erosion.open_holes();
  return erosion.take_polygon();
}

}  // namespace spatial
