// Point location, by the crossing-number test. Nearly every point is clear of the geometry's linework, and then any
// ray from it tells which polygons hold it: the shortest way out of the box meets the fewest segments. Any other point
// is located by its star.
#include "kernel/odd_ones.h"
#include "kernel/predicates.h"
#include "relate/relate.h"
#include "relate/star.h"

namespace spatial {
namespace {

// A ray along an axis.
class WayOut {
 public:
  // The one that leaves `box` soonest.
  WayOut(const Box& box, XY start) : start_(start) {
    const XY back = start - box.low;
    const XY ahead = box.high - start;
    is_vertical_ = std::min(back.y, ahead.y) < std::min(back.x, ahead.x);
    is_backward_ = is_vertical_ ? back.y < ahead.y : back.x < ahead.x;
  }

  Box box() const {
    const double end = is_backward_ ? -infinity : infinity;
    return Box::of(Segment{start_, is_vertical_ ? XY{start_.x, end} : XY{end, start_.y}});
  }

  // Turns or mirrors the plane, exactly, so that the ray runs to the right.
  XY to_right(XY p) const {
    if (is_vertical_) std::swap(p.x, p.y);
    return {is_backward_ ? -p.x : p.x, p.y};
  }

 private:
  XY start_;
  bool is_vertical_;
  bool is_backward_;
};

// The polygon of each crossing, but for pairs in a row. Crossings of one polygon take no memory.
class CrossedPolygons {
 public:
  void add(Index polygon) {
    if (last_ != polygon && last_ != no_index) earlier_.push_back(last_);
    last_ = last_ == polygon ? no_index : polygon;
  }

  bool has_odd_one() {
    if (earlier_.empty()) return last_ != no_index;
    if (last_ != no_index) earlier_.push_back(last_);
    if (earlier_.size() % 2 != 0) return true;
    keep_odd_ones(earlier_);
    return !earlier_.empty();
  }

 private:
  Index last_ = no_index;
  Vector<Index> earlier_;
};

// Up to this many vertices, trying every side without a branch is quicker than choosing among them.
constexpr Index longest_short_ring = 12;

// Casts the ray to the right. Nothing if the rough sign of cross_sign() is in doubt for a side at the point's height.
std::optional<Location> locate_in_short_ring(std::span<const XY> ring, XY point) {
  bool is_inside = false;
  bool is_in_doubt = false;
  XY a = ring[0] - point;
  for (const XY vertex : ring.subspan(1)) {
    const XY b = vertex - point;
    const double left = a.x * b.y;
    const double right = a.y * b.x;
    const bool is_sure = is_order_certain(left, right);
    is_in_doubt |= !is_sure & (std::min(a.y, b.y) <= 0) & (std::max(a.y, b.y) >= 0);
    is_inside ^= ((a.y > 0) != (b.y > 0)) & ((left > right) == (b.y > 0));
    a = b;
  }
  if (is_in_doubt) return std::nullopt;
  return is_inside ? Location::interior : Location::exterior;
}

// Nothing if the point is in line with a segment that the ray meets, and so may lie on it. A vertex at the height of
// the ray counts as below it, so the ray crosses a ring there once if the ring passes through, and else evenly.
std::optional<Location> locate_by_parity(const SegmentIndex& index, XY point) {
  const Geometry& geometry = index.geometry();
  const WayOut ray(index.box(), point);
  const XY start = ray.to_right(point);
  CrossedPolygons crossed;
  const Flow flow = index.search(ray.box(), [&](const PathSegment& segment) {
    const XY a = ray.to_right(segment.a);
    const XY b = ray.to_right(segment.b);
    const int side = orient(a, b, start);
    const bool crosses = (a.y > start.y) != (b.y > start.y) && (side > 0) == (b.y > start.y);
    if (crosses && geometry.path_dimension(segment.path) == 2) crossed.add(geometry.atom_of_path(segment.path));
    return stop_if(side == 0);
  });
  if (flow == Flow::stop) return std::nullopt;
  return crossed.has_odd_one() ? Location::interior : Location::exterior;
}

template <class Space>
bool star_has_line_or_area(const typename Space::Edges& edges, const typename Space::Point& point) {
  StarOn<Space> star;
  star.observe(edges, point);
  while (star.next_ray() != nullptr) {
    const auto spoke = star.pass_rays();
    if (spoke.has_line || spoke.area_after) return true;
  }
  return false;
}

}  // namespace

Location locate(const SegmentIndex& index, XY point) {
  if (!index.box().contains(point)) return Location::exterior;
  if (const Geometry& geometry = index.geometry(); geometry.has_areas()) {
    const bool is_short_ring = geometry.path_count() == 1 && geometry.vertex_count() <= longest_short_ring;
    const std::optional<Location> location =
        is_short_ring ? locate_in_short_ring(geometry.xy(), point) : locate_by_parity(index, point);
    if (location) return *location;
  }
  Star star;
  star.observe(index, point);
  return star.centre();
}

Location locate(const globe::ArcIndex& index, const globe::Position& point) {
  StarOn<Spherical> star;
  star.observe(index, point);
  return star.centre();
}

bool has_line_or_area_at(const SegmentIndex& index, XY point) { return star_has_line_or_area<Planar>(index, point); }

bool has_line_or_area_at(const globe::ArcIndex& index, const globe::Position& point) {
  return star_has_line_or_area<Spherical>(index, point);
}

}  // namespace spatial
