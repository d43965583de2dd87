// Delaunay triangles, Voronoi cells and concave hulls, against their definitions.
#include <set>

#include "kernel/predicates.h"
#include "measure/measure.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "shapes.h"
#include "triangulation/triangulation.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(Delaunay, CirclesAreEmptyAndTrianglesFillTheHull) {
  for_each_case(150, [](Random& random) {
    Vector<XY> points = scatter(random, 40, random.integer(0, 1));
    const double scale = random.one_in(20) ? std::ldexp(1.0, random.integer(-900, 900)) : 1;
    for (XY& p : points) p = p * scale;
    const Value input = make_multi_point({}, points);
    const Value triangles = delaunay_triangles(input, 0, DelaunayForm::polygons);
    for (const Path ring : triangles.paths()) {
      const std::span<const XY> xy = ring.xy();
      ASSERT_GT(orient(xy[0], xy[1], xy[2]), 0);
      for (const XY p : points) ASSERT_LE(in_circle(xy[0], xy[1], xy[2], p), 0);
    }
    const std::set<XY> sites(points.begin(), points.end());
    const Value hull = convex_hull(input);
    const auto on_rim =
        std::count_if(sites.begin(), sites.end(), [&](XY p) { return locate(hull, p) == Location::boundary; });
    EXPECT_EQ(triangles.path_count(), hull.has_areas() ? 2 * std::ssize(sites) - 2 - on_rim : 0);
    EXPECT_EQ(delaunay_triangles(input, 0, DelaunayForm::edges).path_count(),
              sites.size() + triangles.path_count() - 1);
  });
}

TEST(Voronoi, CellsHoldWhatIsNearestAndFillTheBox) {
  for_each_case(200, [](Random& random) {
    const Vector<XY> points = scatter(random, 30, random.integer(0, 1));
    const std::set<XY> sites(points.begin(), points.end());
    const Value cells = voronoi_polygons(make_multi_point({}, points), 0, {{-20, -20}, {30, 30}});
    EXPECT_NEAR(area(cells), 2500, 1e-9);
    if (cells.path_count() < sites.size()) return;  // One is too thin for doubles.
    auto site = sites.begin();
    for (const Path ring : cells.paths()) {
      for (const XY corner : ring.xy()) {
        for (const XY other : sites) ASSERT_LE(norm(corner - *site), norm(corner - other) + 1e-12);
      }
      ++site;
    }
  });
}

TEST(ConcaveHull, IsValidCoversItsInputAndGrowsWithTheRatio) {
  for_each_case(200, [](Random& random) {
    const Value input = random.one_in(2)   ? make_multi_point({}, scatter(random, 80, 1))
                        : random.one_in(2) ? random_star(random)
                                           : random_line(random, 12);
    const double ratio = random.real(0, 0.5);
    const Value hull = concave_hull(input, ratio, random.one_in(2));
    EXPECT_TRUE(is_valid(hull)) << text(hull);
    EXPECT_TRUE(covers(hull, input)) << text(input);
    EXPECT_LE(area(hull), area(concave_hull(input, 2 * ratio, false)) + 1e-9);
  });
}

TEST(Triangulation, CopesWithAnyShapeAtAnyScale) {
  for_each_case(150, [](Random& random) {
    const Value a = Shapes(random).any();
    if (a.is_empty()) return;
    SCOPED_TRACE(text(a));
    const Value hull = concave_hull(a, 0, true);
    EXPECT_TRUE(is_valid(hull) && covers(hull, a));
    EXPECT_TRUE(is_valid(voronoi_polygons(a, 0)));
  });
}

}  // namespace
}  // namespace spatial
