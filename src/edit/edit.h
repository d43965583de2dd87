// Edits that keep a value's type, SRID, Z and M. Those that compute refuse coordinates that are not finite, in the
// input and in the result. None checks that the result is valid. Those that take a Given move control points.
//
// Also public: extend.h, quantize.h.
#pragma once

#include "geometry/builder.h"

namespace spatial {

// Moving vertices

// Each row gives one of X, Y, Z and M as factors of the old X, Y, Z and M, and a constant.
struct Affine {
  using Row = std::array<double, 5>;

  Row x{1, 0, 0, 0, 0};
  Row y{0, 1, 0, 0, 0};
  Row z{0, 0, 1, 0, 0};
  Row m{0, 0, 0, 1, 0};
  Vertex origin{};  // The map applies to offsets from this X, Y and Z.

  static Affine translation(double dx, double dy, double dz);
  static Affine scaling(const Vertex& factors, const Vertex& origin = {});
  // Counter-clockwise in radians, as seen from the positive end of the axis.
  static Affine rotation_about_x(double angle);
  static Affine rotation_about_y(double angle);
  static Affine rotation_about_z(double angle, XY centre = {});
};

GivenValue apply(const Affine& map, const Given& geometry);

// `names` is two of "xyzm", in either case.
GivenValue swap_ordinates(const Given& geometry, std::string_view names);

// Adds 360 to each X below 0, and takes 360 from each above 180.
GivenValue shift_longitude(const Given& geometry);

// Direction

enum class Winding : std::int8_t { clockwise = -1, counter_clockwise = 1 };

GivenValue reverse(const Given& geometry);
inline Value reverse(const Geometry& geometry) { return plain(reverse(as_given(geometry))); }

// Shells run the way given and holes the other way, by the exact sign of their area. A ring with none runs both ways,
// and so does one that is a full circle of three points.
GivenValue with_winding(const Given& geometry, Winding shells);
inline Value with_winding(const Geometry& geometry, Winding shells) {
  return plain(with_winding(as_given(geometry), shells));
}
bool has_winding(const Given& geometry, Winding shells);

// Adding vertices. Triangles stay as they are.

// Cuts each segment that is longer than `longest` into equal parts that are not.
Value segmentize(const Geometry& geometry, double longest);

// Chaikin's corner cutting. The ends of lines stay; so does the start of a ring if `keep_ring_starts`.
Value smooth(const Geometry& geometry, std::int32_t rounds, bool keep_ring_starts);

// Each vertex of `reference` draws the nearest vertex of every path onto itself, or else becomes a new vertex of the
// nearest segment, if that is nearer than `tolerance`. It brings its Z along. The result may be invalid.
Value snap(const Geometry& geometry, const Geometry& reference, double tolerance);

// Single vertices of a LineString. Positions count from 0, as in SQL.

// Before `position`, or at the end if that is -1. An empty point changes nothing; an empty line gets the point twice.
Value insert_point(const Given& line, const Geometry& point, std::int32_t position);
// A negative position counts back from the end.
GivenValue replace_point(const Given& line, std::int32_t position, const Geometry& point);
Value remove_point(const Given& line, std::int32_t position);

// A closed line that starts at its vertex `point`.
Value scroll(const Geometry& line, const Geometry& point);

}  // namespace spatial
