// Where the features of a map lie on the plane, and what of them shows.
//
// Longitudes repeat every 360 degrees. A viewport shows whichever copies lie in it. Without one, the map starts in the
// widest gap between the features, so that shapes across longitude 180 are in one piece. A planar map in SRID 4326 does
// that only if it has such a shape, and then spans half the globe at most.
#pragma once

#include "maps/maps.h"

namespace spatial::maps {

class Scene {
 public:
  Scene(std::span<const MapFeature> features, const std::optional<Box>& viewport);

  // Whether X and Y are longitude and latitude.
  bool is_in_degrees() const { return is_in_degrees_; }
  // The viewport, or else the box of the shapes and annotations.
  const Box& extent() const { return extent_; }

  // That of the nth feature: planar, and nothing if none of it shows.
  const std::optional<Geometry>& shape(std::size_t n) const { return shapes_[n]; }
  // The location or leader line of an annotation, which is moved but never cut. Nothing if it does not show.
  std::optional<Value> place(const Geometry& mark) const;

 private:
  void flatten(const std::optional<Box>& viewport);
  void start_at_widest_gap();
  Value visible_copies(const Geometry& shape) const;
  void replace(std::optional<Geometry>& shape, Value by);

  bool is_geodetic_ = false;
  bool is_in_degrees_ = false;
  Box window_ = Box::everything();  // What shows.
  int turns_ = 0;                   // How many copies lie to each side of the map.
  Box extent_;
  Vector<std::optional<Geometry>> shapes_;
  Vector<Value> made_;
};

}  // namespace spatial::maps
