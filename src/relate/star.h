// What a geometry looks like right around one point: the rays that leave it, and the sectors between them. JTS has an
// edge-end star, or a RelateNode, for this. The point may be a crossing, which is never rounded.
//
// observe() finds the segments through the point, and the polygons that hold the sector where a sweep starts. Those
// are the polygons whose rings a ray from within that sector crosses an odd number of times. The sweep then takes the
// rays in exact order of angle, and each ray of a ring takes it into or out of that ring's polygon. Each polygon has a
// parity of its own, so members may overlap and rings may cross.
//
//   star.observe(index, point);
//   while (star.next_ray() != nullptr) use(star.pass_rays());
//   use(star.centre());
//
// Coordinates must be finite. docs/internals/relate.md has an example.
#pragma once

#include <optional>

#include "geometry/space.h"
#include "geometry/tangle.h"
#include "geometry/walker.h"
#include "relate/matrix.h"

namespace spatial {

template <class Space>
class StarOn {
 public:
  using Edges = typename Space::Edges;

  struct Ray {
    typename Space::Line direction;
    Index polygon = no_index;  // The atom whose ring this is, or none for a line.
  };

  // What lies along one direction.
  struct Spoke {
    bool has_ring = false;
    bool has_line = false;
    bool area_before = false;
    bool area_after = false;

    Location location() const {
      if (area_before && area_after) return Location::interior;
      if (has_ring) return Location::boundary;
      return has_line ? Location::interior : Location::exterior;
    }
    bool is_linework() const { return (has_ring || has_line) && !(area_before && area_after); }
    // Such a ring may turn into true boundary further on, where the geometry meets itself.
    bool is_idle_ring() const { return has_ring && area_before == area_after; }
  };

  explicit StarOn(BoundaryRule rule = BoundaryRule::mod2) : rule_(rule) {}

  // Replaces what it holds with the star of a point. The geometry is the same each time.
  void observe(const Edges& index, const typename Space::Point& centre);
  void observe(const Edges& index, const typename Space::Crossing& centre);

  // On the plane, a star finds the polygons around it by a ray until that has cost too much, and then by walking. From
  // there on, each point should be near the last.
  bool is_walking() const { return walker_.has_value(); }
  const Walker& start_walking(const SegmentIndex& index) { return walker_ ? *walker_ : walker_.emplace(index); }

  // Whether no point, line or ring touches the centre.
  bool is_clear() const { return !on_ring_ && !on_line_or_point_; }

  // Whether so many touch it that a second look is worth avoiding.
  bool is_crowded() const { return contacts_ > most_ordinary_contacts; }

  // A sweep turns counter-clockwise, from just above the +x axis or on the globe from just beside north. These give its
  // next ray, or null at the end, and the location that it now points at.
  const Ray* next_ray() const { return swept_ < rays_.size() ? &rays_[swept_] : nullptr; }
  Location sector() const { return inside_.empty() ? Location::exterior : Location::interior; }

  // Sweeps past the rays that go the way of the next one.
  Spoke pass_rays();
  // The spoke of a direction that has no ray.
  Spoke gap() const { return {false, false, !inside_.empty(), !inside_.empty()}; }

  // Ends the sweep. A point of a ring is interior if every sector is, as on a seam between two members.
  Location centre();

 private:
  // Those of four rings that meet at a corner, as parcels do.
  static constexpr Index most_ordinary_contacts = 8;

  template <class Site>
  void observe_site(const Edges& index, const Site& centre);
  template <class Site>
  void gather(const Edges& index, const Site& centre);
  template <class Site>
  void gather_by_walking(const Geometry& geometry, const Site& centre);
  template <class Site>
  void add_segment(const Geometry& geometry, const PathSegment& segment, const Site& centre);
  void add_contact(const Geometry& geometry, const typename Space::Edge& segment, bool at_start, bool at_end);
  void toggle(Index polygon);

  Vector<Ray> rays_;
  Vector<Index> inside_;  // The polygons that hold the current sector.
  Index swept_ = 0;
  Index contacts_ = 0;
  Index line_ends_ = 0;
  BoundaryRule rule_;
  bool on_ring_ = false;
  bool on_line_or_point_ = false;
  bool met_exterior_ = false;
  std::optional<TangleGauge> gauge_;
  std::optional<Walker> walker_;
};

using Star = StarOn<Planar>;

}  // namespace spatial
