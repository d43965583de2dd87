// Exact bounding boxes as values of their own: SQL's box2d (a Box) and box3d.
//
// One that a function returns is never empty and holds no NaN: where there is no box, there is no result. It may be
// infinite, but that of a geometry is refused unless X and Y are finite.
#pragma once

#include <optional>
#include <string>

#include "geometry/value.h"

namespace spatial {

// A closed interval. The default one is empty, and adding NaN changes nothing.
struct Range {
  double low = infinity;
  double high = -infinity;

  static Range of(std::span<const double> numbers) {
    Range range;
    for (const double number : numbers) range.add(number);
    return range;
  }

  void add(double number) { add({number, number}); }
  void add(Range other) { *this = {std::min(low, other.low), std::max(high, other.high)}; }

  bool is_empty() const { return !(low <= high); }
  double length() const { return high - low; }
  double middle() const { return low * 0.5 + high * 0.5; }
  Range expanded(double margin) const { return {low - margin, high + margin}; }
};

// Tables store these bytes.
struct Box3D {
  Box xy;
  Range z{0, 0};
  std::int32_t srid = unknown_srid;
  std::int32_t zero = 0;
};

std::optional<Box> box2d_of(const Given& geometry);
std::optional<Box3D> box3d_of(const Given& geometry);

// The box between two points, which may be any opposite corners.
Box3D box_between(const Geometry& a, const Geometry& b);

// The box of both. Its SRID is unknown unless they agree.
inline Box3D combine(Box3D a, const Box3D& b) {
  a.xy.add(b.xy);
  a.z.add(b.z);
  if (a.srid != b.srid) a.srid = unknown_srid;
  return a;
}
// The same with the box of a geometry, if it has one.
void extend(Box3D& box, const Given& geometry);

// The polygon or closed surface that bounds a box, or the rectangle, line or point that it collapses to.
Value shape_of(const Box& box);
Value shape_of(const Box3D& box);

// These move each side outward by the margin of its axis. A negative margin can leave nothing.
inline std::optional<Range> expand(Range range, double margin) {
  if (std::isnan(margin)) refuse("the distance to expand by must be a number, not NaN");
  const Range expanded = range.expanded(margin);
  return expanded.is_empty() ? std::nullopt : std::optional(expanded);
}
inline std::optional<Box> expand(const Box& box, XY margins) {
  const std::optional<Range> x = expand(Range{box.low.x, box.high.x}, margins.x);
  const std::optional<Range> y = expand(Range{box.low.y, box.high.y}, margins.y);
  if (!x || !y) return std::nullopt;
  return Box{{x->low, y->low}, {x->high, y->high}};
}
inline std::optional<Box3D> expand(const Box3D& box, const Vertex& margins) {
  const std::optional<Box> xy = expand(box.xy, margins.xy);
  const std::optional<Range> z = expand(box.z, margins.z);
  if (!xy || !z) return std::nullopt;
  return Box3D{*xy, *z, box.srid};
}
// A rectangle with the low Z and M on its left side and the high ones on its right. An empty geometry stays as it is.
Value expand(const Geometry& geometry, const Vertex& margins);

// "BOX(0 0,20 10)" and "BOX3D(0 0 0,3 4 12)", whose corners may lack Z when read.
Box read_box2d(std::string_view text);
Box3D read_box3d(std::string_view text);
std::string write_box2d(const Box& box);
std::string write_box3d(const Box3D& box);

}  // namespace spatial
