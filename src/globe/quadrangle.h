// Where on the globe a planar value in degrees can lie, going by its box alone.
//
// Its edges are great-circle arcs, which bow towards a pole and take the short way across the 180th meridian. So the
// value can leave its box, but not the box's convex hull on the sphere, and a ring's smaller side stays in there too.
// A box under 180 degrees wide has that hull between its own meridians. A wider one has it in the cap around a pole if
// it keeps to one side of the equator, and otherwise anywhere.
#pragma once

#include "kernel/box.h"

namespace spatial::globe {

// The part of the globe between two meridians and two parallels, in degrees.
struct Quadrangle {
  double longitude = 0;  // Of the middle, from -180 to 180.
  double half_width = 180;
  double south = -90;
  double north = 90;

  // Both take any box that is not empty, and wrap its longitudes. The first holds the box, and the second its hull.
  static Quadrangle of(const FloatBox& degrees);
  static Quadrangle around(const FloatBox& degrees);
};

// No more than the angle, in radians, between any point of one and any of the other.
double least_angle(const Quadrangle& a, const Quadrangle& b);

// A box whose quadrangle holds all that lies within `angle` of a value in `degrees`. It may run past the 180th
// meridian. An angle that is negative or NaN reaches everything.
FloatBox window_around(const FloatBox& degrees, double angle);

// Whether a value in the box `degrees` can meet the quadrangle of `window`. False if either is empty.
bool may_meet_window(const FloatBox& degrees, const FloatBox& window);

}  // namespace spatial::globe
