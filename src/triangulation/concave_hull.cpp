// The chi-shape (Duckham and others, 2008): erodes the triangulation from its border, longest edge first. No site comes
// onto the border twice, so what is left is one valid polygon.
#include <optional>
#include <queue>
#include <utility>

#include "kernel/sort.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "structure/structure.h"
#include "triangulation/bridges.h"
#include "triangulation/constrained_delaunay.h"
#include "triangulation/triangulation.h"
#include "validity/validity.h"

namespace spatial {
namespace {

bool has_clear_interior(const Geometry& piece, const Geometry& other) {
  return matches(piece, other, Pattern("FF*******"));
}

// The input's segments, which erosion must not pass. Most are edges of the mesh, and so cross no triangle.
struct Constraints {
  Vector<bool> along_edge;
  Value crossers;          // The segments that are no edges.
  Vector<bool> must_stay;  // By triangle: those in an area by the even-odd rule, and the bridges between areas.
  Vector<Index> faces;     // By triangle, if there are areas.
};

Value lines_of(std::span<const Segment> segments) {
  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (const auto [a, b] : segments) {
    poll_interrupt();
    builder.add_atom(Type::line_string, std::array{a, b});
  }
  builder.end();
  return builder.finish();
}

Constraints find_constraints(const Geometry& geometry, const Delaunay& mesh) {
  Vector<bool> along_edge(mesh.edge_count());
  Vector<std::pair<XY, XY>> segments;
  for (const Path path : geometry.paths()) {
    for (Index n = 1; n < path.size(); ++n) segments.emplace_back(std::minmax(path.xy()[n - 1], path.xy()[n]));
  }
  Vector<bool> must_stay(mesh.edge_count() / 3);
  if (segments.empty()) return {std::move(along_edge), lines_of({}), std::move(must_stay), {}};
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
  Vector<Segment> crossers;
  for (std::size_t n = 0; n < segments.size(); ++n) {
    if (!is_edge[n]) crossers.push_back({segments[n].first, segments[n].second});
  }
  return {std::move(along_edge), lines_of(crossers), std::move(must_stay), {}};
}

Constraints constraints_of(const Geometry& geometry, const ConstrainedDelaunay& mesh) {
  Vector<bool> along_edge(mesh.edge_count());
  for (Index edge = 0; edge < mesh.edge_count(); ++edge) along_edge[edge] = mesh.is_constrained(edge);
  Vector<Index> faces = mesh.faces();
  Vector<bool> must_stay = mesh.left_out().empty() ? mesh.inside_rings() : Vector<bool>(faces.size());
  if (geometry.atom_count() > 1) {
    const Vector<bool> is_bridge = find_bridges(mesh, faces, must_stay, working_scale(geometry));
    for (std::size_t n = 0; n < faces.size(); ++n) must_stay[n] = must_stay[n] || is_bridge[n];
  }
  return {std::move(along_edge), lines_of(mesh.left_out()), std::move(must_stay), std::move(faces)};
}

class Erosion {
 public:
  Erosion(const Geometry& geometry, const Delaunay& mesh, Constraints constraints, double ratio)
      : geometry_(&geometry),
        mesh_(&mesh),
        constraints_(std::move(constraints)),
        scale_(working_scale(geometry)),
        limit_(find_limit(ratio)),
        border_(mesh.sites().size(), no_index) {}

  void erode_outside() {
    for (Index edge = 0; edge < mesh_->edge_count(); ++edge) {
      if (mesh_->apex(edge) == Delaunay::outside) expose(mesh_->twin(edge));
    }
    erode();
  }

  void open_holes() {
    Vector<std::pair<double, Index>> seeds;
    for (Index edge = 0; edge < mesh_->edge_count(); ++edge) {
      if (!mesh_->is_in_ghost(edge) && length_of(edge) > limit_) seeds.emplace_back(length_of(edge), edge);
    }
    sort(seeds, std::greater<>());
    Vector<std::optional<bool>> filled_faces(constraints_.faces.size());
    for (const auto& [length, edge] : seeds) {
      poll_interrupt();
      if (!can_open(edge) || is_filled(edge, filled_faces)) continue;
      for (const Index side : {edge, Delaunay::next(edge), Delaunay::previous(edge)}) expose(mesh_->twin(side));
      erode();
    }
  }

  // The first site is on the convex hull, so the shell comes first.
  Value take_polygon() {
    Builder builder(geometry_->frame());
    builder.begin(Type::polygon);
    for (Index first = 0; first < border_.size(); ++first) {
      if (!is_on_border(first)) continue;
      for (Index site = first; is_on_border(site); site = std::exchange(border_[site], no_index)) {
        builder.add(mesh_->vertex(site));
      }
      builder.add(mesh_->vertex(first));
      builder.end_path();
    }
    builder.end();
    return builder.finish();
  }

 private:
  bool is_on_border(Index site) const { return border_[site] != no_index; }

  double length_of(Index edge) const {
    poll_interrupt();
    const Segment side = mesh_->segment(edge);
    return norm(side.b * scale_ - side.a * scale_);
  }

  // The length that lies `ratio` of the way from the shortest to the longest of the edges that count, if any does.
  template <class Counts>
  std::optional<double> length_among(const Counts& counts, double ratio) const {
    double shortest = infinity;
    double longest = 0;
    mesh_->for_each_link([&](Index /*from*/, Index /*to*/, Index edge) {
      if (!counts(edge)) return;
      const double length = length_of(edge);
      shortest = std::min(shortest, length);
      longest = std::max(longest, length);
    });
    return shortest <= longest ? std::optional(shortest + ratio * (longest - shortest)) : std::nullopt;
  }

  double find_limit(double ratio) const {
    if (geometry_->has_areas()) {
      if (ratio == 0) return 0;
      const auto spans_a_gap = [&](Index edge) {
        return constraints_.faces[edge / 3] == ConstrainedDelaunay::outer_face && !constraints_.along_edge[edge];
      };
      if (const std::optional<double> limit = length_among(spans_a_gap, ratio)) return *limit;
    }
    return length_among([](Index /*edge*/) { return true; }, ratio).value_or(0);
  }

  void expose(Index edge) {
    border_[mesh_->end(edge)] = mesh_->start(edge);
    if (const double length = length_of(edge); length > limit_) long_edges_.emplace(length, edge);
  }

  void erode() {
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

  // Whether the edge and the inside of its triangle can go, and take no constraint with them.
  bool can_remove(Index edge) const {
    return !is_on_border(mesh_->apex(edge)) && !constraints_.along_edge[edge] && is_clear(edge);
  }

  // Whether its triangle can start a hole. That takes no edge away, so the hole of an area may be all constrained.
  bool can_open(Index edge) const {
    if (is_on_border(mesh_->start(edge)) || is_on_border(mesh_->end(edge)) || is_on_border(mesh_->apex(edge)))
      return false;
    return (geometry_->has_areas() || !constraints_.along_edge[edge]) && is_clear(edge);
  }

  // Overlapping areas may fill what the even-odd rule does not. One triangle answers for its face, unless crossers may
  // part that.
  bool is_filled(Index edge, Vector<std::optional<bool>>& filled_faces) const {
    if (!geometry_->has_areas()) return false;
    std::optional<bool>& known = filled_faces[constraints_.faces[edge / 3]];
    if (known) return *known;
    const bool filled = !has_clear_interior(triangle_at(edge), *geometry_);
    if (filled || constraints_.crossers.is_empty()) known = filled;
    return filled;
  }

  // Of crossers, and of what must stay.
  bool is_clear(Index edge) const {
    if (constraints_.must_stay[edge / 3]) return false;
    if (constraints_.crossers.is_empty()) return true;
    const auto [a, b] = mesh_->segment(edge);
    return has_clear_interior(make_atom({}, Type::line_string, std::array{a, b}), constraints_.crossers) &&
           has_clear_interior(triangle_at(edge), constraints_.crossers);
  }

  const Geometry* geometry_;
  const Delaunay* mesh_;
  Constraints constraints_;
  double scale_;
  double limit_;
  Vector<Index> border_;  // For each site on the border, the next one with the area on the right.
  std::priority_queue<std::pair<double, Index>, Vector<std::pair<double, Index>>> long_edges_;
};

Value erode(const Geometry& geometry, const Delaunay& mesh, Constraints constraints, double ratio, bool allow_holes) {
  Erosion erosion(geometry, mesh, std::move(constraints), ratio);
  erosion.erode_outside();
  if (allow_holes) erosion.open_holes();
  return erosion.take_polygon();
}

}  // namespace

Value concave_hull(const Geometry& geometry, double ratio, bool allow_holes) {
  require_fraction(ratio, "the ratio");
  if (geometry.is_empty()) return make_empty(geometry.frame(), Type::polygon);
  if (ratio == 1) return convex_hull(geometry);
  if (!geometry.has_areas()) {
    const Delaunay mesh(geometry.root(), 0);
    if (mesh.edge_count() == 0) return convex_hull(geometry);
    return erode(geometry, mesh, find_constraints(geometry, mesh), ratio, allow_holes);
  }
  // Erosion would keep a triangle between rings that touch.
  if (ratio == 0 && allow_holes && geometry.atom_count() == 1 && geometry.path_count() > 1 && is_valid(geometry)) {
    return normalize(extract(geometry.atom(0)));
  }
  const ConstrainedDelaunay mesh(geometry.root());
  if (mesh.edge_count() == 0) return convex_hull(geometry);
  return erode(geometry, mesh, constraints_of(geometry, mesh), ratio, allow_holes);
}

}  // namespace spatial
