// Rules out a whole disc of centres where lines run through it side by side, as strips and contour lines do.
//
// Seen along the lines, each path that passes right through the disc stays between two offsets. Every point of the disc
// has a point of that path straight across from it, so it is no farther from the path than from the farther offset. If
// each offset in the disc is within the radius of some path in that way, no larger circle has its centre there.
#pragma once

#include <optional>

#include "geometry/segment_search.h"

namespace spatial {

// Lives no longer than the view, whose box OrientedIndex must accept.
class Hatching {
 public:
  explicit Hatching(const Geometry& geometry) : segments_(geometry) {}

  // True only if each point within `reach` of `middle` is within `radius` of the value, but for rounding. The lines are
  // taken to run along `direction`. It says false until it has met a disc with several lines through it.
  bool leaves_no_room(XY middle, double reach, XY direction, double radius);

  bool was_met() const { return was_met_; }

 private:
  struct Interval {
    double low = 0;
    double high = 0;
  };

  // The square around a disc, turned to lie along the lines.
  struct Window {
    XY middle;
    XY axis;
    double reach = 0;

    XY place_of(XY p) const { return OrientedBox::turned(axis, p - middle); }
  };

  // The offsets of a segment's path from one end of the window to the other, if it gets through.
  std::optional<Interval> passage(const PathSegment& segment, const Window& window) const;

  SegmentSearch segments_;
  Vector<Interval> covered_;
  bool was_met_ = false;
};

}  // namespace spatial
