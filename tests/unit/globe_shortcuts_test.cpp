// What the globe settles from degrees alone, against the ways that take every sine.
#include <cmath>

#include "globe/globe.h"
#include "globe/rough_chords.h"
#include "globe/shape.h"
#include "globe/spheroid_text.h"
#include "globe_shapes.h"

namespace spatial::globe {
namespace {

XY anywhere(Random& random) { return {random.real(-180, 180), random.real(-90, 90)}; }

XY near(XY centre, double reach, Random& random) {
  const XY p = centre + random.point(-reach, reach);
  return {std::remainder(p.x, 360), std::clamp(p.y, -90.0, 90.0)};
}

double any_reach(Random& random) { return std::pow(10.0, random.real(-13, 2)); }

TEST(RoughChords, BoundTheDistanceToAnEdge) {
  for_each_case(5000, [](Random& random) {
    const XY start = random.one_in(4) ? XY{180, random.one_in(2) ? 90.0 : 0.0} : anywhere(random);
    const Segment ends{start, near(start, any_reach(random), random)};
    const Position point = Position::of(random.one_in(4) ? anywhere(random) : near(start, any_reach(random), random));
    const Arc arc{Position::of(ends.a), Position::of(ends.b)};
    const auto to = [&](XYZ p) { return dot(p - point.unit, p - point.unit); };
    const RoughChords chords(point);
    EXPECT_GE(RoughChords::upper_bound(chords.to(ends.b)), to(arc.b.unit));
    EXPECT_LE(RoughChords::lower_bound(std::min(chords.to(ends.a), chords.to(ends.b)), ends),
              to(arc.nearest_to(point.unit)));
  });
}

// A MultiPoint takes the general way.
void expect_same_as_multi_point(const Geometry& shape, XY p) {
  const Value point = make_point(GlobeShapes::frame, {p});
  const Value twin = make_multi_point(GlobeShapes::frame, std::array{p});
  if (is_one_point(shape)) {
    EXPECT_EQ(nearest_points(shape, point)->a, nearest_points(shape, twin)->a);
    EXPECT_EQ(nearest_points(shape, point)->b, nearest_points(shape, twin)->b);
  } else {
    EXPECT_EQ(distance(shape, point, Spheroid::wgs84()), distance(shape, twin, Spheroid::wgs84()));
    EXPECT_EQ(distance(point, shape, Spheroid::wgs84()), distance(twin, shape, Spheroid::wgs84()));
  }
}

TEST(GlobeShortcuts, APointIsAsFarAsAMultiPointOfIt) {
  for_each_case(500, [](Random& random) {
    GlobeShapes shapes(random);
    expect_same_as_multi_point(shapes.any(), random.one_in(2) ? shapes.point() : anywhere(random));

    const double step = any_reach(random) / 4;
    Vector<XY> walk{anywhere(random)};
    for (int n = random.integer(1, 150); n > 0; --n) walk.push_back(near(walk.back(), step, random));
    expect_same_as_multi_point(make_atom(GlobeShapes::frame, Type::line_string, walk),
                               near(walk.back(), any_reach(random), random));
  });
}

TEST(GlobeShortcuts, CoveringIsWhatTheMatrixSays) {
  for_each_case(500, [](Random& random) {
    GlobeShapes shapes(random);
    const Value a = shapes.any();
    const Value b = random.one_in(4) ? Value::copy_of(a) : shapes.any();
    EXPECT_EQ(covers(a, b), !b.is_empty() && matches(a, b, Pattern("******FF*")));
  });
}

TEST(GlobeShortcuts, AnEdgeIsHalvedExactlyIfItIsTooLong) {
  for_each_case(500, [](Random& random) {
    const XY a = random.one_in(2) ? XY{random.real(-180, 180), 0} : anywhere(random);
    XY b = near(a, any_reach(random), random);
    if (random.one_in(2)) b.x = a.x;
    const double angle = angle_between(unit_vector(a), unit_vector(b));
    if (angle == 0) return;
    const Value line = make_atom(GlobeShapes::frame, Type::line_string, std::array{a, b});
    const double metres = angle * Spheroid::wgs84().greatest_radius();
    EXPECT_EQ(segmentize(line, metres * (1 + 1e-12), Spheroid::wgs84()).vertex_count(), 2);
    EXPECT_EQ(segmentize(line, metres * (1 - 1e-12), Spheroid::wgs84()).vertex_count(), 3);
  });
}

TEST(GlobeShortcuts, ASphereDoesNotDependOnEarlierCalls) {
  Random random(1);
  const std::array places{XY{0, 0}, anywhere(random), anywhere(random), anywhere(random)};
  for (int n = 0; n < 200; ++n) {
    const XY a = places[random.bits() % places.size()];
    const XY b = places[random.bits() % places.size()];
    const double radius = random.integer(1, 3);
    EXPECT_EQ(recent_spheroid(radius, 0).distance(a, b), radius * angle_between(unit_vector(a), unit_vector(b)));
    const double inverse_flattening = random.integer(2, 3);
    EXPECT_EQ(recent_spheroid(radius, inverse_flattening).polar_radius(), radius * (1 - 1 / inverse_flattening));
  }
}

}  // namespace
}  // namespace spatial::globe
