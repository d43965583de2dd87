// Measurements, derived shapes and the normal form, against exact arithmetic and their definitions.
#include "shape/shape.h"
#include "kernel/hull.h"

#include "edit/edit.h"
#include "measure/measure.h"
#include "rational.h"
#include "relate/relate.h"
#include "shapes.h"
#include "structure/structure.h"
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

Vector<XY> scattered_points(Random& random) {
  Shapes shapes(random);
  Vector<XY> points(random.integer(1, random.one_in(4) ? 60 : 7));
  for (XY& p : points) p = shapes.point();
  return points;
}

TEST(ConvexHull, TurnsRightAtEachCornerAndLeavesNothingOut) {
  for_each_case(5000, [](Random& random) {
    const Vector<XY> points = scattered_points(random);
    const Vector<Index> corners = hull_corners(points);
    const auto corner = [&](std::size_t n) { return points[corners[n % corners.size()]]; };
    EXPECT_TRUE(corners.size() == 1 || corner(0) != corner(1));
    for (std::size_t n = 0; n < corners.size(); ++n) {
      EXPECT_TRUE(corners.size() < 3 || oracle::side(corner(n), corner(n + 1), corner(n + 2)) < 0);
      for (const XY p : points) {
        EXPECT_TRUE(corners.size() < 3 ? oracle::lies_on(p, corner(0), corner(1))
                                       : oracle::side(corner(n), corner(n + 1), p) <= 0);
      }
    }
  });
}

// The least circle of a set is the greatest among those of its triples.
double radius_by_brute_force(std::span<const XY> points) {
  Rational most = 0;
  for (const oracle::Point a : points) {
    for (const oracle::Point b : points) {
      most = std::max<Rational>(most, dot(a - b, a - b) / 4);
      for (const oracle::Point c : points) {
        if (dot(b - a, c - a) <= 0 || dot(a - b, c - b) <= 0 || dot(a - c, b - c) <= 0) continue;
        const Rational twice_area = cross(b - a, c - a);
        most = std::max<Rational>(
            most, dot(a - b, a - b) * dot(b - c, b - c) * dot(c - a, c - a) / (4 * twice_area * twice_area));
      }
    }
  }
  return mpf_class(sqrt(mpf_class(most))).get_d();
}

TEST(BoundingCircle, IsTheSmallestAndItsPolygonCoversAll) {
  for_each_case(1000, [](Random& random) {
    const Value points = as_multi_point(Shapes(random).make(Type::line_string));
    if (points.is_empty()) return;
    const Circle circle = bounding_circle(points);
    EXPECT_NEAR(circle.radius, radius_by_brute_force(points.xy()), (circle.radius + magnitude(circle.centre)) * 1e-15);
    EXPECT_TRUE(covers(bounding_circle_polygon(points, random.integer(1, 4)), points)) << text(points);
  });
}

TEST(PointOnSurface, IsExactlyOnAnyShapeAndInsideAnAreaWithRoom) {
  for_each_case(20000, [](Random& random) {
    const Value shape = Shapes(random).any();
    const Value point = point_on_surface(shape);
    ASSERT_EQ(point.is_empty(), shape.is_empty());
    if (shape.is_empty()) return;
    const Location location = locate(atoms_of_dimension(shape, shape.dimension()), point.xy()[0]);
    EXPECT_NE(location, Location::exterior) << text(shape);
    const bool has_room =
        area(shape) > perimeter(shape) * magnitude(point.xy()[0]) * 1e-12 + perimeter(shape) * perimeter(shape) * 1e-6;
    EXPECT_TRUE(!has_room || !is_valid(shape) || location == Location::interior) << text(shape);
  });
}

TEST(Boundary, IsWhatRelateCallsBoundary) {
  for_each_case(5000, [](Random& random) {
    const Value lines = Shapes(random).make(Type::multi_line_string);
    const Value ends = boundary(lines);
    for (const XY p : lines.xy()) {
      EXPECT_EQ(locate(lines, p) == Location::boundary, locate(ends, p) == Location::interior) << text(lines);
    }
  });
}

// With members in another order, paths reversed and rings restarted at random.
Value scrambled(const Geometry& geometry, Random& random) {
  const Value turned = rewrite_paths(geometry, {}, [&](const Part& atom, const Path& path, Builder& builder) {
    Vector<XY> xy(path.xy().begin(), path.xy().end());
    if (atom.type() == Type::polygon) {
      xy.pop_back();
      std::rotate(xy.begin(), xy.begin() + random.integer(0, static_cast<int>(xy.size()) - 1), xy.end());
      xy.push_back(xy.front());
    }
    if (random.one_in(2)) std::reverse(xy.begin(), xy.end());
    builder.add(xy);
  });
  if (is_atom(turned.type())) return Value::copy_of(turned);
  Builder builder({});
  builder.begin(turned.type());
  for (Index n = turned.root().member_count(); n > 0; --n) builder.add_part(turned.root().member(n - 1));
  builder.end();
  return builder.finish();
}

TEST(NormalForm, IsTheSameForAnyOrderOfOneShape) {
  for_each_case(10000, [](Random& random) {
    const Value shape = Shapes(random).any();
    const Value normal = normalize(shape);
    EXPECT_TRUE(equals_exactly(normal, normalize(scrambled(shape, random)))) << text(shape);
    EXPECT_TRUE(has_winding(normal, Winding::clockwise)) << text(shape);
    EXPECT_TRUE(!is_valid(shape) || equals(normal, shape)) << text(shape);
  });
}

}  // namespace
}  // namespace spatial
