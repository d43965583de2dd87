// The list that the validity checks fill.
#pragma once

#include <set>

#include "validity/validity.h"

namespace spatial {

class Defects {
 public:
  explicit Defects(std::size_t limit) : limit_(limit) {}

  // Keeps one defect a place. Says to stop once there are enough.
  Flow add(std::string_view reason, XY location) {
    ++reports_;
    if (!is_full() && (!is_finite(location) || places_.insert(location).second)) found_.push_back({reason, location});
    return stop_if(is_full());
  }

  bool is_full() const { return found_.size() >= limit_; }
  std::size_t report_count() const { return reports_; }
  Vector<Defect> take() { return std::move(found_); }

 private:
  std::size_t limit_;
  std::size_t reports_ = 0;
  std::set<XY, std::less<>, ArenaAllocator<XY>> places_;
  Vector<Defect> found_;
};

// For a polygon or multipolygon whose coordinates are finite and whose rings each have three distinct points.
void find_area_defects(const Geometry& areas, SelfTouch self_touch, Defects& defects);

// For a Triangle, PolyhedralSurface, TIN or MultiSurface whose X and Y are finite.
void find_surface_defects(const Geometry& surface, SelfTouch self_touch, Defects& defects);

}  // namespace spatial
