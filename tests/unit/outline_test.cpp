// What follows a polygon's outline: constrained triangles, hulls, clearance and empty circles, against brute force.
#include <map>
#include <queue>
#include <set>

#include "distance/distance.h"
#include "generate/generate.h"
#include "kernel/predicates.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "shapes.h"
#include "simplify/simplify.h"
#include "structure/structure.h"
#include "triangulation/triangulation.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// Valid, with long thin parts. On a grid its rings touch, and many vertices are in line or on one circle.
Value intricate_area(Random& random) {
  const int grid = random.one_in(2) ? random.integer(3, 25) : 0;
  const auto tangle = [&] {
    Vector<XY> ring(random.integer(3, 14));
    for (XY& p : ring) p = grid > 0 ? random.grid_point(grid) : random.point(0, 20);
    ring.push_back(ring.front());
    return make_valid(make_atom({}, Type::polygon, ring));
  };
  const Precision precision = grid > 0 ? Precision::fixed(1) : Precision{};
  const Value rest = random.one_in(2) ? make_rectangle({}, {0, 0}, {25, 25}) : tangle();
  const auto operation = random.one_in(2) ? SetOperation::difference : SetOperation::union_;
  return as_multi(atoms_of_dimension(as_multi(overlay(operation, rest, tangle(), precision)), 2));
}

Vector<Segment> segments_of(const Part& part) {
  Vector<Segment> segments;
  for (const Path path : part.paths()) {
    if (path.size() == 1) segments.push_back({path.xy()[0], path.xy()[0]});
    for (Index n = 1; n < path.size(); ++n) segments.push_back({path.xy()[n - 1], path.xy()[n]});
  }
  return segments;
}

// Each edge either is shared by two triangles whose circles leave out the other's apex, or lies along a ring.
void expect_constrained_delaunay(const Geometry& polygon) {
  const Value triangles = triangulate_polygons(polygon);
  std::map<std::pair<XY, XY>, XY> apexes;
  for (const Path ring : triangles.paths()) {
    const std::span<const XY> xy = ring.xy();
    ASSERT_LT(orient(xy[0], xy[1], xy[2]), 0);
    for (int n = 0; n < 3; ++n) ASSERT_TRUE(apexes.emplace(std::pair(xy[n], xy[n + 1]), xy[(n + 2) % 3]).second);
  }
  const Vector<Segment> outline = segments_of(polygon.root());
  for (const auto& [edge, apex] : apexes) {
    const auto holds_edge = [ends = edge](Segment s) {
      return on_segment(ends.first, s) && on_segment(ends.second, s);
    };
    const auto beyond = apexes.find({edge.second, edge.first});
    ASSERT_EQ(beyond == apexes.end(), std::ranges::any_of(outline, holds_edge));
    if (beyond == apexes.end()) continue;
    ASSERT_LE(in_circle(edge.second, edge.first, apex, beyond->second), 0);
  }
  EXPECT_NEAR(area(triangles), area(polygon), 1e-9 * (1 + area(polygon)));
  EXPECT_EQ(std::set(triangles.xy().begin(), triangles.xy().end()), std::set(polygon.xy().begin(), polygon.xy().end()));
}

TEST(TriangulatePolygon, IsConstrainedDelaunayAmongHolesAndTouches) {
  for_each_case(400, [](Random& random) {
    const Value polygons = random.one_in(4) ? random_star(random) : intricate_area(random);
    SCOPED_TRACE(text(polygons));
    for (const Part polygon : polygons.atoms()) expect_constrained_delaunay(extract(polygon));
  });
}

// Long slits pass between the corners of small holes, and so clear cavities that edges jut into.
TEST(TriangulatePolygon, IsConstrainedDelaunayWhereSegmentsCrossManyTriangles) {
  for_each_case(100, [](Random& random) {
    Builder builder({});
    const auto add_ring = [&](std::initializer_list<XY> corners) {
      builder.add(std::span(corners));
      builder.add(*corners.begin());
      builder.end_path();
    };
    builder.begin(Type::polygon);
    add_ring({{-1, -1}, {101, -1}, {101, 13}, {-1, 13}});
    for (const double y : {0, 4, 8}) {
      add_ring({{0, y}, {100, y}, {100, y + 0.1}});
      for (double x = random.real(0, 9); x < 97; x += random.real(1, 9)) {
        const double low = y + random.real(0.2, 1.9);
        add_ring({{x, low}, {x + random.real(0.01, 0.9), low}, {x, low + random.real(0.01, 2)}});
      }
    }
    builder.end();
    expect_constrained_delaunay(builder.finish());
  });
}

TEST(TriangulatePolygon, FillsAnInvalidPolygonByTheEvenOddRule) {
  for_each_case(300, [](Random& random) {
    const Value polygon = random.one_in(2) ? tangled_polygon(random, 0, 9) : Shapes(random, 5).make(Type::polygon);
    EXPECT_NEAR(area(triangulate_polygons(polygon)), area(resolve(polygon)), 1e-9) << text(polygon);
    EXPECT_TRUE(triangulate_polygons(Shapes(random).any()).is_finite());
  });
}

TEST(ConcaveHull, FollowsTheOutlinesOfAreas) {
  for_each_case(300, [](Random& random) {
    const Value areas = intricate_area(random);
    if (areas.is_empty()) return;
    SCOPED_TRACE(text(areas));
    const Value hull = concave_hull(areas, random.one_in(2) ? 0 : random.fraction(), random.one_in(2));
    EXPECT_TRUE(hull.type() == Type::polygon && is_valid(hull) && covers(hull, areas));
    const Value polygon = extract(areas.atom(0));
    EXPECT_TRUE(equals(concave_hull(polygon, 0, true), polygon));
    EXPECT_TRUE(equals(concave_hull(polygon, 0, false), make_atom({}, Type::polygon, polygon.path(0))));
  });
}

TEST(PolygonHull, IsValidAndOnItsSide) {
  for_each_case(600, [](Random& random) {
    const Value plain = random.one_in(4) ? random_star(random) : intricate_area(random);
    const Value areas = random.one_in(4) ? with_tree(plain) : Value::copy_of(plain);
    if (areas.is_empty()) return;
    SCOPED_TRACE(text(areas));
    const double fraction = random.one_in(2) ? 0 : random.fraction();
    const Value outer = polygon_hull(areas, fraction, HullSide::outer);
    const Value inner = polygon_hull(areas, fraction, HullSide::inner);
    EXPECT_TRUE(is_valid(outer) && covers(outer, areas)) << text(outer);
    EXPECT_TRUE(is_valid(inner) && covers(areas, inner)) << text(inner);
    EXPECT_EQ(outer.path_count() + inner.path_count(), 2 * areas.path_count());
  });
}

TEST(PolygonHull, GoesAsFarAsTheConvexHull) {
  for_each_case(100, [](Random& random) {
    const Value star = random_star(random);
    EXPECT_EQ(text(normalize(polygon_hull(star, 0, HullSide::outer))), text(normalize(convex_hull(star))));
  });
}

TEST(PolygonHull, LeavesAGapThatAnotherPolygonCloses) {
  const Value pair = wkt("MULTIPOLYGON(((0 0,0 1,9 1,9 0,0 0)),((2 1,2 5,6 5,6 1,4 3,2 1)))");
  EXPECT_EQ(text(polygon_hull(pair, 0, HullSide::outer)), text(pair));
}

TEST(MinimumClearance, IsTheLeastOverAllPairs) {
  for_each_case(400, [](Random& random) {
    const Value shape = random.one_in(2)   ? Shapes(random).any()
                        : random.one_in(2) ? make_multi_point({}, scatter(random, 150))
                                           : random_line(random, 150);
    double least = infinity;
    for (const Segment s : segments_of(shape.root())) {
      for (const XY p : shape.xy()) {
        if (p != s.a) least = std::min(least, rounded_distance(p, s.a));
        if (p != s.a && p != s.b) least = std::min(least, rounded_distance(p, s));
      }
    }
    const std::optional<Clearance> found = minimum_clearance(shape);
    ASSERT_EQ(found ? found->distance : infinity, least) << text(shape);
    if (!found) return;
    EXPECT_NEAR(norm(found->line.b - found->line.a), least, 1e-11 * (least + magnitude(found->line.a)));
  });
}

// The same branch and bound, with every distance rounded correctly.
Circle plain_inscribed_circle(const Geometry& obstacles, const Geometry& domain) {
  struct Square {
    XY middle;
    double half_side, most_room;
    bool operator<(const Square& other) const { return most_room < other.most_room; }
  };
  std::priority_queue<Square> squares;
  Circle best{obstacles.xy().front(), 0};
  const auto room_at = [&](XY centre) {
    const double room = nearest_segment(SegmentIndex(obstacles), centre)->distance;
    if (room > best.radius) best = {centre, room};
    return room;
  };
  const auto try_square = [&](XY middle, double half_side) {
    const Segment link = *shortest_link(domain, make_point({}, {middle}));
    const double reach = half_side * 1.4143;
    if (norm(link.b - link.a) <= reach) squares.push({middle, half_side, room_at(link.a) + reach});
  };
  room_at(point_on_surface(domain).xy().front());
  const Box box = exact_box(domain);
  const double half_side = magnitude(box.high * 0.5 - box.low * 0.5);
  try_square(box.centre(), half_side);
  for (int splits = 0; !squares.empty(); ++splits) {
    const Square top = squares.top();
    const double tolerance = 2 * (splits < 128 ? 1e-9 : 1e-3) * half_side;
    if (top.most_room <= best.radius + tolerance || top.half_side <= tolerance / 2) break;
    squares.pop();
    const double half = top.half_side / 2;
    for (const XY way : {XY{-1, -1}, XY{1, -1}, XY{-1, 1}, XY{1, 1}}) try_square(top.middle + way * half, half);
  }
  return best;
}

TEST(InscribedCircle, TakesTheStepsOfCorrectRounding) {
  for_each_case(80, [](Random& random) {
    const Value shape = random.one_in(2)   ? Shapes(random).any()
                        : random.one_in(2) ? intricate_area(random)
                                           : random_line(random, 150);
    if (shape.is_empty()) return;
    SCOPED_TRACE(text(shape));
    const Circle found = inscribed_circle(shape);
    const Circle plain = plain_inscribed_circle(shape, shape.has_areas() ? Value::copy_of(shape) : convex_hull(shape));
    const double size = magnitude(exact_box(shape).high) + magnitude(exact_box(shape).low);
    // On the ridge of a rectangle, it does not go on to a centre that is better by a rounding.
    if (found.centre != plain.centre && shape.has_areas() && found.radius < plain.radius) {
      EXPECT_NEAR(found.radius, plain.radius, 1e-13 * size);
      return;
    }
    EXPECT_TRUE(found.centre == plain.centre && found.radius == plain.radius);
  });
}

TEST(LargestEmptyCircle, NoRandomCentreHasMoreRoom) {
  for_each_case(60, [](Random& random) {
    const Value obstacles = random.one_in(3)   ? random_star(random)
                            : random.one_in(2) ? make_multi_point({}, scatter(random, 150))
                                               : random_line(random, 20);
    const Value domain = random.one_in(2) ? random_star(random) : make_rectangle({}, {0, 2}, {9, 12});
    const double tolerance = std::pow(10.0, random.integer(-7, -1));
    const InscribedCircle circle = largest_empty_circle(obstacles, domain, tolerance);
    EXPECT_LE(distance(domain, make_point({}, {circle.centre})), 1e-14);
    EXPECT_EQ(circle.radius, distance(obstacles, make_point({}, {circle.centre})));
    const Value centres = random_points(domain, 200, 1);
    for (const std::span<const XY> trials : {centres.xy(), domain.xy()}) {
      for (const XY p : trials) EXPECT_LE(distance(obstacles, make_point({}, {p})), circle.radius + tolerance);
    }
  });
}

// Enough long slanting lines for their boxes to be no help, with one gap a little wider than the rest.
TEST(LargestEmptyCircle, FindsTheWidestGapInAHatching) {
  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (int n = 0; n < 1500; ++n) {
    const double x = 5 * n + (n > 700 ? 100 : 0);
    builder.add_atom(Type::line_string, std::array{XY{x, 0}, XY{x + 6000, 8000}});
  }
  builder.end();
  const Value hatching = builder.finish();
  const InscribedCircle circle = largest_empty_circle(hatching, make_empty({}, Type::point), 0);
  // The best is in the mouth of the gap, as far from one line as from the end of the other. The box is 13,595 wide.
  EXPECT_NEAR(circle.radius, 105 * 0.8 / 1.8, 0.0015 * 13595);
  EXPECT_EQ(circle.radius, distance(hatching, make_point({}, {circle.centre})));
}

TEST(LargestEmptyCircle, ReachesTheCrestOfARidge) {
  const Value corridor = wkt("MULTILINESTRING((0 0,400 300),(-3 4,397 304))");
  const Value domain = wkt("POLYGON((0 0,400 300,397 304,7 10,0 0))");
  EXPECT_NEAR(largest_empty_circle(corridor, domain, 1e-9).radius, 2.5, 1e-9);
}

}  // namespace
}  // namespace spatial
