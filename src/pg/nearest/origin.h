// The value that one run of the nearest scan measures from, as far as boxes go.
#pragma once

#include "globe/globe.h"
#include "globe/quadrangle.h"
#include "pg/index/box_relation.h"
#include "pg/join/key.h"
#include "pg/planner/distance_call.h"

namespace spatial::pg {

class Origin {
 public:
  // One that is NULL or empty.
  Origin() = default;
  Origin(Metric metric, const JoinKey& key, double scale)
      : metric_(metric), key_(key), scale_(scale > 0 && scale < infinity ? scale * (1 - rounding) : 0) {
    if (metric == Metric::degrees && !key.box.is_empty()) hull_ = globe::Quadrangle::around(key.planar_box());
  }

  // No more than the distance to any value in the box. It is infinite if that distance is NULL.
  double least_distance(const FloatBox& box) const {
    if (box.is_empty() || key_.box.is_empty()) return infinity;
    if (metric_ == Metric::plane) return box_distance(box, key_.planar_box()) * scale_;
    return metres_in(globe::least_angle(globe::Quadrangle::around(box), hull_));
  }
  double least_distance(const GlobeBox& box) const {
    return box.is_empty() || key_.box.is_empty() ? infinity : metres_in(globe::least_angle(box, key_.box));
  }
  // It puts boxes in the same order, and is quicker.
  double least_chord(const GlobeBox& box) const { return box_distance(box, key_.box); }
  double least_distance(const JoinKey& key) const {
    return metric_ == Metric::globe ? least_distance(key.box) : least_distance(key.planar_box());
  }

 private:
  // Far more than a distance or its bound can be out by, as a part of itself or of a radian.
  static constexpr double rounding = 0x1p-40;

  double metres_in(double angle) const { return std::max(angle - rounding, 0.0) * scale_; }

  Metric metric_ = Metric::plane;
  JoinKey key_;
  globe::Quadrangle hull_;
  double scale_ = 0;
};

}  // namespace spatial::pg
