// Between the globe and the map, places along lines on the globe, and thinning them.
#include "geometry/members.h"
#include "globe/along.h"
#include "globe/globe.h"
#include "globe/planar.h"
#include "globe/shape.h"
#include "globe_set.h"
#include "globe_shapes.h"
#include "kernel/separation.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "simplify/simplify.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial::globe {
namespace {

const Spheroid& earth() { return Spheroid::wgs84(); }
Value point_at(XY degrees) { return make_point(GlobeShapes::frame, {checked_position(degrees)}); }
XY anywhere(Random& random) { return {random.real(-180, 180), random.real(-90, 90)}; }
double metres_to(XY degrees, const Geometry& geography) {
  return distance(point_at(degrees), geography, earth()).value_or(infinity);
}

// Distances are rounded, and so are unsure of such an edge's course.
bool has_near_half_turn(const Geometry& geography) {
  const auto is_near = [](const Arc& arc) { return stop_if(norm(arc.a.unit + arc.b.unit) < 1e-11); };
  for (const Path path : geography.paths()) {
    if (for_each_arc(path.xy(), is_near) == Flow::stop) return true;
  }
  return false;
}

// On a grid that reaches the poles, and may wrap round the globe more than once.
Value wide_shape(Random& random, Type type) {
  const double west = random.one_in(2) ? -180 : random.real(-400, 200);
  const double step = std::array{5.0, 45.0, 90.0, 130.0}[random.integer(0, 3)];
  const double reach = random.one_in(2) ? 90 : random.real(1, 90);
  return map_vertices(Shapes(random, 4).make(type), {.srid = wgs84_srid}, [&](const Vertex& vertex) {
    return XY{west + step * vertex.xy.x, reach * (vertex.xy.y - 2) / 2};
  });
}

Value tangled_line(Random& random, int most_vertices) {
  const XY centre = anywhere(random);
  const double size = std::pow(10, random.real(-4, 2));
  Vector<XY> path(random.integer(2, most_vertices));
  for (XY& p : path) p = degrees_of(unit_vector(centre + random.point(-size, size)));
  return make_atom(GlobeShapes::frame, Type::line_string, path);
}

TEST(GlobePlanar, AreasKeepTheirPlanarInside) {
  int inside = 0;
  for_each_case(150, [&](Random& random) {
    const Value planar = wide_shape(random, random.one_in(2) ? Type::polygon : Type::multi_polygon);
    const Value lifted = from_planar(planar, wgs84_srid, 20'000, earth());
    ASSERT_TRUE(is_valid(lifted)) << text(planar);
    const Value outline = from_planar(paths_as_lines(planar), wgs84_srid, 20'000, earth());
    for (int n = 0; n < 20; ++n) {
      const XY p = anywhere(random);
      if (metres_to(p, outline) < 20'000) continue;
      bool expected = false;
      for (int turn = -2; turn <= 2; ++turn) expected |= locate(planar, p + XY{360.0 * turn, 0}) == Location::interior;
      ASSERT_EQ(intersects(lifted, point_at(p)), expected) << p.x << ' ' << p.y << text(planar);
      inside += expected ? 1 : 0;
    }
  });
  EXPECT_GT(inside, 0);
}

TEST(GlobePlanar, LiftedEdgesStayWithinTheToleranceAndOweNothingToTheirDirection) {
  for_each_case(300, [](Random& random) {
    const XY start = anywhere(random);
    const double size = std::pow(10, random.real(-2, 2.6));
    const XY end{start.x + random.real(-size, size),
                 random.one_in(3) ? start.y : std::clamp(start.y + random.real(-size, size), -90.0, 90.0)};
    const double metres = std::pow(10, random.real(1, 6));
    const auto lifted = [&](XY a, XY b) {
      return from_planar(make_atom({}, Type::line_string, std::array{a, b}), wgs84_srid, metres, earth());
    };
    const Value line = lifted(start, end);
    const Value back = lifted(end, start);
    ASSERT_TRUE(std::equal(line.xy().begin(), line.xy().end(), back.xy().rbegin(), back.xy().rend()));
    for (int n = 0; n < 10; ++n) ASSERT_LE(metres_to(interpolate({start, end}, random.fraction()), line), metres);
  });
}

TEST(GlobePlanar, APolygonThatIsCutStillMatchesItsNeighbour) {
  for_each_case(30, [](Random& random) {
    const XY west{random.real(-170, -70), random.real(20, 60)};
    const XY east{random.real(70, 170), random.real(20, 60)};
    const auto lifted = [&](std::initializer_list<XY> ring) {
      return from_planar(make_atom({}, Type::polygon, std::span(ring)), wgs84_srid, 5000, earth());
    };
    const Value large = lifted({west, east, {179, -89}, {-179, -89}, west});
    const Value small = lifted({east, west, {0, 80}, east});
    ASSERT_TRUE(touches(large, small));
    ASSERT_TRUE(covers(
        large, from_planar(make_atom({}, Type::line_string, std::array{west, east}), wgs84_srid, 5000, earth())));
  });
}

TEST(GlobePlanar, TheMapShowsWhatTheGlobeHas) {
  int inside = 0;
  for_each_case(600, [&](Random& random) {
    constexpr double metres = 5000;
    GlobeShapes shapes(random);
    const Value geography = shapes.any();
    const Value drawn = to_map(geography, metres, earth());
    ASSERT_TRUE(is_valid(drawn));
    ASSERT_TRUE(drawn.is_empty() || (Box{{-180, -90}, {180, 90}}.contains(exact_box(drawn))));
    for (const Path path : drawn.paths()) {
      if (has_near_half_turn(geography)) break;
      const Index n = random.integer(0, static_cast<int>(path.size()) - 1);
      const XY on_edge = interpolate({path.xy()[n], path.xy()[std::min(n + 1, path.size() - 1)]}, random.fraction());
      ASSERT_LE(metres_to(on_edge, geography), metres) << text(geography);
    }
    if (!geography.has_areas()) return;
    const Value outline = paths_as_lines(geography);
    const oracle::GlobeSet set(geography);
    for (int n = 0; n < 10; ++n) {
      const XY p = n % 2 == 0 ? anywhere(random) : degrees_of(unit_vector(shapes.point() + random.point(-1, 1)));
      if (metres_to(p, outline) < metres) continue;
      const bool expected = set.locate(p) == Location::interior;
      ASSERT_EQ(locate(drawn, p) == Location::interior, expected) << p.x << ' ' << p.y << text(geography);
      inside += expected ? 1 : 0;
    }
  });
  EXPECT_GT(inside, 0);
}

TEST(GlobePlanar, AWindowHoldsItsDegreesAndItsShapeOnTheGlobe) {
  for_each_case(2000, [](Random& random) {
    const XY low{random.real(-400, 400), random.real(-100, 90)};
    const XY high = low + XY{std::pow(10, random.real(-6, 2.7)), std::pow(10, random.real(-6, 2.3))};
    const Value window = make_rectangle({}, low, high);
    const GlobeBox box = box_of_window(window);
    if (low.y >= -90 && high.y <= 90) {
      ASSERT_TRUE(box.contains(box_of(to_geodetic(window, wgs84_srid).bytes())));
    }
    for (int n = 0; n < 20; ++n) {
      const XY p{n == 0 ? high.x : random.real(low.x, high.x), n < 2 ? high.y : random.real(low.y, high.y)};
      ASSERT_TRUE(std::abs(p.y) > 90 || box.intersects(box_of(point_at(p).bytes())));
    }
  });
}

TEST(GlobeLines, PlacesLieOnTheLineAtTheirShareOfItsLength) {
  for_each_case(300, [](Random& random) {
    const Value line = tangled_line(random, 6);
    const Ruler ruler = ruler_for(line, earth());
    const double share = random.fraction();
    const double whole = length(line, earth());
    const Value place = point_at_fraction(line, share, Metric::planar, &ruler);
    ASSERT_LT(*distance(place, line, earth()), 1e-5);
    ASSERT_NEAR(*fraction_nearest(line, place, earth()) * whole, share * whole, 1e-4);
    // A geodesic through a point of the great circle is a little longer than the direct one.
    ASSERT_NEAR(length(*line_substring(line, 0, share, &ruler), earth()), share * whole, 1e-6 + whole * 1e-3);
  });
}

TEST(GlobeLines, TheNearestPointsLieOnTheShapesAtTheirDistance) {
  for_each_case(500, [](Random& random) {
    GlobeShapes shapes(random);
    const Value a = shapes.any();
    const Value b = random.one_in(2) ? shapes.any() : tangled_line(random, 100);
    const std::optional<Segment> ends = nearest_points(a, b);
    ASSERT_EQ(ends.has_value(), !a.is_empty() && !b.is_empty());
    if (!ends) return;
    // An edge of nearly half a turn is placed less sharply than its ends.
    ASSERT_LT(metres_to(ends->a, a) + metres_to(ends->b, b), 1);
    ASSERT_NEAR(earth().distance(ends->a, ends->b), *distance(a, b, earth()), 1e-6);
  });
}

void expect_within(const Geometry& line, const Geometry& simple, double angle) {
  for (const XY p : line.xy()) ASSERT_LE(*distance(point_at(p), simple, Spheroid(1, 0)), angle * (1 + 1e-6));
}

TEST(GlobeLines, SimplifyingKeepsWithinTheTolerance) {
  Index dropped = 0;
  for_each_case(100, [&](Random& random) {
    const Value line = tangled_line(random, 60);
    const double angle = length(line, Spheroid(1, 0)) / line.vertex_count() * random.real(0.1, 1);
    const Value simple = simplify(line, angle, Collapsed::keep);
    expect_within(line, simple, angle);
    dropped += line.vertex_count() - simple.vertex_count();
  });
  EXPECT_GT(dropped, 0U);
}

// Each scan of a fading zigzag splits off one vertex, so the scans run out.
TEST(GlobeLines, SimplifyingAZigzagKeepsWithinTheTolerance) {
  Vector<XY> path;
  for (int n = 0; n < 2000; ++n) path.push_back(checked_position({179 + n * 0.001, (n % 2 - 0.5) * (2000 - n) * 1e-6}));
  const Value line = make_atom(GlobeShapes::frame, Type::line_string, path);
  const Value simple = simplify(line, 1e-5, Collapsed::drop);
  expect_within(line, simple, 1e-5);
  EXPECT_LT(simple.vertex_count(), 1600U);
}

}  // namespace
}  // namespace spatial::globe
