#include "relate/star.h"

#include <algorithm>
#include <span>

#include "kernel/predicates.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// A pair of doubles, asked what a Crossing is asked.
struct PlainSite {
  XY xy;

  XY rounded() const { return xy; }
  int compare_x(double x) const { return compare(xy.x, x); }
  int compare_y(double y) const { return compare(xy.y, y); }
  int side_of(Segment line) const { return orient(line.a, line.b, xy); }
};

PlainSite site_at(XY point) { return {point}; }
globe::PlainSite site_at(const globe::Position& point) { return {point}; }

bool is_one_point(std::span<const XY> line) {
  return std::ranges::all_of(line, [&](XY p) { return p == line.front(); });
}

bool is_boundary(Index line_ends, BoundaryRule rule) {
  switch (rule) {
    case BoundaryRule::mod2: return line_ends % 2 == 1;
    case BoundaryRule::endpoint: return line_ends > 0;
    case BoundaryRule::multivalent: return line_ends > 1;
    case BoundaryRule::monovalent: return line_ends == 1;
  }
  return false;
}

}  // namespace

// One search along the ray that runs right from the centre finds both the segments through it and those that the ray
// crosses. Rounding is monotonic, so the rounded centre lies in every box that the true one does.
template <>
template <class Site>
void StarOn<Planar>::gather(const SegmentIndex& index, const Site& centre) {
  const Geometry& geometry = index.geometry();
  const XY near = centre.rounded();
  if (!index.box().contains(near)) return;
  index.search({near, {geometry.has_areas() ? infinity : near.x, near.y}}, [&](const PathSegment& segment) {
    const int above_a = centre.compare_y(segment.a.y);
    const int above_b = centre.compare_y(segment.b.y);
    if (above_a * above_b > 0) return;
    const int side = centre.side_of(segment);
    if (side != 0) {
      const bool crosses_ray = (above_a < 0) != (above_b < 0) && (side > 0) == (above_b < 0);
      if (crosses_ray && geometry.path_dimension(segment.path) == 2) toggle(geometry.atom_of_path(segment.path));
      return;
    }
    const int right_of_a = centre.compare_x(segment.a.x);
    const int right_of_b = centre.compare_x(segment.b.x);
    if (right_of_a * right_of_b > 0) return;
    add_contact(geometry, segment, above_a == 0 && right_of_a == 0, above_b == 0 && right_of_b == 0);
  });
}

template <>
template <class Site>
void StarOn<Spherical>::gather(const globe::ArcIndex& index, const Site& centre) {
  const Geometry& geometry = index.geometry();
  index.look_from(
      centre,
      [&](const globe::PathArc& edge) { add_contact(geometry, edge, centre.is_at(edge.a), centre.is_at(edge.b)); },
      [&](Index ring) { toggle(geometry.atom_of_path(ring)); });
}

template <class Space>
template <class Site>
void StarOn<Space>::observe_site(const Edges& index, const Site& centre) {
  rays_.clear();
  inside_.clear();
  swept_ = contacts_ = line_ends_ = 0;
  on_ring_ = on_line_or_point_ = met_exterior_ = false;
  gather(index, centre);
  if (rays_.size() > 1) {
    sort(rays_, [](const Ray& a, const Ray& b) { return compare_directions(a.direction, b.direction) < 0; });
  }
}

template <class Space>
void StarOn<Space>::observe(const Edges& index, const typename Space::Point& centre) {
  observe_site(index, site_at(centre));
}

template <class Space>
void StarOn<Space>::observe(const Edges& index, const typename Space::Crossing& centre) {
  observe_site(index, centre);
}

template <class Space>
void StarOn<Space>::add_contact(const Geometry& geometry, const typename Space::Edge& segment, bool at_start,
                                bool at_end) {
  const int dimension = geometry.path_dimension(segment.path);
  ++contacts_;
  (dimension == 2 ? on_ring_ : on_line_or_point_) = true;
  if (dimension == 1) {
    const Path line = geometry.path(segment.path);
    const auto ends = static_cast<Index>(at_start && segment.vertex == line.begin_vertex()) +
                      static_cast<Index>(at_end && segment.vertex + 2 == line.end_vertex());
    // A line of no length is a point, whose two ends would cancel by the standard's rule alone.
    if (ends > 0 && (rule_ == BoundaryRule::mod2 || !is_one_point(line.xy()))) line_ends_ += ends;
  }
  const Index polygon = dimension == 2 ? geometry.atom_of_path(segment.path) : no_index;
  if (!at_end) rays_.push_back({{segment.a, segment.b}, polygon});
  if (!at_start) rays_.push_back({{segment.b, segment.a}, polygon});
}

template <class Space>
void StarOn<Space>::toggle(Index polygon) {
  const auto found = std::find(inside_.rbegin(), inside_.rend(), polygon);
  if (found == inside_.rend()) {
    inside_.push_back(polygon);
  } else {
    *found = inside_.back();
    inside_.pop_back();
  }
}

template <class Space>
auto StarOn<Space>::pass_rays() -> Spoke {
  Spoke spoke = gap();
  const typename Space::Line& direction = rays_[swept_].direction;
  do {
    poll_interrupt();
    const Index polygon = rays_[swept_++].polygon;
    (polygon == no_index ? spoke.has_line : spoke.has_ring) = true;
    if (polygon != no_index) toggle(polygon);
  } while (swept_ < rays_.size() && compare_directions(direction, rays_[swept_].direction) == 0);
  spoke.area_after = !inside_.empty();
  met_exterior_ |= !spoke.area_after;
  return spoke;
}

template <class Space>
Location StarOn<Space>::centre() {
  while (on_ring_ && !met_exterior_ && next_ray() != nullptr) pass_rays();
  if (!met_exterior_ && !inside_.empty()) return Location::interior;
  if (on_ring_ || is_boundary(line_ends_, rule_)) return Location::boundary;
  return on_line_or_point_ ? Location::interior : Location::exterior;
}

template class StarOn<Planar>;
template class StarOn<Spherical>;

}  // namespace spatial
