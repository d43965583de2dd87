#include "globe/local_map.h"

#include <algorithm>
#include <optional>

#include "buffer/buffer.h"
#include "edit/edit.h"
#include "geometry/builder.h"
#include "globe/short_geodesics.h"
#include "overlay/overlay.h"
#include "structure/structure.h"
#include "validity/validity.h"

namespace spatial::globe {
namespace {

// In radians from the centre: safely within its hemisphere, and safely short of the point opposite.
constexpr double near_side = 1.5;
constexpr double rim = 3.1;
// In radians. An edge this short on the map is near enough to an arc on the globe.
constexpr double longest_step = 0.05;
// Its chords then fall short of the rim by 0.03%.
constexpr std::int32_t rim_quarter_segments = 32;

Course course_to(XY drawn) { return {norm(drawn), std::atan2(drawn.x, drawn.y)}; }

}  // namespace

XY LocalMap::draw(XY degrees) const {
  if (degrees == centre_) return {};
  const Course course = spheroid_.course(centre_, degrees);
  return XY{std::sin(course.azimuth), std::cos(course.azimuth)} * course.distance;
}

Value LocalMap::draw(const Geometry& geography) const {
  return map_vertices(geography, {srid_}, [&](const Vertex& vertex) { return draw(vertex.xy); });
}

Value LocalMap::lift_vertices(const Geometry& drawn) const {
  if (is_of_point_) return lift_around_point(drawn);
  const ShortGeodesics nearby(centre_, spheroid_);
  return map_vertices(drawn, {.srid = srid_, .geodetic = true}, [&](const Vertex& vertex) {
    const std::optional<XY> found = nearby.destination(vertex.xy);
    return found ? *found : spheroid_.destination(centre_, course_to(vertex.xy));
  });
}

// Two courses that mirror each other in the meridian end at one latitude and opposite longitudes from it, to the bit.
// So one solution serves both. A circle that starts due east has its pairs at equal steps from due south or north.
Value LocalMap::lift_around_point(const Geometry& drawn) const {
  const Index count = drawn.vertex_count();
  Vector<Course> courses(count);
  Vector<XY> ends(count);  // From longitude 0.
  FixedBuilder lifted(drawn, {.srid = srid_, .geodetic = true});
  for (Index n = 0; n < count; ++n) {
    poll_interrupt();
    const Course course = courses[n] = course_to(drawn.xy()[n]);
    const Index mirror = (n <= count / 2 ? count / 2 : count / 2 + count - 1) - n;
    const bool is_mirrored = mirror < n && courses[mirror].distance == course.distance &&
                             courses[mirror].azimuth == -course.azimuth && ends[mirror].x != 0;
    ends[n] = is_mirrored ? XY{-ends[mirror].x, ends[mirror].y} : spheroid_.destination({0, centre_.y}, course);
    const bool may_wrap = std::abs(centre_.x) + std::abs(ends[n].x) >= 180;
    lifted.set(n, may_wrap ? spheroid_.destination(centre_, course) : XY{centre_.x + ends[n].x, ends[n].y});
  }
  return Value(lifted.finish());
}

Value LocalMap::lift(const Geometry& area, Edges edges) const {
  const double radius = spheroid_.least_radius();
  const auto is_near = [limit = near_side * radius](XY p) { return dot(p, p) < limit * limit; };
  if (std::all_of(area.xy().begin(), area.xy().end(), is_near)) return lift_vertices(area);
  if (edges == Edges::chords) return area_apart_from(lift_vertices(area), far_side());
  const Value whole_map = make_atom({srid_}, Type::polygon, circle({}, rim * radius, rim_quarter_segments));
  const Value shown = atoms_of_dimension(overlay(SetOperation::intersection, area, whole_map), 2);
  return area_apart_from(lift_vertices(spatial::segmentize(shown, longest_step * radius)), far_side());
}

// A ring is simple if it goes once around the centre, always clockwise. The map keeps azimuths, so the lifted ring does
// too, if each step is clear of 0 and of half a turn by more than lifting and the spheroid's flattening can change it.
// The latter's effect is under the angle that the step's ends lie from the centre.
bool LocalMap::lifts_star_shaped(std::span<const XY> ring) const {
  int turns = 0;
  for (std::size_t n = 1; n < ring.size(); ++n) {
    poll_interrupt();
    const double from = norm(ring[n - 1]);
    const double to = norm(ring[n]);
    if (cross(ring[n], ring[n - 1]) <= (from + to) * (lift_error + from * to / spheroid_.least_radius())) return false;
    turns += static_cast<int>(ring[n - 1].y >= 0 && ring[n].y < 0);
  }
  return turns == 1;
}

Value LocalMap::mended(Value lifted, const Geometry& drawn) const {
  if (drawn.path_count() == 1 && lifts_star_shaped(drawn.xy())) return lifted;
  return is_valid(lifted) ? std::move(lifted) : area_apart_from(lifted, far_side());
}

}  // namespace spatial::globe
