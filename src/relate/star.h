// What a geometry looks like right around one point: the rays that leave it, and the areas between them.
#pragma once

#include "geometry/segment_index.h"
#include "kernel/crossing.h"
#include "relate/matrix.h"

namespace spatial {

class Star {
 public:
  struct Ray {
    Segment direction;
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

  // Replaces what it holds with the star of a point.
  void observe(const SegmentIndex& index, XY centre);
  void observe(const SegmentIndex& index, const Crossing& centre);

  // Whether no point, line or ring touches the centre.
  bool is_clear() const { return !on_ring_ && !on_line_or_point_; }

  // A sweep turns counter-clockwise from just above the +x axis. These give its next ray, or null at the end, and the
  // location that it now points at.
  const Ray* next_ray() const { return swept_ < rays_.size() ? &rays_[swept_] : nullptr; }
  Location sector() const { return inside_.empty() ? Location::exterior : Location::interior; }

  // Sweeps past the rays that go the way of the next one.
  Spoke pass_rays();
  // The spoke of a direction that has no ray.
  Spoke gap() const { return {false, false, !inside_.empty(), !inside_.empty()}; }

  // Ends the sweep.
  Location centre();

 private:
  template <class Site>
  void gather(const SegmentIndex& index, const Site& centre);
  void add_contact(const Geometry& geometry, const PathSegment& segment, bool at_start, bool at_end);
  void toggle(Index polygon);

  Vector<Ray> rays_;
  Vector<Index> inside_;  // The polygons that hold the current sector.
  std::size_t swept_ = 0;
  bool on_ring_ = false;
  bool on_line_or_point_ = false;
  bool odd_line_ends_ = false;
  bool met_exterior_ = false;
};

// As locate() on a geometry, for one that is known to be finite. It needs a star only on the linework.
Location locate(const SegmentIndex& index, XY point);

}  // namespace spatial
