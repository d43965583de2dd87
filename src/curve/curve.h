// What is worked out on circular arcs themselves, and the ways between arcs and chords.
//
// The measures take any value. Where it has no arc they are those of measure/measure.h and distance/distance.h on its
// plain form. On arcs they are closed forms, good to a few units in the last place of the arc's size.
#pragma once

#include <cstdint>
#include <optional>

#include "geometry/value.h"

namespace spatial::curve {

double length(const Given& given);
double perimeter(const Given& given);
// An arc climbs like a helix, from each of its three points to the next.
double length_3d(const Given& given);
double perimeter_3d(const Given& given);
double area(const Given& given);

// The sign of the area that a ring of a CurvePolygon goes round: +1 if counter-clockwise. A full circle of three
// points has no direction, and gives 0.
int orientation(const Part& ring);

// Never less than the gap between the two values' boxes. A malformed value counts as its plain form.
std::optional<double> distance(const Given& a, const Given& b);
bool is_within_distance(const Given& a, const Given& b, double radius);
std::optional<Segment> shortest_link(const Given& a, const Given& b);

// How finely arcs are cut into chords.
struct Fineness {
  enum class Measure : std::uint8_t { chords_per_quarter, deviation, angle };
  enum class Spacing : std::uint8_t {
    from_start,  // Full steps from the first point, and what is left over at the end.
    even,        // Equal steps, which are the same whichever way the arc runs.
    centred,     // Full steps, and half of what is left over at either end.
  };

  double tolerance = 32;
  Measure measure = Measure::chords_per_quarter;
  Spacing spacing = Spacing::from_start;
};

// An arc gets at least 2 chords, and a full circle 3.
Value to_chords(const Given& given, const Fineness& fineness);

// Turns each run of at least 3 equal chords of one circle, with at least 2 to the quarter, into an arc. A value with
// no such run stays as it is.
GivenValue to_arcs(const Given& given);

// The rings of a CurvePolygon, or of a MultiSurface that holds one, as a MultiCurve. Nothing for any other value, or
// for a malformed one.
std::optional<GivenValue> rings_of(const Given& given);

}  // namespace spatial::curve
