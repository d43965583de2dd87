#include "globe/globe.h"

#include "globe/shape.h"
#include "globe_set.h"
#include "globe_shapes.h"
#include "relate/relate.h"
#include "structure/structure.h"
#include "support.h"

namespace spatial::globe {
namespace {

constexpr Frame geodetic{.srid = wgs84_srid, .geodetic = true};

// A plane that touches the globe. Straight lines on it are great circles, so the planar predicates hold there.
class Tangent {
 public:
  explicit Tangent(Random& random)
      : centre_(unit_vector({random.one_in(3) ? 180 : random.real(-180, 180), 15.0 * random.integer(-6, 6)})),
        east_(unit_vector({degrees_of(centre_).x + 90, 0})),
        scale_(std::pow(10, random.real(-5, 1))) {}

  Value lift(const Geometry& planar) const {
    return map_vertices(planar, geodetic, [&](const Vertex& vertex) {
      return degrees_of(centre_ + (east_ * vertex.xy.x + cross(centre_, east_) * vertex.xy.y) * scale_);
    });
  }

 private:
  XYZ centre_;
  XYZ east_;
  double scale_;
};

Vector<XY> star(Random& random, XY centre, double radius) {
  Vector<XY> ring(random.one_in(3) ? 150 : random.integer(6, 12));
  for (std::size_t n = 0; n < ring.size(); ++n) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(n) / static_cast<double>(ring.size());
    ring[n] = centre + XY{std::cos(angle), std::sin(angle)} * (radius * random.real(0.6, 1));
  }
  ring.push_back(ring.front());
  if (random.one_in(2)) std::reverse(ring.begin(), ring.end());
  return ring;
}

Value random_shape(Random& random, double radius) {
  const XY centre = random.point(-0.5, 0.5);
  if (random.one_in(5)) return make_point({}, {centre});
  if (random.one_in(4)) return make_atom({}, Type::line_string, star(random, centre, radius));
  Builder builder({});
  builder.begin(Type::polygon);
  builder.add(star(random, centre, radius));
  builder.end_path();
  if (random.one_in(2)) builder.add(star(random, centre, radius * 0.3));
  builder.end();
  return builder.finish();
}

TEST(Globe, PredicatesAgreeWithThoseOfATangentPlane) {
  int covered = 0;
  for_each_case(1500, [&](Random& random) {
    const Tangent tangent(random);
    const Value a = random_shape(random, 1);
    const Value b = random_shape(random, random.real(0.01, 0.5));
    EXPECT_EQ(intersects(tangent.lift(a), tangent.lift(b)), spatial::intersects(a, b));
    EXPECT_EQ(covers(tangent.lift(a), tangent.lift(b)), spatial::covers(a, b));
    EXPECT_EQ(relate(tangent.lift(a), tangent.lift(b)).text(), relate(a, b).text());
    EXPECT_TRUE(covers(tangent.lift(b), tangent.lift(b)));
    covered += static_cast<int>(spatial::covers(a, b));
  });
  EXPECT_GT(covered, 0);
}

// Stars about one centre, of which two are a hole in each of several polygons, or a polygon that fills that hole.
TEST(Globe, CollectionsWhoseMembersShareRingsCoverWhatTheyDoOnAPlane) {
  std::array<int, 2> answers{};
  for_each_case(300, [&](Random& random) {
    const std::array holes{star(random, {-0.2, 0}, 0.15), star(random, {0.2, 0}, 0.15)};
    Builder builder({});
    builder.begin(Type::collection);
    for (int n = random.integer(1, 3); n > 0; --n) {
      builder.begin(Type::polygon);
      builder.add(star(random, random.point(-0.1, 0.1), 1.5));
      for (Vector<XY> hole : holes) {
        builder.end_path();
        if (random.one_in(2)) std::reverse(hole.begin(), hole.end());
        if (!random.one_in(5)) builder.add(hole);
      }
      builder.end();
    }
    for (const Vector<XY>& hole : holes) {
      if (random.one_in(2)) builder.add_atom(Type::polygon, hole);
    }
    builder.end();
    const Value a = builder.finish();
    const Value b =
        make_atom({}, Type::polygon, random.one_in(4) ? holes[0] : star(random, random.point(-0.1, 0.1), 0.7));
    const Tangent tangent(random);
    const bool is_covered = spatial::covers(a, b);
    EXPECT_EQ(covers(tangent.lift(a), tangent.lift(b)), is_covered);
    ++answers[is_covered ? 1 : 0];
  });
  EXPECT_GT(std::min(answers[0], answers[1]), 0);
}

// Meridians are straight on the plane too, so rectangles can share parts of their sides. They share no parallels.
TEST(Globe, MembersThatShareMeridiansCoverWhatTheyDoOnAPlane) {
  for_each_case(1000, [](Random& random) {
    const auto strip = [&](int widest, double least_height) {
      const double west = random.integer(0, 5);
      return make_rectangle({}, XY{west, -random.real(least_height, 3)} * 1e-3,
                            XY{west + random.integer(1, widest), random.real(least_height, 3)} * 1e-3);
    };
    Builder builder({});
    builder.begin(Type::collection);
    for (int n = random.integer(2, 10); n > 0; --n) builder.add_part(strip(2, 1).root());
    builder.end();
    const Value a = builder.finish();
    const Value b = strip(3, 0.1);
    EXPECT_EQ(covers(to_geodetic(a, wgs84_srid), to_geodetic(b, wgs84_srid)), spatial::covers(a, b));
  });
}

TEST(Globe, BoxesHoldEdgesAndInsides) {
  for_each_case(300, [](Random& random) {
    const Tangent tangent(random);
    const Value planar = make_atom({}, Type::polygon, star(random, {}, 1));
    const Value polygon = tangent.lift(planar);
    const GlobeBox box = box_of(polygon.bytes());
    for (Index n = 1; n < planar.vertex_count(); ++n) {
      const double share = random.real(0, 1);
      const XY on_edge = planar.xy()[n - 1] * share + planar.xy()[n] * (1 - share);
      for (const double depth : {1.0, random.real(0, 1), 0.0})
        EXPECT_TRUE(box.intersects(box_of(tangent.lift(make_point({}, {on_edge * depth})).bytes())));
    }
  });
}

// Never nearer than the true distance, and at most `step` farther.
double sampled_angle(const Geometry& a, XYZ point, double step) {
  const Value dense = segmentize(a, step, Spheroid(1, 0));
  double least = infinity;
  for (const XYZ unit : unit_vectors(dense.xy())) least = std::min(least, angle_between(unit, point));
  return least;
}

TEST(Globe, DistanceIsThatOfTheNearestSampleAndDecidesNearness) {
  for_each_case(100, [](Random& random) {
    const Value line = Tangent(random).lift(make_atom({}, Type::line_string, star(random, {}, 1)));
    const Value point = make_point(geodetic, {{random.real(-180, 180), random.real(-90, 90)}});
    const double angle = distance(line, point, Spheroid(1, 0)).value_or(-1);
    const double sampled = sampled_angle(line, unit_vector(point.xy().front()), 0.01);
    EXPECT_LE(angle, sampled + 1e-12);
    EXPECT_GE(angle, sampled - 0.005);

    const Value start = make_point(geodetic, line.vertex(0));
    for (const Geometry& shape : std::array<Geometry, 2>{line, start}) {
      const double metres = distance(shape, point, Spheroid::wgs84()).value_or(-1);
      EXPECT_TRUE(is_within_distance(shape, point, metres, Spheroid::wgs84()));
      EXPECT_FALSE(is_within_distance(shape, point, std::nextafter(metres, 0), Spheroid::wgs84()));
    }
  });
}

// The nearest doubles may round to the meridian's own direction, but never to the wrong side of it.
TEST(Globe, AMeridianHoldsItsPointsAndNoOthers) {
  for_each_case(2000, [](Random& random) {
    const double longitude = random.real(-179, 179);
    const Position south = Position::of({longitude, random.real(-90, -30)});
    const Position north = Position::of({longitude, random.real(30, 90)});
    const double latitude = random.real(-30, 30);
    const Position on = Position::of({longitude, latitude});
    EXPECT_TRUE(on_segment(on, {south, north}));
    for (const int side : {1, -1}) {
      const Position next = Position::of({std::nextafter(longitude, -200 * side), latitude});
      EXPECT_EQ(orient(south, north, next), next == on ? 0 : side);
      EXPECT_EQ(orient(south, north, Position::of({longitude - side * 3e-14, latitude})), side);
    }
  });
}

TEST(Globe, ACrossingIsRoundedToWhereItLies) {
  int crossings = 0;
  for_each_case(5000, [&](Random& random) {
    GlobeShapes shapes(random);
    const Arc s{Position::of(shapes.point()), Position::of(shapes.point())};
    const Arc t{Position::of(shapes.point()), Position::of(shapes.point())};
    if (s.is_half_turn() || t.is_half_turn() || contact(s, t) != Contact::crossing) return;
    ++crossings;
    const XY degrees = rounded_crossing(s, t);
    const Position found = Position::of(degrees);
    EXPECT_TRUE(found == Position::of(rounded_crossing({t.b, t.a}, s)));
    for (const Arc& arc : {s, t}) {
      const oracle::GlobeSet line(make_atom(geodetic, Type::line_string, std::array{arc.a.degrees, arc.b.degrees}));
      const XYZ normal = line.edges().front().normal.unit;
      EXPECT_LT(std::abs(dot(normal, found.unit)), 1e-15);
      EXPECT_GT(std::min(dot(cross(normal, arc.a.unit), found.unit), dot(cross(arc.b.unit, normal), found.unit)),
                -1e-15);
      if (arc.a.degrees.x == arc.b.degrees.x || (arc.a.degrees.y == 0 && arc.b.degrees.y == 0)) {
        EXPECT_EQ(orient(arc.a, arc.b, found), 0);
      }
    }
  });
  EXPECT_GT(crossings, 0);
}

}  // namespace
}  // namespace spatial::globe
