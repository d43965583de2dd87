#include <set>

#include "globe_set.h"
#include "globe_shapes.h"
#include "kernel/globe_ring.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// Few random multipolygons are valid, or fail as late as their nesting. These are made of rings that are each valid.
Value of_valid_rings(Random& random, GlobeShapes& shapes) {
  Builder builder(GlobeShapes::frame);
  builder.begin(Type::multi_polygon);
  for (int polygons = random.integer(1, 2); polygons > 0; --polygons) {
    builder.begin(Type::polygon);
    for (int rings = random.integer(1, 3); rings > 0; --rings) {
      Value ring = shapes.make(Type::polygon);
      for (int tries = 0; ring.is_empty() || (tries < 5 && !is_valid(ring)); ++tries) ring = shapes.make(Type::polygon);
      builder.add(ring.path(0));
      builder.end_path();
    }
    builder.end();
  }
  builder.end();
  return builder.finish();
}

TEST(GlobeValidity, MatchesTheRationalOracle) {
  for_each_case(4000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value areas = random.one_in(3) ? of_valid_rings(random, shapes)
                                         : shapes.make(random.one_in(3) ? Type::multi_polygon : Type::polygon);
    const bool truth = oracle::is_valid(oracle::GlobeSet(areas));
    EXPECT_EQ(is_valid(random.one_in(3) ? with_tree(areas) : Value::copy_of(areas)), truth) << text(areas);
  });
}

TEST(GlobeValidity, SimplicityMatchesTheRationalOracle) {
  for_each_case(3000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value paths =
        shapes.make(std::array{Type::line_string, Type::multi_line_string, Type::polygon}[random.integer(0, 2)]);
    const bool truth = oracle::is_simple(oracle::GlobeSet(paths));
    EXPECT_EQ(is_simple(random.one_in(3) ? with_tree(paths) : Value::copy_of(paths)), truth) << text(paths);
  });
}

TEST(GlobeValidity, ARingEnclosesAndTurnsAsTheOracleSays) {
  for_each_case(2000, [](Random& random) {
    GlobeShapes shapes(random);
    const Value polygon = shapes.make(Type::polygon);
    const oracle::GlobeSet truth(polygon);
    if (polygon.path_count() != 1 || !oracle::is_valid(truth)) return;
    const Vector<globe::Position> ring = globe::positions_of(polygon.xy());
    const XY point = shapes.point();
    if (const Location location = truth.locate(point); location != Location::boundary) {
      EXPECT_EQ(encloses(ring, globe::Position::of(point)), location == Location::interior) << text(polygon);
    }
    // A step along an edge, and a far smaller one to its left.
    const oracle::GlobeEdge& edge = *std::ranges::find(truth.edges(), false, &oracle::GlobeEdge::is_point);
    EXPECT_EQ(ring_orientation(ring), truth.rings_at({&edge.a, &edge.b, &edge.normal}) != 0 ? 1 : -1) << text(polygon);
  });
}

// Diamonds in a row on the equator often nest, and touch at their corners.
TEST(GlobeValidity, TouchingAndNestedRingsMatchTheRationalOracle) {
  std::set<std::string_view> reasons;
  for_each_case(3000, [&](Random& random) {
    const double start = random.one_in(2) ? 176 : -4;
    Builder builder(GlobeShapes::frame);
    builder.begin(Type::multi_polygon);
    for (int polygons = random.integer(1, 2); polygons > 0; --polygons) {
      builder.begin(Type::polygon);
      for (int rings = random.integer(1, 3), widest = 8; rings > 0; --rings) {
        const int width = random.integer((widest + 1) / 2, widest);
        const double west = start + random.integer(0, 8 - width);
        const double height = width * width * random.real(0.2, 0.4);
        Vector<XY> ring{{west, 0}, {west + width / 2.0, -height}, {west + width, 0}, {west + width / 2.0, height}};
        std::ranges::rotate(ring, ring.begin() + random.integer(0, 3));
        if (random.one_in(2)) std::ranges::reverse(ring);
        ring.push_back(ring.front());
        for (const XY p : ring) builder.add(XY{std::remainder(p.x, 360), p.y});
        builder.end_path();
        widest = random.integer(1, 6);
      }
      builder.end();
    }
    builder.end();
    const Value areas = builder.finish();
    const std::optional<Defect> defect = first_defect(random.one_in(3) ? with_tree(areas) : Value::copy_of(areas));
    EXPECT_EQ(!defect, oracle::is_valid(oracle::GlobeSet(areas))) << text(areas);
    reasons.insert(defect ? defect->reason : "");
  });
  for (const char* reason : {"", "Hole lies outside shell", "Holes are nested", "Nested shells"})
    EXPECT_TRUE(reasons.contains(reason)) << reason;
}

}  // namespace
}  // namespace spatial
