#include "distance/distance.h"
#include "edit/edit.h"
#include "kernel/box_index.h"
#include "kernel/distinct.h"
#include "kernel/predicates.h"

namespace spatial {
namespace {

// Snaps one path after another to the vertices of a reference, the snap points.
class Snapper {
 public:
  Snapper(const Geometry& reference, double tolerance)
      : reference_(&reference),
        tolerance_(tolerance),
        snap_points_(distinct_positions(reference.xy())),
        index_(boxes_of(reference, snap_points_)) {}

  void snap(const Path& path, bool may_grow, Builder& builder) const {
    Vector<Index> near;
    index_.search(Box::of(path.xy()).reach(tolerance_), [&](Index n) { near.push_back(snap_points_[n]); });
    if (near.empty()) {
      builder.add(path);
      return;
    }
    sort(near);
    const Vector<Vertex> vertices = move_vertices(path, near);
    const Vector<Insertion> insertions = may_grow ? find_insertions(vertices, near) : Vector<Insertion>{};
    auto next = insertions.begin();
    for (Index n = 0; n < vertices.size(); ++n) {
      builder.add(vertices[n]);
      for (; next != insertions.end() && next->segment == n; ++next) {
        builder.add(pulled(interpolate(vertices[n], vertices[n + 1], next->fraction), next->snap_point));
      }
    }
  }

 private:
  struct Pull {
    Index snap_point = no_index;
    double distance = infinity;
  };

  struct Insertion {
    Index segment = 0;
    double fraction = 0;
    Index snap_point = 0;

    friend auto operator<=>(const Insertion&, const Insertion&) = default;
  };

  static Vector<Box> boxes_of(const Geometry& reference, std::span<const Index> vertices) {
    Vector<Box> boxes;
    for (const Index vertex : vertices) boxes.push_back(Box::of(reference.xy()[vertex]));
    return boxes;
  }

  Vertex pulled(const Vertex& vertex, Index snap_point) const {
    const Vertex target = reference_->vertex(snap_point);
    return {target.xy, reference_->has_z() ? target.z : vertex.z, vertex.m};
  }

  std::optional<NearSegment> attracted(const SegmentIndex& index, Index snap_point) const {
    poll_interrupt();
    return nearest_segment(index, reference_->xy()[snap_point], std::nextafter(tolerance_, -1));
  }

  // Each snap point pulls at its nearest vertex, and a vertex goes to the nearest that pulls. Repeats go with the
  // first.
  Vector<Vertex> move_vertices(const Path& path, std::span<const Index> snap_points) const {
    const Value points = make_multi_point({}, path.xy());
    const SegmentIndex index(points);

    Vector<Pull> pulls(path.size());
    for (const Index snap_point : snap_points) {
      const std::optional<NearSegment> nearest = attracted(index, snap_point);
      if (!nearest) continue;
      Pull& pull = pulls[nearest->segment.vertex];
      if (nearest->distance < pull.distance) pull = {snap_point, nearest->distance};
    }
    Vector<Vertex> moved;
    for (Index n = 0; n < path.size(); ++n) {
      if (n > 0 && path.xy()[n] == path.xy()[n - 1]) pulls[n] = pulls[n - 1];
      if (n > 0 && path.xy()[n] == path.xy()[0]) pulls[n] = pulls[0];
      moved.push_back(pulls[n].snap_point == no_index ? path.vertex(n) : pulled(path.vertex(n), pulls[n].snap_point));
    }
    return moved;
  }

  // A snap point that is nearest to a vertex, and did not get it, stays out: it would make a spike.
  Vector<Insertion> find_insertions(std::span<const Vertex> vertices, std::span<const Index> snap_points) const {
    if (vertices.size() < 2) return {};
    const Value line = make_atom({}, Type::line_string, vertices);
    const SegmentIndex index(line);
    Vector<Insertion> insertions;
    for (const Index snap_point : snap_points) {
      const std::optional<NearSegment> nearest = attracted(index, snap_point);
      if (!nearest) continue;
      const XY point = reference_->xy()[snap_point];
      const auto [a, b] = Segment(nearest->segment);
      if (dot_sign({a, b}, {a, point}) <= 0 || dot_sign({b, a}, {b, point}) <= 0) continue;
      insertions.push_back({nearest->segment.vertex, nearest_fraction(point, {a, b}), snap_point});
    }
    sort(insertions);
    return insertions;
  }

  const Geometry* reference_;
  double tolerance_;
  Vector<Index> snap_points_;
  BoxIndex index_;
};

}  // namespace

Value snap(const Geometry& geometry, const Geometry& reference, double tolerance) {
  require_not_negative(tolerance, "the tolerance");
  require_finite(geometry);
  require_finite(reference);
  const Snapper snapper(reference, tolerance);
  return rewrite_paths(geometry, geometry.frame(), [&](const Part& atom, const Path& path, Builder& builder) {
    snapper.snap(path, atom.type() != Type::triangle, builder);
  });
}

}  // namespace spatial
