// A geometry's points, lines and polygons, fit to be outlined, and what can be proved of their buffer before it is
// drawn. The proofs go by distance alone, and answer "not sure" near their thresholds.
//
// A ring *vanishes* if the pieces on its inner side cover all that it encloses, as JTS's isErodedCompletely() asks.
// That is sure if it lies in a slab narrower than twice the reach, since no point within is then farther from it.
#pragma once

#include "buffer/outline.h"

namespace spatial {

// How far the pieces that are drawn beside a path reach from it.
struct Reach {
  Reach(double distance, const BufferStyle& style);

  double width;  // Squarely beside a segment.
  double least;  // They cover every point that is nearer to a ring.
  double most;   // They cover no point that is farther.
};

struct Components {
  using Rings = Vector<Chain>;  // The shell comes first. All have the area on their left.

  Components() = default;
  // Areas that are invalid or overlap are united first. A ring that encloses nothing then becomes a line.
  explicit Components(const Geometry& geometry);

  bool is_empty() const { return points.empty() && lines.empty() && polygons.empty(); }

  // The polygons, as a multipolygon.
  Value area(std::int32_t srid) const;

  // Whether erosion is sure to leave nothing of the polygons, since each lies in a slab narrower than twice the reach.
  bool erodes_away(const Reach& reach) const;

  // Drops the holes that growth is sure to close, or the polygons that erosion is sure to remove, if their pieces could
  // change nothing else. That holds for a ring that is farther than most - least from all that last: whatever it
  // reaches beyond one of those is within `least` of that one. Returns whether it dropped any.
  bool drop_vanishing(const Reach& reach, bool grows);

  // Groups of lines, or of polygons, whose buffers cannot meet, and so need no union: the connected components of
  // "within twice the reach". Where it would not pay to look for them, there is one.
  Vector<Components> into_groups(const Reach& reach) &&;

  Vector<XY> points;
  Vector<Chain> lines;
  Vector<Rings> polygons;  // Together a valid area.

  // Whether into_groups() has found that the pieces of no two rings can meet. There is then at most one polygon.
  bool rings_lie_apart = false;

 private:
  void add_points_and_lines(const Geometry& geometry);
  void add_polygons(const Geometry& geometry);
};

}  // namespace spatial
