#include "relate/star.h"

#include <algorithm>
#include <span>

#include "geometry/has_length.h"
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

bool is_boundary(Index line_ends, BoundaryRule rule) {
  switch (rule) {
    case BoundaryRule::mod2: return line_ends % 2 == 1;
    case BoundaryRule::endpoint: return line_ends > 0;
    case BoundaryRule::multivalent: return line_ends > 1;
    case BoundaryRule::monovalent: return line_ends == 1;
  }
  return false;
}

// Whether a segment crosses the ray that runs right from just above a point, by the signs of that point's height over
// its ends and of the side that the point is on.
bool crosses_ray(int above_a, int above_b, int side) {
  return side != 0 && (above_a < 0) != (above_b < 0) && (side > 0) == (above_b < 0);
}

}  // namespace

// Notes a segment that passes through the centre, or crosses the ray that runs right from it.
template <>
template <class Site>
void StarOn<Planar>::add_segment(const Geometry& geometry, const PathSegment& segment, const Site& centre) {
  const int above_a = centre.compare_y(segment.a.y);
  const int above_b = centre.compare_y(segment.b.y);
  if (above_a * above_b > 0) return;
  if (const int side = centre.side_of(segment); side != 0) {
    if (crosses_ray(above_a, above_b, side) && geometry.path_dimension(segment.path) == 2)
      toggle(geometry.atom_of_path(segment.path));
    return;
  }
  const int right_of_a = centre.compare_x(segment.a.x);
  const int right_of_b = centre.compare_x(segment.b.x);
  if (right_of_a * right_of_b > 0) return;
  add_contact(geometry, segment, above_a == 0 && right_of_a == 0, above_b == 0 && right_of_b == 0);
}

// The walker knows what the ray from the rounded centre crosses, so the segments close by trade that ray for the true
// one. Further off, the two rays differ only at a vertex that lies between them. Each of its two segments changes the
// count there, so the close one stands in for both.
template <>
template <class Site>
void StarOn<Planar>::gather_by_walking(const Geometry& geometry, const Site& centre) {
  const XY near = centre.rounded();
  const std::span<const Index> around = walker_->polygons_around(near);
  inside_.assign(around.begin(), around.end());
  const auto is_between_rays = [&](XY p) { return p.y == near.y && p.x > near.x && centre.compare_y(p.y) < 0; };
  walker_->segments().search({near, near}, 0, [&](OrientedIndex::Copies copies) {
    for (const PathSegment& segment : copies) {
      poll_interrupt();
      add_segment(geometry, segment, centre);
      if (geometry.path_dimension(segment.path) != 2) continue;
      const bool was_counted =
          crosses_ray(compare(near.y, segment.a.y), compare(near.y, segment.b.y), orient(segment.a, segment.b, near));
      if (was_counted != (is_between_rays(segment.a) != is_between_rays(segment.b)))
        toggle(geometry.atom_of_path(segment.path));
    }
    return Flow::proceed;
  });
}

// One search along the ray that runs right from the centre finds both the segments through it and those that the ray
// crosses. Rounding is monotonic, so the rounded centre lies in every box that the true one does.
template <>
template <class Site>
void StarOn<Planar>::gather(const SegmentIndex& index, const Site& centre) {
  const Geometry& geometry = index.geometry();
  const XY near = centre.rounded();
  if (!index.box().contains(near)) return;
  if (walker_) return gather_by_walking(geometry, centre);
  std::int64_t work = 0;
  const auto add = [&](const PathSegment& segment) {
    work += 2;
    add_segment(geometry, segment, centre);
  };
  index.search({near, {geometry.has_areas() ? infinity : near.x, near.y}}, add,
               [&](const Run& /*run*/) { work += TangleGauge::run_cost; });
  if (work <= TangleGauge::search_cost()) return;
  if (!gauge_) gauge_.emplace(index);
  gauge_->note_search(work);
  if (gauge_->is_tangled()) start_walking(index);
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
    if (ends > 0 && (rule_ == BoundaryRule::mod2 || has_length(line.xy()))) line_ends_ += ends;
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
