// Triangulations, further distances, fitted shapes, generators and clusters, each against a slow and plain answer.
#include <set>

#include "cluster/cluster.h"
#include "edit/edit.h"
#include "generate/generate.h"
#include "kernel/disjoint_sets.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "measure/distance.h"
#include "measure/measure.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "shapes.h"
#include "surface/distance_3d.h"
#include "triangulation/triangulation.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

Value multi_point(std::span<const XY> points) {
  Builder builder({});
  builder.begin(Type::multi_point);
  for (const XY point : points) builder.add_atom(Type::point, point);
  builder.end();
  return builder.finish();
}

// Half of the sets lie on a small grid, so that many points are equal, in line or on one circle.
Vector<XY> scatter(Random& random, int most, int ulps = 0) {
  const int grid = random.one_in(2) ? random.integer(1, 8) : 0;
  Vector<XY> points(static_cast<std::size_t>(random.integer(2, most)));
  for (XY& p : points) p = grid > 0 ? random.nudge(random.grid_point(grid) + XY{1, 1}, ulps) : random.point(1, 9);
  return points;
}

Value random_line(Random& random, int most) { return make_atom({}, Type::line_string, scatter(random, most)); }

Value random_star(Random& random) {
  Vector<XY> ring;
  for (int n = 0, count = random.integer(4, 60); n < count; ++n) {
    ring.push_back(XY{std::cos(6.283 * n / count), std::sin(6.283 * n / count)} * random.real(1, 5));
  }
  ring.push_back(ring.front());
  return make_atom({}, Type::polygon, ring);
}

double distance_to_path(XY p, std::span<const XY> path) {
  double least = infinity;
  for (std::size_t n = 1; n < path.size(); ++n) least = std::min(least, rounded_distance(p, {path[n - 1], path[n]}));
  return least;
}

TEST(Delaunay, CirclesAreEmptyAndTrianglesFillTheHull) {
  for_each_case(150, [](Random& random) {
    Vector<XY> points = scatter(random, 40, random.integer(0, 1));
    const double scale = random.one_in(20) ? std::ldexp(1.0, random.integer(-900, 900)) : 1;
    for (XY& p : points) p = p * scale;
    const Value input = multi_point(points);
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
    const Value cells = voronoi_polygons(multi_point(points), 0, {{-20, -20}, {30, 30}});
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
    const Value input = random.one_in(2)   ? multi_point(scatter(random, 80, 1))
                        : random.one_in(2) ? random_star(random)
                                           : random_line(random, 12);
    const double ratio = random.real(0, 0.5);
    const Value hull = concave_hull(input, ratio, random.one_in(2));
    EXPECT_TRUE(is_valid(hull)) << text(hull);
    EXPECT_TRUE(covers(hull, input)) << text(input);
    EXPECT_LE(area(hull), area(concave_hull(input, 2 * ratio, false)) + 1e-9);
  });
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
    const Value a = random.one_in(2) ? random_line(random, 5) : multi_point(scatter(random, 5));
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

TEST(OrientedEnvelope, IsTheSmallestOverAllDirections) {
  for_each_case(300, [](Random& random) {
    const Vector<XY> points = scatter(random, 15);
    const Value rectangle = oriented_envelope(multi_point(points));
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

TEST(Snap, MovesNothingFurtherThanTheToleranceAndTakesALoneMagnet) {
  for_each_case(300, [](Random& random) {
    const Value star = random_star(random);
    const Vector<XY> magnets = scatter(random, 40);
    const Value snapped = snap(star, multi_point(magnets), 0.5);
    for (const XY p : snapped.xy()) EXPECT_LT(distance_to_path(p, star.xy()), 1);
    for (const XY p : star.xy()) EXPECT_LT(distance_to_path(p, snapped.xy()), 0.5);
    const Value drawn = snap(star, make_point({}, {magnets[0]}), 2);
    EXPECT_EQ(distance_to_path(magnets[0], drawn.xy()) == 0, distance_to_path(magnets[0], star.xy()) < 2);
  });
}

TEST(Grids, CoverTheirBoundsWithoutOverlap) {
  for_each_case(60, [](Random& random) {
    const Tiling tiling{random.one_in(2) ? CellShape::square : CellShape::hexagon, random.integer(7, 30) / 10.0};
    const Value bounds = random_star(random);
    Vector<Value> cells;
    cover_with_cells(tiling, bounds, [&](const Geometry& cell, int, int) { cells.push_back(Value::copy_of(cell)); });
    Builder builder({});
    builder.begin(Type::collection);
    for (const Value& cell : cells) {
      builder.add_part(cell.root());
      EXPECT_TRUE(exact_box(cell).intersects(exact_box(bounds)));
      for (const Value& other : cells) ASSERT_FALSE(overlaps(cell, other));
    }
    builder.end();
    EXPECT_TRUE(covers(builder.finish(), envelope(bounds)));
  });
}

TEST(RandomPoints, AreUniformEvenInAThinShape) {
  for (const char* shape : {"POLYGON((0 0,3 0,3 1e-7,1e-7 1e-7,1e-7 1,0 1,0 0))",
                            "MULTIPOLYGON(((1 0,4 0,4 1,1 0)),((-1 0,-1 1,-2 0,-1 0)))"}) {
    const Value thin = wkt(shape);
    const Value points = random_points(thin, 4000, 7);
    EXPECT_TRUE(contains_properly(thin, points));
    const auto to_the_right = std::count_if(points.xy().begin(), points.xy().end(), [](XY p) { return p.x > 1e-7; });
    EXPECT_NEAR(static_cast<double>(to_the_right), 3000, 120);
  }
}

TEST(Toolbox, CopesWithAnyShapeAtAnyScale) {
  for_each_case(150, [](Random& random) {
    Shapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.any();
    if (a.is_empty() || b.is_empty()) return;
    SCOPED_TRACE(text(a) + " " + text(b));
    const Value hull = concave_hull(a, 0, true);
    EXPECT_TRUE(is_valid(hull) && covers(hull, a));
    EXPECT_TRUE(is_valid(voronoi_polygons(a, 0)));
    EXPECT_TRUE(oriented_envelope(a).is_finite());
    EXPECT_LE(hausdorff_distance(a, b, 0.5),
              greatest_distance(a, b).value_or(0) * 1.001 + magnitude(a.xy()[0]) * 1e-15);
    EXPECT_LE(inscribed_circle(a).radius, greatest_distance(a, a));
    EXPECT_GE(snap(a, b, random.real(0, 2)).vertex_count(), a.vertex_count());
  });
}

Clustering density_by_all_pairs(std::span<const Value> rows, double radius, int least) {
  Vector<Vector<Index>> near(rows.size());
  for (Index i = 0; i < rows.size(); ++i) {
    for (Index j = 0; j < rows.size(); ++j) {
      if (is_within_distance(rows[i], rows[j], radius)) near[i].push_back(j);
    }
  }
  const auto is_core = [&](Index i) { return std::ssize(near[i]) >= least; };
  DisjointSets groups(rows.size());
  for (Index i = 0; i < rows.size(); ++i) {
    for (const Index j : near[i]) {
      if (is_core(i) && is_core(j)) groups.merge(i, j);
    }
  }
  Clustering labels;
  for (const Vector<Index>& neighbours : near) {
    const auto core = std::find_if(neighbours.begin(), neighbours.end(), is_core);
    labels.push_back(core != neighbours.end() ? groups.find(*core) : no_index);
  }
  renumber(labels);
  return labels;
}

TEST(Clusters, ByDensityMatchAllPairs) {
  for_each_case(150, [](Random& random) {
    Vector<Value> rows;
    for (const XY p : scatter(random, 200)) {
      rows.push_back(random.one_in(8) ? make_atom({}, Type::line_string, std::array{p, p + random.point(-1, 1)})
                                      : make_point({}, {p}));
    }
    const double radius = random.integer(0, 6) / 4.0;
    const int least = random.integer(1, 6);
    EXPECT_EQ(cluster_by_density(views_of(rows), radius, least), density_by_all_pairs(rows, radius, least));
  });
}

TEST(Clusters, ByMeansLeaveEachPointNearestToItsOwnMean) {
  for_each_case(200, [](Random& random) {
    Vector<Value> rows;
    for (const XY p : scatter(random, 100)) rows.push_back(make_point({}, {p}));
    const double radius = random.one_in(2) ? infinity : random.integer(0, 3);
    const Clustering labels = cluster_by_means(views_of(rows), random.integer(1, 12), radius);
    Vector<XY> means(*std::max_element(labels.begin(), labels.end()) + 1);
    for (Index n = 0; n < rows.size(); ++n) {
      const auto size = static_cast<double>(std::count(labels.begin(), labels.end(), labels[n]));
      means[labels[n]] = means[labels[n]] + rows[n].xy()[0] * (1 / size);
    }
    for (Index n = 0; n < rows.size(); ++n) {
      const double own = norm(rows[n].xy()[0] - means[labels[n]]) - 1e-9;
      EXPECT_LE(own, radius);
      for (const XY mean : means) ASSERT_LE(own, norm(rows[n].xy()[0] - mean));
    }
  });
}

}  // namespace
}  // namespace spatial
