// Derived shapes, against exact arithmetic and their definitions.
#include "shape/shape.h"
#include "distance/distance.h"
#include "generate/generate.h"
#include "kernel/hull.h"
#include "measure/measure.h"
#include "plain_shapes.h"
#include "rational.h"
#include "relate/relate.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using oracle::Rational;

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

TEST(OrientedEnvelope, IsTheSmallestOverAllDirections) {
  for_each_case(300, [](Random& random) {
    const Vector<XY> points = scatter(random, 15);
    const Value rectangle = oriented_envelope(make_multi_point({}, points));
    double least = infinity;
    for (const XY p : points) {
      EXPECT_TRUE(is_within_distance(rectangle, make_point({}, {p}), 1e-12));
      for (const XY q : points) {
        if (p == q) continue;
        Box box;
        for (const XY r : points) box.add(XY{dot(r, q - p), cross(r, q - p)} * (1 / norm(q - p)));
        least = std::min(least, box.width() * box.height());
      }
    }
    EXPECT_NEAR(area(rectangle), least == infinity ? 0 : least, 1e-10);
  });
}

TEST(InscribedCircle, NoRandomCentreHasMoreRoom) {
  for_each_case(30, [](Random& random) {
    const Value star = random_star(random);
    const InscribedCircle circle = inscribed_circle(star);
    EXPECT_EQ(locate(star, circle.centre), Location::interior);
    EXPECT_EQ(circle.radius, distance_to_path(circle.centre, star.xy()));
    EXPECT_NEAR(norm(circle.nearest - circle.centre), circle.radius, 1e-9);
    const Value centres = random_points(star, 200, 1);
    for (const XY p : centres.xy()) EXPECT_LE(distance_to_path(p, star.xy()), circle.radius + 0.015);
  });
}

TEST(Fitting, CopesWithAnyShapeAtAnyScale) {
  for_each_case(150, [](Random& random) {
    const Value a = Shapes(random).any();
    if (a.is_empty()) return;
    SCOPED_TRACE(text(a));
    EXPECT_TRUE(oriented_envelope(a).is_finite());
    EXPECT_LE(inscribed_circle(a).radius, greatest_distance(a, a));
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

}  // namespace
}  // namespace spatial
