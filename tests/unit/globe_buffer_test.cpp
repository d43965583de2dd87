// Buffers of shapes that go round the globe, or reach past a hemisphere.
#include <array>
#include <cmath>
#include <numbers>
#include <optional>

#include "arrangement/seams.h"
#include "globe/globe.h"
#include "globe/short_geodesics.h"
#include "globe_shapes.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

constexpr double pi = std::numbers::pi;

const globe::Spheroid sphere(1, 0);

Value geography(std::string_view wkt_text) { return globe::to_geodetic(wkt(wkt_text), 4326); }

double buffered_area(const Geometry& shape, double angle, std::string_view style) {
  const Value result = globe::buffer(shape, angle, BufferStyle::parse(style), sphere);
  EXPECT_TRUE(is_valid(result)) << style;
  return globe::area(result, sphere);
}

XY anywhere(Random& random) { return {random.real(-180, 180), std::asin(random.real(-1, 1)) / radians_per_degree}; }

TEST(GlobeBuffer, FollowsShortGeodesics) {
  for_each_case(2000, [](Random& random) {
    const globe::Spheroid& earth = globe::Spheroid::wgs84();
    const XY start = random.one_in(8) ? XY{180, random.integer(-1, 1) * 90.0} : anywhere(random);
    const globe::Course course{std::pow(10, random.real(0, 5.2)), random.real(0, 2 * pi)};
    const XY offset = XY{std::sin(course.azimuth), std::cos(course.azimuth)} * course.distance;
    const std::optional<XY> found = globe::ShortGeodesics(start, earth).destination(offset);
    ASSERT_TRUE(found || course.distance > 9e4);
    EXPECT_LT(found ? earth.distance(*found, earth.destination(start, course)) : 0, 3e-8);
  });
}

// Points that are not within 1% of the distance are on the right side of the outline.
TEST(GlobeBuffer, HoldsWhatIsWithinTheDistance) {
  for_each_case(24, [](Random& random) {
    const globe::Spheroid& earth = globe::Spheroid::wgs84();
    Vector<XY> path{anywhere(random), anywhere(random), anywhere(random)};
    path.push_back(path.front());
    const Type type = type_of_dimension(random.integer(0, 2));
    path.resize(std::array{1, 3, 4}[dimension_of(type)]);
    const Value shape = make_atom(GlobeShapes::frame, type, path);
    const double metres = random.one_in(2) ? random.real(1e6, 2.1e7) : std::pow(10, random.real(0, 6));
    const bool erodes = type == Type::polygon && random.one_in(2);
    const Value result = globe::buffer(shape, erodes ? -metres : metres, {}, earth);
    EXPECT_TRUE(is_valid(result));
    const Value source =
        erodes ? overlay(SetOperation::difference, globe::whole_globe(shape.frame()), shape) : Value::copy_of(shape);
    const Value stepped = globe::segmentize(shape, 5e5, earth);
    for (int n = 0; n < 100; ++n) {
      const XY from = stepped.xy()[random.integer(0, static_cast<int>(stepped.vertex_count()) - 1)];
      const XY point = earth.destination(from, {metres * random.real(0.5, 2), random.real(0, 2 * pi)});
      const double distance = *globe::distance(make_point(shape.frame(), {point}), source, earth);
      if (std::abs(distance / metres - 1) < 0.01) continue;
      EXPECT_EQ(locate(result, point) != Location::exterior, (distance < metres) != erodes)
          << text(shape) << concat(" by ", metres, " at ", point, ", ", distance, " away");
    }
  });
}

TEST(GlobeBuffer, DrawsEveryStyleRoundTheGlobe) {
  const Value equator = geography("LINESTRING(0 0,120 0,-120 0,0 0)");
  const Value most_of_it = geography("LINESTRING(0 0,135 0,-90 0)");
  for (const double angle : {1e-6, 0.5}) {
    const double strip = std::sin(angle);  // To one side of a line of length 1.
    const double tolerance = 0.01 * strip;
    EXPECT_NEAR(buffered_area(equator, angle, "join=mitre"), 4 * pi * strip, tolerance);
    EXPECT_NEAR(buffered_area(most_of_it, angle, "endcap=flat"), 3 * pi * strip, 4 * tolerance);
    for (const auto& [style, sign] : {std::pair("side=left", 1), {"side=right", -1}}) {
      const Value side = globe::buffer(equator, angle, BufferStyle::parse(style), sphere);
      EXPECT_NEAR(globe::area(side, sphere), 2 * pi * strip, tolerance);
      EXPECT_EQ(locate(side, {33, sign * angle / 2 / radians_per_degree}), Location::interior);
    }
  }
}

TEST(GlobeBuffer, KeepsTheCornersOfLargeShapes) {
  const Value octant = geography("POLYGON((0 0,90 0,0 90,0 0))");
  constexpr double d = 1e-3;
  const double sides = pi / 2 + 1.5 * pi * std::sin(d);
  EXPECT_NEAR(buffered_area(octant, d, "join=mitre"), sides + 3 * d * d, d * d / 2);
  EXPECT_NEAR(buffered_area(octant, d, "join=bevel"), sides + 1.5 * d * d, d * d / 2);
  EXPECT_NEAR(buffered_area(octant, -d, "join=mitre"), pi - sides + 3 * d * d, d * d / 2);
  const Value line = geography("LINESTRING(0 0,90 0)");
  EXPECT_NEAR(buffered_area(line, d, "endcap=square"), pi * std::sin(d) + 4 * d * d, d * d / 2);
}

TEST(GlobeBuffer, PassesAHemisphere) {
  const Value point = geography("POINT(12 34)");
  for (const double angle : {1.5, pi / 2, 1.9, 2.1, 3.0, 3.14, 4.0, 1e300}) {
    const double expected = 2 * pi * (1 - std::cos(std::min(angle, pi)));
    EXPECT_NEAR(buffered_area(point, angle, "quad_segs=64"), expected, 1e-3);
    EXPECT_GT(buffered_area(point, angle, "endcap=square"), expected - 0.01);
  }
}

TEST(GlobeBuffer, ErodesPiecesAsOneArea) {
  const Value world = globe::whole_globe(GlobeShapes::frame);
  EXPECT_NEAR(buffered_area(world, -1, ""), 4 * pi, 1e-12);
  const Value large = globe::buffer(geography("POINT(12 34)"), 3, {64}, sphere);
  for (const double angle : {0.1, 1.8, 2.5})
    EXPECT_NEAR(buffered_area(large, -angle, "quad_segs=32"), 2 * pi * (1 - std::cos(3 - angle)), 0.03);
}

TEST(GlobeBuffer, IsValidForAwkwardShapes) {
  for_each_case(30, [](Random& random) {
    GlobeShapes shapes(random);
    const Value shape = shapes.any();
    const BufferStyle style{2, static_cast<Cap>(random.integer(0, 2)), static_cast<Join>(random.integer(0, 2)), 5,
                            random.one_in(4) ? Side::left : Side::both};
    const double metres = std::pow(10, random.real(-9, 6.5)) * (random.one_in(4) ? -1 : 1);
    const Value result = globe::buffer(shape, metres, style, globe::Spheroid::wgs84());
    EXPECT_TRUE(is_valid(result) && !result.has_lines() && !result.has_points()) << text(shape) << " by " << metres;
  });
}

}  // namespace
}  // namespace spatial
