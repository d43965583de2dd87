// Simplification, against slow versions and its guarantees.
#include "simplify/simplify.h"
#include "distance/distance.h"
#include "geometry/precision.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shapes.h"
#include "simplify/farthest_vertex.h"
#include "simplify/level_by_level.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(Simplify, FindsTheFarthestVertexByScanAndByHulls) {
  for_each_case(10, [](Random& random) {
    const Vector<XY> walk = random_walk(random, 700);
    FarthestVertex farthest(walk, 1);
    for (int query = 0; query < 300; ++query) {
      const Index first = random.integer(0, 300);
      const Index last = first + random.integer(2, 399);
      double most = 0;
      for (Index n = first + 1; n < last; ++n)
        most = std::max(most, rounded_distance(walk[n], {walk[first], walk[last]}));
      EXPECT_NEAR(farthest.between(first, last).distance, most, 1e-12);
    }
  });
}

void split_in_depth(FarthestVertex& farthest, Index first, Index last, double tolerance, Vector<Index>& kept) {
  const FarthestVertex::Found found = farthest.between(first, last);
  if (found.distance <= tolerance) return kept.push_back(last);
  split_in_depth(farthest, first, found.vertex, tolerance, kept);
  split_in_depth(farthest, found.vertex, last, tolerance, kept);
}

// On a grid, distances tie with each other and with the tolerance.
TEST(Simplify, LevelByLevelKeepsTheSameVertices) {
  for_each_case(1000, [](Random& random) {
    Vector<XY> xy =
        random.one_in(3) ? random_walk(random, random.integer(2, 300)) : scatter(random, 200, random.integer(0, 1));
    if (random.one_in(3)) xy.back() = xy.front();
    const double tolerance = random.one_in(2) ? random.integer(0, 4) : random.real(0, 3);
    FarthestVertex farthest(xy, 1);
    Vector<Index> expected{0};
    split_in_depth(farthest, 0, static_cast<Index>(xy.size() - 1), tolerance, expected);
    Vector<Index> kept;
    const bool is_done =
        split_level_by_level(xy, tolerance, kept, random.one_in(2) ? Instructions::baseline : Instructions::widest);
    EXPECT_TRUE(is_done ? kept == expected : xy.size() > 60);
  });
}

TEST(Simplify, StaysWithinTheTolerance) {
  for_each_case(300, [](Random& random) {
    const Value line = line_of(random_walk(random, random.integer(2, 150)));
    const double tolerance = random.real(0, 3);
    for (const Value& simple :
         {simplify(line, tolerance, Collapsed::keep), simplify_keeping_topology(line, tolerance)}) {
      for (const XY p : line.xy()) EXPECT_LE(distance(simple, make_point({}, {p})), tolerance + 1e-12);
    }
  });
}

TEST(Simplify, ByAreaDropsTheLeastTriangleEachTime) {
  for_each_case(500, [](Random& random) {
    Vector<XY> xy = random_walk(random, random.one_in(30) ? 1500 : random.integer(2, 40));
    const double threshold = random.real(0, 2);
    const Value fast = simplify_by_area(line_of(xy), threshold);
    for (;;) {
      std::pair<double, std::ptrdiff_t> least(threshold, 0);
      for (std::ptrdiff_t n = 1; n + 1 < std::ssize(xy); ++n) {
        least = std::min(least, {std::abs(cross(xy[n - 1] - xy[n], xy[n + 1] - xy[n])) / 2, n});
      }
      if (least.second == 0) break;
      xy.erase(xy.begin() + least.second);
    }
    EXPECT_EQ(text(fast), text(line_of(xy)));
  });
}

TEST(Simplify, TheEffectiveAreaIsTheLastThresholdThatKeepsAVertex) {
  for_each_case(200, [](Random& random) {
    const Value shape = random.one_in(2) ? random_star(random) : random_line(random, 40);
    const Value marked = with_effective_areas(shape, 0);
    const double threshold = marked.m()[random.integer(0, static_cast<int>(shape.vertex_count()) - 1)];
    Vector<XY> kept;
    for (const Vertex vertex : marked.path(0).vertices()) {
      if (vertex.m >= threshold) kept.push_back(vertex.xy);
    }
    EXPECT_EQ(text(make_atom({}, shape.type(), kept)), text(simplify_by_area(shape, threshold)));
    EXPECT_EQ(with_effective_areas(shape, threshold).vertex_count(), kept.size());
  });
}

TEST(Simplify, DropsTheStartOfARingOnlyWithinTheTolerance) {
  for_each_case(300, [](Random& random) {
    const Value star = random_star(random);
    const double tolerance = random.real(0, 3);
    const Value simple = simplify_keeping_topology(star, tolerance);
    EXPECT_TRUE(is_valid(simple));
    for (const XY p : star.xy()) EXPECT_LE(distance_to_path(p, simple.xy()), tolerance + 1e-12);
  });
  const auto simplified = [](const char* shape) { return text(simplify_keeping_topology(wkt(shape), 2)); };
  EXPECT_EQ(simplified("POLYGON((5 -1,9 0,9 9,0 9,0 0,5 -1))"), "POLYGON((0 0,9 0,9 9,0 9,0 0))");
  for (const char* held :
       {"LINESTRING(5 -1,9 0,9 9,0 9,0 0,5 -1)", "POLYGON((5 -1,9 0,9 9,0 9,0 0,5 -1),(5 -0.5,6 3,4 3,5 -0.5))",
        "GEOMETRYCOLLECTION(POLYGON((5 -1,9 0,9 9,0 9,0 0,5 -1)),LINESTRING(2 5,2 -5))"}) {
    EXPECT_EQ(simplified(held), held);
  }
}

// Enough lines share each end for the search to skip them as a crowd.
TEST(Simplify, StraightensOnlyOneOfTheLinesBetweenTwoHubs) {
  for (const int count : {3, 80, 900}) {
    Builder builder({});
    builder.begin(Type::multi_line_string);
    for (int n = 0; n < count; ++n) {
      const XY bend{5, n % 2 == 0 ? n + 1.0 : -n};
      builder.add_atom(Type::line_string, std::array{XY{0, 0}, bend, XY{10, 0}});
      builder.add_atom(Type::line_string, std::array{XY{0, 0}, XY{-5, 10.0 * n + 1}, XY{-10, 20.0 * n}});
    }
    builder.end();
    EXPECT_EQ(simplify_keeping_topology(builder.finish(), infinity).vertex_count(), 5 * count - 1);
  }
}

void expect_same_topology(const Geometry& before, const Geometry& after) {
  ASSERT_EQ(before.path_count(), after.path_count());
  EXPECT_EQ(is_valid(before), is_valid(after));
  EXPECT_EQ(is_simple(before), is_simple(after));
  for (Index i = 0; i < before.atom_count(); ++i) {
    for (Index j = 0; j < i; ++j) {
      EXPECT_EQ(relate(extract(before.atom(i)), extract(before.atom(j))).text(),
                relate(extract(after.atom(i)), extract(after.atom(j))).text());
    }
  }
}

// A ring on whole numbers around a centre, so that neighbours often touch.
void add_star(Builder& builder, Random& random, XY centre, double radius) {
  Vector<XY> ring;
  for (int n = 0, count = random.integer(4, 30); n < count; ++n) {
    const XY p = centre + XY{std::cos(6.28 * n / count), std::sin(6.28 * n / count)} * random.real(radius / 2, radius);
    ring.push_back({std::round(p.x), std::round(p.y)});
  }
  ring.push_back(ring.front());
  builder.add(ring);
  builder.end_path();
}

Value crowded_scene(Random& random) {
  Builder builder({});
  builder.begin(Type::collection);
  builder.begin(Type::polygon);
  add_star(builder, random, {}, 60);
  for (int n = random.integer(0, 3); n > 0; --n) add_star(builder, random, random.point(-22, 22), 14);
  builder.end();
  for (int n = random.integer(0, 4); n > 0; --n) {
    builder.begin(random.one_in(2) ? Type::polygon : Type::line_string);
    add_star(builder, random, random.point(-60, 60), 16);
    builder.end();
    builder.add_atom(Type::point, random.grid_point(50));
  }
  builder.end();
  return builder.finish();
}

TEST(Simplify, KeepsTopologyAmongCrowdedRings) {
  std::size_t before = 0;
  std::size_t after = 0;
  for_each_case(2000, [&](Random& random) {
    const Value scene = crowded_scene(random);
    const Value simple = simplify_keeping_topology(scene, random.real(0, 60));
    if (!is_valid(scene)) return;
    SCOPED_TRACE(text(scene));
    expect_same_topology(scene, simple);
    before += scene.vertex_count();
    after += simple.vertex_count();
  });
  EXPECT_LT(after, before / 2);
}

// Each turn lies within the tolerance of the next, and the shortcuts run in every direction.
TEST(Simplify, KeepsTheTurnsOfASpiralApart) {
  for_each_case(30, [](Random& random) {
    const double turning = random.real(1, 3) * (random.one_in(2) ? 1 : -1);
    Vector<XY> xy;
    for (int n = 1; n <= 3000; ++n) {
      const double radius = std::sqrt(n);
      xy.push_back(XY{std::cos(radius * turning), std::sin(radius * turning)} * radius);
    }
    const Value simple = simplify_keeping_topology(line_of(xy), random.real(3, 30));
    EXPECT_TRUE(is_simple(simple));
    EXPECT_LT(simple.vertex_count(), xy.size() / 5);
  });
}

TEST(Simplify, KeepsTopologyAmongCoincidences) {
  for_each_case(30000, [](Random& random) {
    const Value shape = Shapes(random).any();
    const Value simple = simplify_keeping_topology(shape, infinity);
    SCOPED_TRACE(text(shape));
    if (is_valid(shape)) expect_same_topology(shape, simple);
  });
}

TEST(Simplify, KeepsWhatStandsUpright) {
  for (const char* upright :
       {"LINESTRING Z (1 1 0,1 1 5)", "TIN Z (((0 0 0,0 1 0,1 0 0,0 0 0)),((0 0 0,1 0 0,0 0 1,0 0 0)))",
        "POLYHEDRALSURFACE Z (((0 0 0,4 0 0,4 0 3,2 0 5,0 0 3,0 0 0)))"}) {
    EXPECT_EQ(text(simplify_keeping_topology(wkt(upright), 9)), upright);
  }
  EXPECT_EQ(text(simplify(wkt("LINESTRING Z (1 1 0,1 1 5)"), 9, Collapsed::drop)), "LINESTRING Z (1 1 0,1 1 5)");
}

TEST(SnapToGrid, ADecimalHalfGoesToTheEvenCell) {
  for (int cell = -99; cell <= 99; ++cell) {
    const Value point = make_point({}, {{std::stod(concat(cell * 10 + 5, "e-2")), 0}});
    EXPECT_EQ(snap_to_grid(point, {}, {{0.1, 0.1}}).xy().front().x, (cell + (cell & 1)) / 10.0);
  }
}

TEST(SnapToGrid, SharesItsGridWithPrecisionReduction) {
  for_each_case(2000, [](Random& random) {
    const int digits = random.integer(1, 999);
    const int decimals = random.integer(0, 9);
    const auto decimal = [&](int cells) { return std::stod(concat(cells * digits, "e-", decimals)); };
    const int cells = random.integer(-9999, 9999);
    const double size = decimal(1);
    const Value point = make_point({}, {{decimal(cells), (cells + random.real(-0.49, 0.49)) * size}});
    const XY expected{decimal(cells), decimal(cells)};
    EXPECT_EQ(snap_to_grid(point, {}, {{size, size}}).xy().front(), expected);
    EXPECT_EQ(Precision::fixed(size).round(point.xy().front()), expected);
  });
}

}  // namespace
}  // namespace spatial
