#include "relate/relate.h"

#include "distance/distance.h"
#include "globe/globe.h"
#include "globe_set.h"
#include "globe_shapes.h"
#include "point_set.h"
#include "shapes.h"
#include "wkt.h"

namespace spatial {
namespace {

int dimension_in(const Matrix& m, bool of_first) {
  return of_first ? std::max({m.cells[0], m.cells[1], m.cells[2]}) : std::max({m.cells[0], m.cells[3], m.cells[6]});
}

// The table of the named predicates, straight from a whole matrix.
void expect_named_predicates(const Geometry& a, const Geometry& b, const Matrix& truth) {
  const auto is = [&](std::string_view pattern) { return Pattern(pattern).matches(truth); };
  const bool meet = !is("FF*FF****");
  EXPECT_EQ(intersects(a, b), meet);
  EXPECT_EQ(common_point(a, b).has_value(), meet);
  EXPECT_EQ(equals(a, b), is("**F**FFF*"));
  EXPECT_TRUE(equals(a, a));
  EXPECT_EQ(touches(a, b), is("FT*******") || is("F**T*****") || is("F***T****"));
  EXPECT_EQ(within(a, b), is("T*F**F***"));
  EXPECT_EQ(contains(a, b), is("T*****FF*"));
  EXPECT_EQ(covers(a, b), meet && is("******FF*"));
  EXPECT_EQ(covered_by(a, b), meet && is("**F**F***"));
  EXPECT_EQ(contains_properly(a, b), is("T**FF*FF*"));

  const int first = dimension_in(truth, true);
  const int second = dimension_in(truth, false);
  if (a.has_areas() != (first == 2) || b.has_areas() != (second == 2)) return;  // A collapsed polygon.
  EXPECT_EQ(overlaps(a, b), first == second && is(first == 1 ? "1*T***T**" : "T*T***T**"));
  EXPECT_EQ(crosses(a, b), (first < second && is("T*T******")) || (first > second && is("T*****T**")) ||
                               (first == 1 && second == 1 && is("0********")));
}

std::string random_pattern(Random& random, const Matrix& truth) {
  std::string pattern = truth.text();
  for (char& cell : pattern) {
    if (random.one_in(2)) cell = random.one_in(5) ? "TF012"[random.integer(0, 4)] : '*';
  }
  return pattern;
}

TEST(Relate, MatchesTheRationalOracle) {
  for_each_case(3000, [](Random& random) {
    Shapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.any();
    const Matrix truth = oracle::relate(oracle::PointSet(a), oracle::PointSet(b));
    const Pattern pattern(random_pattern(random, truth));
    EXPECT_EQ(relate(a, b).text(), truth.text());
    EXPECT_EQ(relate(with_tree(a), with_tree(b)).text(), truth.text());
    EXPECT_EQ(matches(a, b, pattern), pattern.matches(truth));
    expect_named_predicates(a, b, truth);
    ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
  });
}

TEST(Relate, MatchesTheRationalOracleOnTheGlobe) {
  for_each_case(4000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.any();
    const oracle::GlobeSet first(a);
    const Matrix truth = oracle::relate(first, oracle::GlobeSet(b));
    const Value tested_a = random.one_in(3) ? with_tree(a) : Value::copy_of(a);
    const Value tested_b = random.one_in(3) ? with_tree(b) : Value::copy_of(b);
    EXPECT_EQ(relate(tested_a, tested_b).text(), truth.text());
    const Pattern pattern(random_pattern(random, truth));
    EXPECT_EQ(matches(tested_a, tested_b, pattern), pattern.matches(truth));
    const XY point = shapes.point();
    EXPECT_EQ(locate(tested_a, point), first.locate(point)) << concat(point);
    if (random.one_in(8)) expect_named_predicates(tested_a, tested_b, truth);
    ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
  });
}

// Many members on a grid of nine points, so that they meet in crowds.
TEST(Relate, CrowdedPointsMatchTheRationalOracle) {
  for_each_case(40, [](Random& random) {
    Shapes shapes(random, 2);
    const auto crowd = [&] {
      Builder builder({});
      builder.begin(Type::collection);
      const int most = random.integer(0, 2);
      for (int n = random.integer(1, 25); n > 0; --n)
        builder.add_part(shapes.make(type_of_dimension(random.integer(0, most))).root());
      builder.end();
      return builder.finish();
    };
    const Value a = crowd();
    const Value b = crowd();
    const Value first = globe::to_geodetic(a, 4326);
    const Value second = globe::to_geodetic(b, 4326);
    EXPECT_EQ(relate(a, b).text(), oracle::relate(oracle::PointSet(a), oracle::PointSet(b)).text());
    EXPECT_EQ(relate(first, second).text(), oracle::relate(oracle::GlobeSet(first), oracle::GlobeSet(second)).text());
  });
}

TEST(Relate, ALargeCopyIsEqualAndCovered) {
  for_each_case(200, [](Random& random) {
    const Value a = with_tree(random.one_in(2) ? GlobeShapes(random).any() : Shapes(random).any());
    expect_named_predicates(a, Value::copy_of(a), relate(a, a));
  });
}

TEST(Relate, SharedBordersAreSeen) {
  const Value west = wkt("POLYGON((0 0,2 0,3 1,2 2,3 3,2 4,0 4,0 0))");
  const Value east = wkt("POLYGON((5 0,5 4,2 4,3 3,2 2,3 1,2 0,5 0))");
  EXPECT_EQ(relate(west, east).text(), "FF2F11212");
  EXPECT_TRUE(coincident(west, east));
  EXPECT_EQ(relationship(west, east), "TOUCHES");
}

TEST(Relate, ASeamIsNoLinework) {
  const Value halves = wkt("TIN(((0 0,2 0,2 2,0 0)),((0 0,2 2,0 2,0 0)))");
  EXPECT_FALSE(coincident(halves, wkt("LINESTRING(0 0,2 2)")));
  EXPECT_TRUE(coincident(halves, wkt("LINESTRING(0 0,1 0)")));
}

TEST(Relate, FindsAGapThatOnlyCrossingsBound) {
  const Value frame =
      wkt("GEOMETRYCOLLECTION(POLYGON((1 2,8 2,8 3,1 3,1 2)),POLYGON((1 6,8 6,8 7,1 7,1 6)),"
          "POLYGON((0 0,3 0,3 9,0 9,0 0)),POLYGON((6 0,9 0,9 9,6 9,6 0)))");
  EXPECT_FALSE(covers(frame, wkt("POLYGON((2 2.5,7 2.5,7 6.5,2 6.5,2 2.5))")));
  EXPECT_TRUE(covers(frame, wkt("LINESTRING(2 2.5,7 2.5,7 6.5,2 6.5,2 2.5)")));
}

TEST(Distance, IsTheNearestDoubleToTheTruth) {
  for_each_case(3000, [](Random& random) {
    Shapes shapes(random);
    const Value a = shapes.any();
    const Value b = shapes.make(type_of_dimension(random.integer(0, 1)));
    const std::optional<double> found = distance(a, b);
    ASSERT_EQ(found.has_value(), !a.is_empty() && !b.is_empty());
    if (!found) return;
    EXPECT_EQ(*found == 0, intersects(a, b));
    EXPECT_EQ(distance(with_tree(b), with_tree(a)), found);
    EXPECT_TRUE(is_within_distance(a, b, *found));
    if (*found == 0) return;
    EXPECT_FALSE(is_within_distance(a, b, std::nextafter(*found, 0)));
    EXPECT_TRUE(oracle::is_nearest_root(*found, oracle::squared_distance(oracle::PointSet(a), oracle::PointSet(b))));
    ASSERT_FALSE(HasFailure()) << text(a) << "\n" << text(b);
  });
}

}  // namespace
}  // namespace spatial
