// The circular arc through three points.
//
// All is worked out relative to the arc's own points and never from the centre's coordinates, so that a nearly straight
// arc loses nothing to its far-off centre. The box takes no trigonometry: it is stored, and is the same on any machine.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "kernel/box.h"

namespace spatial {

// It runs from the lesser of its ends, whichever way it was given, so that neighbours who share it get the same
// numbers. If the ends coincide it is a full circle, which runs counter-clockwise and has `middle` opposite.
class CircularArc {
 public:
  // Nothing if the points are on one line, or if the circle does not fit in the range of doubles.
  static std::optional<CircularArc> through(XY first, XY middle, XY last);

  XY start() const { return points_[0]; }
  XY middle() const { return points_[1]; }
  XY end() const { return points_[2]; }
  // Whether it was given from end() to start().
  bool is_reversed() const { return is_reversed_; }
  bool is_circle() const { return start() == end(); }

  double radius() const { return radius_; }
  // The vector from the start to the centre.
  XY to_centre() const { return to_centre_; }
  // +1 if it runs counter-clockwise from the start, else -1.
  int turn() const { return turn_; }

  // Angles are radians about the centre, from the start and in the arc's direction.
  double sweep() const;
  double angle_at(XY point_on_circle) const;
  XY point_at(double angle) const;

  // Whether the ray from the centre through `point` meets the arc.
  bool faces(XY point) const;

  // Where it reaches farthest along a unit vector. Nothing if one of its three points does, to within rounding.
  std::optional<XY> bulge(XY direction) const;
  static constexpr std::array<XY, 4> axes{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

  // That of its three points and its bulges along the axes.
  Box box() const;

  // The same arc, with `origin` taken from its coordinates.
  CircularArc seen_from(XY origin) const;

 private:
  CircularArc() = default;

  XY heading_at(XY point_on_circle) const;

  std::array<XY, 3> points_;
  XY to_centre_;
  double radius_ = 0;
  int turn_ = 1;
  bool is_reversed_ = false;
};

// Each arc ends where the next starts. A last point that completes no arc is reached in a straight line.
Box box_of_circular_string(std::span<const XY> points);

}  // namespace spatial
