#include "globe/quadrangle.h"

#include "geometry/builder.h"
#include "globe/globe.h"
#include "support.h"

namespace spatial::globe {
namespace {

const Spheroid unit_sphere(1, 0);

// A point, a line or a triangle of any size, often at a pole or the 180th meridian, or past it.
Value random_shape(Random& random) {
  const XY centre{random.one_in(3) ? 180.0 * random.integer(-3, 3) : random.real(-180, 180),
                  random.one_in(3) ? 90.0 * random.integer(-1, 1) : random.real(-90, 90)};
  const double width = std::pow(10, random.real(-6, 2.5));
  const double height = std::pow(10, random.real(-6, 2));
  const auto vertex = [&] {
    return XY{centre.x + random.real(-width, width), std::clamp(centre.y + random.real(-height, height), -90.0, 90.0)};
  };
  const XY first = vertex();
  if (random.one_in(3)) return make_point({}, {first});
  if (random.one_in(2)) return make_atom({}, Type::line_string, std::array{first, vertex()});
  return make_atom({}, Type::polygon, std::array{first, vertex(), vertex(), first});
}

TEST(Quadrangle, BoxesBoundTheDistanceOnTheSphere) {
  for_each_case(20000, [](Random& random) {
    const Value a = random_shape(random);
    const Value b = random_shape(random);
    const double angle = *distance(to_geodetic(a, wgs84_srid), to_geodetic(b, wgs84_srid), unit_sphere);
    EXPECT_LE(least_angle(Quadrangle::around(a.box()), Quadrangle::around(b.box())), angle);
    EXPECT_TRUE(may_meet_window(a.box(), window_around(b.box(), angle)));
  });
}

TEST(Quadrangle, BoundsAreTightForPoints) {
  for_each_case(2000, [](Random& random) {
    const XY p{random.real(-180, 180), random.real(-90, 90)};
    const XY q{random.real(-180, 180), random.real(-90, 90)};
    const FloatBox a = round_outward(Box::of(p));
    const FloatBox b = round_outward(Box::of(q));
    EXPECT_NEAR(least_angle(Quadrangle::around(a), Quadrangle::around(b)), unit_sphere.distance(p, q), 1e-3);
  });
}

TEST(Quadrangle, WindowsWrapAndHoldThePoles) {
  const auto meets = [](XY point, XY centre, double degrees) {
    return may_meet_window(round_outward(Box::of(point)),
                           window_around(round_outward(Box::of(centre)), degrees * radians_per_degree));
  };
  EXPECT_TRUE(meets({-179.5, 0}, {179.5, 0}, 1.01));
  EXPECT_FALSE(meets({-179.5, 0}, {179.5, 0}, 0.99));
  EXPECT_TRUE(meets({-170, 89.5}, {10, 89.5}, 1.01));
  EXPECT_FALSE(meets({-170, 88}, {10, 89.5}, 1.01));
  EXPECT_TRUE(meets({-170, -80}, {10, 80}, std::nan("")));
}

}  // namespace
}  // namespace spatial::globe
