// The shortcuts that go by degrees or boxes alone, against the searches that take every sine and cosine.
#include "globe/box_distance.h"
#include "globe/degree_box.h"
#include "globe/globe.h"
#include "globe_shapes.h"
#include "relate/meridian_parity.h"
#include "relate/relate.h"
#include "support.h"

namespace spatial::globe {
namespace {

// On the grid of the shapes, or between two of its points.
XY point_among(GlobeShapes& shapes, Random& random) {
  const XY a = shapes.point();
  const XY b = shapes.point();
  return random.one_in(2) ? a : XY{std::lerp(a.x, b.x, random.fraction()), std::lerp(a.y, b.y, random.fraction())};
}

TEST(GlobeDegrees, TheBoxOfAnEdgeHoldsItsArc) {
  for_each_case(1000, [](Random& random) {
    const double span = random.one_in(2) ? random.real(0, 179) : random.real(0, 2);
    const Segment edge{{-90, random.real(-89, 89)}, {span - 90, random.real(-89, 89)}};
    const Arc arc{Position::of(edge.a), Position::of(random.one_in(2) ? edge.b : XY{edge.b.x, edge.a.y})};
    const Box box = degrees_around(Segment{arc.a.degrees, arc.b.degrees}).value_or(Box{});
    for (const double share : {0.1, 0.5, 0.8}) EXPECT_TRUE(box.contains(degrees_of(arc.point_at(arc.angle() * share))));
  });
}

TEST(GlobeDegrees, AMeridianLocatesAsTheTreeDoes) {
  for_each_case(1000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value area = shapes.make(random.one_in(2) ? Type::polygon : Type::multi_polygon);
    for (int n = 0; n < 10; ++n) {
      const XY point = point_among(shapes, random);
      const Location expected = locate(ArcIndex(area), Position::of(point));
      EXPECT_EQ(locate_by_meridian(area, point).value_or(expected), expected);
    }
  });
}

TEST(GlobeDegrees, AMeridianSettlesPointsThatAreClearOfFewEdges) {
  const auto disc = [](int vertices) {
    Vector<XY> ring;
    for (int n = 0; n <= vertices; ++n) ring.push_back(XY{10, 50} + on_circle(360.0 * n / vertices));
    return make_atom(GlobeShapes::frame, Type::polygon, ring);
  };
  EXPECT_EQ(locate_by_meridian(disc(100), {10.1, 50.2}), Location::interior);
  EXPECT_EQ(locate_by_meridian(disc(100), {10.9, 49.1}), Location::exterior);
  EXPECT_EQ(locate_by_meridian(disc(100), {11, 50}), std::nullopt);
  EXPECT_EQ(locate_by_meridian(disc(1000), {10.1, 50.2}), std::nullopt);
  EXPECT_EQ(locate(disc(1000), {10.1, 50.2}), Location::interior);
}

TEST(GlobeDegrees, NearnessIsThatOfTheDistance) {
  for_each_case(1000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value a = shapes.any();
    const Value b = random.one_in(4) ? shapes.any() : make_point(GlobeShapes::frame, {point_among(shapes, random)});
    const Spheroid spheroid = random.one_in(2) ? Spheroid::wgs84() : Spheroid::wgs84().mean_sphere();
    const std::optional<double> apart = distance(a, b, spheroid);
    if (!apart) return;
    for (const double metres : {0.0, *apart * 0.9, std::nextafter(*apart, 0), *apart, *apart * 1.1, *apart * 3 + 5}) {
      const bool expected = *apart <= metres;
      EXPECT_EQ(is_within_distance(a, b, metres, spheroid), expected) << metres;
      EXPECT_EQ(is_within_distance(b, a, metres, spheroid), expected);
      EXPECT_EQ(boxes_settle_distance(box_of(a.bytes()), box_of(b.bytes()), metres, spheroid).value_or(expected),
                expected);
    }
  });
}

TEST(GlobeDegrees, ABoxRunsOnPast180) {
  const Box box = widen(
      unwrapped_degrees_around(make_atom(GlobeShapes::frame, Type::line_string, Vector<XY>{{179, 1}, {-178, 2}})));
  EXPECT_EQ(box.low.x, 179);
  EXPECT_EQ(box.high.x, 182);
}

}  // namespace
}  // namespace spatial::globe
