#include "globe/chart.h"

#include "geometry/builder.h"
#include "globe/globe.h"
#include "kernel/sort.h"

namespace spatial::globe {
namespace {

constexpr double widest_gnomonic = 85 * radians_per_degree;
constexpr double stereographic_step = 0.001;

const Spheroid& unit_sphere() {
  static const Spheroid sphere(1, 0);
  return sphere;
}

// Of points spread evenly over the globe, the one farthest from the shapes.
XYZ widest_gap(std::span<const Geometry> geographies, double margin) {
  constexpr int candidates = 200;
  constexpr double golden_angle = 137.50776405003785;
  XY best;
  double best_clearance = 0;
  for (int n = 0; n < candidates; ++n) {
    const XY candidate{std::remainder(n * golden_angle, 360),
                       std::asin(2.0 * n / (candidates - 1) - 1) / radians_per_degree};
    const Value point = make_point({.geodetic = true}, {candidate});
    double clearance = infinity;
    for (const Geometry& geography : geographies)
      clearance = std::min(clearance, distance(point, geography, unit_sphere()).value_or(infinity));
    if (clearance <= best_clearance) continue;
    best = candidate;
    best_clearance = clearance;
  }
  if (best_clearance <= margin + 10 * stereographic_step)
    fail(Fault::unsupported, "the shapes would cover too much of the globe to be drawn on one map");
  return unit_vector(best);
}

}  // namespace

Disc Disc::around(std::span<const Geometry> geographies) {
  GlobeBox box;
  for (const Geometry& geography : geographies) box.add(box_of(geography.bytes()));
  const XYZ middle{box.low[0] + box.high[0], box.low[1] + box.high[1], box.low[2] + box.high[2]};
  Disc disc{middle == XYZ{} ? axis_ends.front() : normalized(middle)};
  for (const Geometry& geography : geographies) {
    for (const XYZ unit : unit_vectors(geography.xy())) {
      poll_interrupt();
      disc.radius = std::max(disc.radius, angle_between(disc.centre, unit));
    }
  }
  return disc;
}

Chart::Chart(std::span<const Geometry> geographies, double margin) {
  const Disc disc = Disc::around(geographies);
  is_gnomonic_ = disc.radius + margin < widest_gnomonic;
  centre_on(is_gnomonic_ ? disc.centre : widest_gap(geographies, margin) * -1);
}

void Chart::centre_on(XYZ centre) {
  centre_ = centre;
  east_ = unit_vector({degrees_of(centre).x + 90, 0});
  north_ = cross(centre_, east_);
}

Value Chart::draw(const Geometry& geography) {
  const auto place = [&](Vertex vertex) {
    const XYZ unit = unit_vector(vertex.xy);
    const double depth = dot(unit, centre_) + (is_gnomonic_ ? 0 : 1);
    const XY on_map = XY{dot(unit - centre_, east_), dot(unit - centre_, north_)} * (1 / depth);
    drawn_.emplace_back(on_map, vertex.xy);
    return Vertex{on_map, vertex.z, vertex.m};
  };
  const Frame frame{geography.srid(), geography.has_z(), geography.has_m()};
  if (is_gnomonic_) return map_vertices(geography, frame, place);
  return map_vertices(segmentize(geography, stereographic_step, unit_sphere()), frame, place);
}

Value Chart::lift(const Geometry& drawn) {
  const auto by_place = [](const std::pair<XY, XY>& a, const std::pair<XY, XY>& b) { return a.first < b.first; };
  spatial::sort(drawn_, by_place);
  return map_vertices(drawn, {drawn.srid(), drawn.has_z(), drawn.has_m(), true}, [&](Vertex vertex) {
    const XY p = vertex.xy;
    const auto known = std::lower_bound(drawn_.begin(), drawn_.end(), std::pair(p, p), by_place);
    const double depth = is_gnomonic_ ? 1 : (1 - dot(p, p)) / 2;
    const bool was_drawn = known != drawn_.end() && known->first == p;
    vertex.xy = was_drawn ? known->second : degrees_of(centre_ * depth + east_ * p.x + north_ * p.y);
    return vertex;
  });
}

}  // namespace spatial::globe
