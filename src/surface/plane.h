// The plane of a patch, with exact tests against it.
#pragma once

#include "geometry/value.h"
#include "kernel/estimate.h"
#include "kernel/xyz.h"

namespace spatial {

constexpr std::array<int, 3> all_axes{2, 1, 0};

// Exact.
bool are_in_line(XYZ a, XYZ b, XYZ c);

// Runs through three vertices of the patch's shell, which are in line only if all of them are.
class Plane {
 public:
  explicit Plane(const Part& patch);

  // The axis that it faces most.
  int axis() const { return axis_; }

  // A component of a vector at right angles to it.
  template <class Number>
  Number normal(int axis) const {
    const XY a = a_.seen_along(axis);
    return cross(Offset<Number>(a, b_.seen_along(axis)), Offset<Number>(a, c_.seen_along(axis)));
  }

  // In proportion to the signed distance of `p` from it.
  template <class Number>
  Number height(XYZ p) const {
    Number sum = 0;
    for (const int axis : all_axes) sum = sum + normal<Number>(axis) * (Number(p.along(axis)) - a_.along(axis));
    return sum;
  }

  // The sign of that.
  int side(XYZ p) const;

 private:
  XYZ a_;
  XYZ b_;
  XYZ c_;
  int axis_ = 2;
};

// A patch as a 2D polygon.
Value seen_along(const Part& patch, int axis);

}  // namespace spatial
