// Grids and random points.
#include "generate/generate.h"
#include "plain_shapes.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "wkt.h"

namespace spatial {
namespace {

TEST(Grids, CoverTheirBoundsWithoutOverlap) {
  for_each_case(60, [](Random& random) {
    const Tiling tiling{random.one_in(2) ? CellShape::square : CellShape::hexagon, random.integer(7, 30) / 10.0};
    const Value bounds = random_star(random);
    Vector<Value> cells;
    for (const auto& [cell, column, row] : cover_with_cells(tiling, bounds)) cells.push_back(Value::copy_of(cell));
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

TEST(RandomPoints, AreUniformWhereMembersOverlap) {
  for (const char* shape :
       {"GEOMETRYCOLLECTION(POLYGON((0 0,2 0,2 1,0 1,0 0)),POLYGON((1 0,4 0,4 1,1 1,1 0)))",
        "MULTIPOLYGON(((0 0,4 0,4 1,0 1,0 0)),((1 0,2 0,2 1,1 1,1 0)),((1 0,2 0,2 1,1 0)))",
        "MULTIPOLYGON(((0 0,2 0,2 1e-7,1e-7 1e-7,1e-7 2,0 2,0 0)),((1 0,2 0,2 1e-7,1 1e-7,1 0)))"}) {
    const Value points = random_points(wkt(shape), 4000, 7);
    const auto shared = std::count_if(points.xy().begin(), points.xy().end(), [](XY p) { return p.x > 1 && p.x < 2; });
    EXPECT_NEAR(static_cast<double>(shared), 1000, 120) << shape;
  }
}

}  // namespace
}  // namespace spatial
