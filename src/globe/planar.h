// Between the globe and the map whose X is longitude and whose Y is latitude.
//
// An edge that is straight on one is curved on the other, so these add vertices until no edge strays by more than
// `metres`. An edge gets the same vertices in either direction, so neighbours that share it still match. Z and M are
// interpolated.
#pragma once

#include "geometry/value.h"
#include "globe/spheroid.h"
#include "kernel/sphere.h"

namespace spatial::globe {

// The same points on the globe, round which the map may wrap. An area keeps its planar inside, whatever its size, and
// loses what reaches past a pole. Areas come out valid, as overlay/overlay.h gives them.
Value from_planar(const Geometry& planar, std::int32_t srid, double metres, const Spheroid& spheroid);

// A valid planar value, cut at longitude 180 and closed along latitude 90. Shells run counter-clockwise. A collection
// of nothing but areas becomes their union.
Value to_map(const Geometry& geography, double metres, const Spheroid& spheroid);

// Holds every position within a box of degrees, which may be of any size.
GlobeBox box_of_degrees(const Box& degrees);

// Holds that box of a planar value, and its box as a geography if it can be one.
GlobeBox box_of_window(const Geometry& planar);

// The angle by which an edge may stray. Refuses less than a millimetre.
double allowed_stray(double metres, const Spheroid& spheroid);

// Into how many equal pieces a segment of the map must be cut for each to stay within an angle of its great circle.
double pieces_within(Segment degrees, double angle);

}  // namespace spatial::globe
