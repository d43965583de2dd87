// The Fréchet distance, the farthest pair in space and the geometric median, each against its definition.
#include <numbers>

#include "distance/distance.h"
#include "shape/median.h"
#include "support.h"
#include "wkt.h"

namespace spatial {
namespace {

Value line_through(const Vector<Vertex>& vertices) { return make_atom({.has_z = true}, Type::line_string, vertices); }

// A walk, a cloud on a small grid with many ties, a ring or a sphere.
Vector<Vertex> random_vertices(Random& random, int kind, int most) {
  Vector<Vertex> vertices;
  Vertex walker;
  for (int count = random.integer(2, most); count > 0; --count) {
    const double turn = random.real(0, 2 * std::numbers::pi);
    const double z = kind == 3 ? random.real(-1, 1) : 0;
    walker = {walker.xy + random.point(-1, 1.5), walker.z + random.real(-1, 1)};
    const Vertex on_grid{random.grid_point(3), 1.0 * random.integer(0, 2)};
    const Vertex on_sphere{XY{std::cos(turn), std::sin(turn)} * std::sqrt(1 - z * z), z};
    vertices.push_back(kind == 0 ? walker : kind == 1 ? on_grid : on_sphere);
  }
  return vertices;
}

double frechet_by_table(std::span<const XY> a, std::span<const XY> b) {
  std::vector table(a.size() + 1, std::vector(b.size() + 1, infinity));
  table[0][0] = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      table[i + 1][j + 1] = std::max(norm(a[i] - b[j]), std::min({table[i][j], table[i + 1][j], table[i][j + 1]}));
    }
  }
  return table.back().back();
}

TEST(Frechet, IsTheLastCellOfTheWholeTable) {
  for_each_case(3000, [](Random& random) {
    const int kind = random.integer(0, 2);
    Vector<Vertex> first = random_vertices(random, kind, 30);
    Vector<Vertex> second = random_vertices(random, kind, 30);
    if (random.one_in(2)) second.back() = first.back();  // Or the ends would mostly decide.
    const Value a = line_through(first);
    const Value b = line_through(second);
    EXPECT_EQ(frechet_distance(a, b), frechet_by_table(a.xy(), b.xy()));
  });
}

TEST(Frechet, StepsAlongSegmentsButNotAcrossGaps) {
  const Value straight = wkt("LINESTRING(0 0,100 0)");
  EXPECT_EQ(frechet_distance(straight, wkt("LINESTRING(0 0,50 50,100 0)"), 0.5), 50);
  EXPECT_EQ(frechet_distance(straight, wkt("MULTILINESTRING((0 0,25 0),(75 0,100 0))"), 0.25), 25);
  EXPECT_EQ(frechet_distance(wkt("POINT(0 0)"), wkt("POINT(0 1e300)")), 1e300);
  EXPECT_EQ(frechet_distance(straight, wkt("POINT EMPTY")), std::nullopt);
}

TEST(FarthestInSpace, IsTheLongestOfAllLinks) {
  for_each_case(400, [](Random& random) {
    const int kind = random.integer(0, 3);
    const double scale = std::array{1.0, 1e-200, 1e200}[random.integer(0, 2)];
    const auto make = [&] {
      Vector<Vertex> vertices = random_vertices(random, kind, random.one_in(3) ? 20 : 200);
      const double size = random.integer(0, 3) / 2.0;
      for (Vertex& vertex : vertices) vertex = {(vertex.xy * size + XY{1000, 0}) * scale, vertex.z * size * scale};
      return line_through(vertices);
    };
    const Value a = make();
    const Value b = make();
    double longest = 0;
    for (const Vertex p : a.path(0).vertices()) {
      for (const Vertex q : b.path(0).vertices()) longest = std::max(longest, norm(XYZ::of(p) - XYZ::of(q)));
    }
    const SpaceLink link = *longest_link_3d(a, b);
    EXPECT_NEAR(link.length, longest, longest * 4e-15);
    EXPECT_EQ(link.length, norm(link.to - link.from));
    EXPECT_NE(std::ranges::find(a.xy(), link.from.seen_along(2)), a.xy().end());
    EXPECT_TRUE(is_fully_within_distance_3d(a, b, link.length));
    EXPECT_EQ(is_fully_within_distance_3d(a, b, link.length * 0.999), link.length == 0);
  });
}

TEST(Median, HasNoBetterPointNearby) {
  for_each_case(200, [](Random& random) {
    const Frame frame{.has_z = random.one_in(2), .has_m = random.one_in(2)};
    Builder builder(frame);
    builder.begin(Type::multi_point);
    for (Vertex vertex : random_vertices(random, random.integer(0, 3), 12)) {
      vertex.m = random.integer(1, 4);
      builder.add_atom(Type::point, vertex);
    }
    builder.end();
    const Value points = builder.finish();
    const auto sum_from = [&](XYZ place) {
      double sum = 0;
      for (Index n = 0; n < points.vertex_count(); ++n) {
        sum += norm(XYZ::of(points.vertex(n)) - place) * (frame.has_m ? points.m()[n] : 1);
      }
      return sum;
    };
    const XYZ median = XYZ::of(geometric_median(points, {.tolerance = 1e-13}).vertex(0));
    for (int n = 0; n < 50; ++n) {
      const XYZ step{random.real(-1, 1), random.real(-1, 1), random.real(-1, 1)};
      EXPECT_LE(sum_from(median), sum_from(median + step * std::ldexp(1.0, -n % 10)) + 1e-4) << text(points);
    }
  });
}

TEST(Median, LeavesAGivenPointThatIsNotIt) {
  const Value points = wkt("MULTIPOINT(0 0,-9 0,3 0,3 0,3 0)");  // The centroid is the first.
  EXPECT_NEAR(geometric_median(points).xy()[0].x, 3, 1e-6);
  EXPECT_EQ(text(geometric_median(wkt("MULTIPOINT(0 0,-1 0,1 0)"))), "POINT(0 0)");
}

}  // namespace
}  // namespace spatial
