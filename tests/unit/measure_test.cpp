// Areas, centroids and the further distances, against exact arithmetic and all pairs.
#include "measure/measure.h"
#include "distance/distance.h"
#include "plain_shapes.h"
#include "rational.h"
#include "relate/relate.h"
#include "shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using oracle::Rational;

struct TrueMass {
  Rational area;
  oracle::Point moment;
};

TrueMass true_mass(const Geometry& areas) {
  TrueMass total;
  for (const Part polygon : areas.atoms()) {
    int role = 1;
    for (const Path path : polygon.paths()) {
      TrueMass ring;
      for (Index n = 1; n < path.size(); ++n) {
        const oracle::Point a = path.xy()[n - 1];
        const oracle::Point b = path.xy()[n];
        ring.area += cross(a, b) / 2;
        ring.moment = ring.moment + (a + b) * (cross(a, b) / 6);
      }
      total.area += ring.area * role * sgn(ring.area);
      total.moment = total.moment + ring.moment * (role * sgn(ring.area));
      role = -1;
    }
  }
  return total;
}

TEST(Mass, AreaAndCentroidAreTrueOnSliversAndAtAnyScale) {
  for_each_case(20000, [](Random& random) {
    const Value areas = Shapes(random).make(random.one_in(3) ? Type::multi_polygon : Type::polygon);
    const TrueMass truth = true_mass(areas);
    EXPECT_NEAR(area(areas), truth.area.get_d(), std::abs(truth.area.get_d()) * 1e-10 + 1e-323) << text(areas);
    if (truth.area == 0 || !is_valid(areas)) return;
    const oracle::Point centre = truth.moment * (1 / truth.area);
    const XY expected{centre.x.get_d(), centre.y.get_d()};
    const Box box = exact_box(areas);
    EXPECT_LE(norm(centroid(areas).value_or(XY{}) - expected),
              norm(box.high - box.low) * 1e-10 + magnitude(expected) * 1e-15)
        << text(areas);
  });
}

TEST(Mass, SurvivesTheEndsOfTheRange) {
  EXPECT_EQ(centroid(wkt("POLYGON((-1e308 -1e308,1e308 -1e308,1e308 1e308,-1e308 1e308,-1e308 -1e308))")), XY{});
  EXPECT_EQ(centroid(wkt("LINESTRING(-1e308 1e308,1e308 1e308)")), (XY{0, 1e308}));
  EXPECT_EQ(centroid(wkt("MULTIPOINT(1.5e308 0,1.5e308 0)")), (XY{1.5e308, 0}));
  EXPECT_EQ(centroid(wkt("LINESTRING(0 0,2e-300 0)")), (XY{1e-300, 0}));
  EXPECT_DOUBLE_EQ(area(wkt("POLYGON((0 0,1e300 0,1e300 2e-300,0 0))")), 1);
  EXPECT_EQ(area(wkt("POLYGON((0 0,1e300 0,1e300 1e300,0 0))")), infinity);
  EXPECT_DOUBLE_EQ(length(wkt("LINESTRING(0 0,3e300 4e300)")), 5e300);
}

TEST(Distances, GreatestAndHausdorffMatchAllPairs) {
  for_each_case(150, [](Random& random) {
    const Value a = random_line(random, random.one_in(2) ? 4 : 90);
    const Value b = random.one_in(2) ? random_line(random, 4) : random_star(random);
    double greatest = 0;
    double hausdorff = 0;
    for (const XY p : a.xy()) {
      for (const XY q : b.xy()) greatest = std::max(greatest, rounded_distance(p, q));
      hausdorff = std::max(hausdorff, distance_to_path(p, b.xy()));
    }
    for (const XY q : b.xy()) hausdorff = std::max(hausdorff, distance_to_path(q, a.xy()));
    EXPECT_EQ(greatest_distance(a, b), greatest);
    EXPECT_EQ(hausdorff_distance(a, b), hausdorff);
    EXPECT_GE(hausdorff_distance(a, b, 0.25), hausdorff);
  });
}

TEST(Distances, InSpaceMatchThePlanarOnesOnATiltedPlane) {
  for_each_case(300, [](Random& random) {
    const Value a = random.one_in(2) ? random_line(random, 5) : make_multi_point({}, scatter(random, 5));
    const Value b = random_star(random);
    const double lift = random.real(0, 2);
    const auto tilted = [](const Geometry& flat, double z) {
      return map_vertices(flat, {.has_z = true}, [&](const Vertex& v) {
        return Vertex{{v.xy.x, 0.6 * v.xy.y - 0.8 * z}, 0.8 * v.xy.y + 0.6 * z};
      });
    };
    const double expected = std::hypot(distance(a, b).value_or(-1), lift);
    EXPECT_NEAR(distance_3d(tilted(a, lift), tilted(b, 0)).value_or(-1), expected, 1e-11);
    EXPECT_NEAR(distance_3d(tilted(b, 0), tilted(a, lift)).value_or(-1), expected, 1e-11);
    const auto upright = [](const Geometry& flat) {
      return map_vertices(flat, {.has_z = true}, [](const Vertex& v) { return Vertex{{v.xy.x, v.xy.x}, v.xy.y}; });
    };
    EXPECT_EQ(intersects_3d(upright(a), upright(b)), intersects(a, b));
  });
}

TEST(Hausdorff, CopesWithAnyShapeAtAnyScale) {
  for_each_case(150, [](Random& random) {
    Shapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.any();
    if (a.is_empty() || b.is_empty()) return;
    SCOPED_TRACE(text(a) + " " + text(b));
    EXPECT_LE(hausdorff_distance(a, b, 0.5),
              greatest_distance(a, b).value_or(0) * 1.001 + magnitude(a.xy()[0]) * 1e-15);
  });
}

// Each of the 10,000 pairs of points ties with the others, and the lines stand still where they are nearest.
TEST(Distances, AreFoundAmongTiesAndRepeats) {
  const Value crowd = make_multi_point({}, Vector<XY>(100, {0, 0}));
  EXPECT_EQ(distance(crowd, make_multi_point({}, Vector<XY>(100, {3, 4}))), 5);
  const auto pausing = [](Vertex from, Vertex pause, Vertex to) {
    Vector<Vertex> vertices(200, pause);
    vertices.front() = from;
    vertices.back() = to;
    return make_atom({.has_z = true}, Type::line_string, vertices);
  };
  const Value left = pausing({{-9, 0}}, {{0, 0}}, {{0, -9}});
  const Value right = pausing({{9, 4}, 12}, {{3, 4}, 12}, {{3, 9}, 12});
  EXPECT_EQ(distance(left, right), 5);
  EXPECT_EQ(distance_3d(left, right), 13);
}

}  // namespace
}  // namespace spatial
