#include "srs/web_mercator.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "kernel/random.h"
#include "kernel/sphere.h"

namespace spatial::srs {
namespace {

constexpr double radius = 6'378'137;

constexpr XY reach_in_degrees{180, 89.9};
constexpr XY reach_in_metres{radius * std::numbers::pi, radius * 7};  // To 89.9 degrees, nearly.

constexpr std::string_view from_degrees =
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad"
    " +step +proj=webmerc +lat_0=0 +lon_0=0 +x_0=0 +y_0=0 +ellps=WGS84";
constexpr std::string_view to_degrees =
    "+proj=pipeline +step +inv +proj=webmerc +lat_0=0 +lon_0=0 +x_0=0 +y_0=0 +ellps=WGS84"
    " +step +proj=unitconvert +xy_in=rad +xy_out=deg";

// Each function has a loop of its own, in which the processor can overlap one call with the next. Adding the false
// origin or central meridian, which are 0, turns -0 into 0.

void project(std::span<XY> points) {
  for (XY& p : points) p = {p.x * radians_per_degree * radius + 0.0, std::tan(p.y * radians_per_degree)};
  for (XY& p : points) p.y = std::asinh(p.y) * radius + 0.0;
}

void unproject(std::span<XY> points) {
  constexpr double per_radius = 1 / radius;
  constexpr double degrees_per_radian = 1 / radians_per_degree;
  for (XY& p : points) p = {(p.x * per_radius + 0.0) * degrees_per_radian, std::sinh(p.y * per_radius)};
  for (XY& p : points) p.y = std::atan(p.y) * degrees_per_radian;
}

}  // namespace

std::optional<WebMercator> WebMercator::recognize(std::string_view pipeline) {
  if (pipeline != from_degrees && pipeline != to_degrees) return std::nullopt;
  return WebMercator(pipeline == to_degrees);
}

XY WebMercator::reach() const { return is_inverse_ ? reach_in_metres : reach_in_degrees; }

bool WebMercator::covers(std::span<const XY> points) const {
  return std::ranges::all_of(points,
                             [most = reach()](XY p) { return std::abs(p.x) <= most.x && std::abs(p.y) <= most.y; });
}

void WebMercator::run(std::span<XY> points) const { (is_inverse_ ? unproject : project)(points); }

Vector<XY> WebMercator::sample_points() const {
  // Another formula or order of steps differs on a good share of all points, so a few hundred would not miss it.
  constexpr int count = 512;
  constexpr int sizes = 32;
  const XY most = reach();
  Vector<XY> points{{0.0, 0.0}, {-0.0, -0.0}, most, most * -1};
  RandomStream random(1);
  for (int n = 0; n < count; ++n) {
    const XY anywhere{most.x * (2 * random.fraction() - 1), most.y * (2 * random.fraction() - 1)};
    points.push_back(anywhere * std::ldexp(1.0, n % 2 == 0 ? 0 : -(n % sizes)));
  }
  return points;
}

}  // namespace spatial::srs
