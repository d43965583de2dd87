// What keeps the circles quick among long lines that run side by side, against plain measures.
#include "shape/hatching.h"

#include <array>
#include <cmath>

#include "distance/distance.h"
#include "geometry/builder.h"
#include "relate/relate.h"
#include "shape/proximity.h"
#include "shape/shape.h"
#include "support.h"
#include "validity/sweep.h"

namespace spatial {
namespace {

// Strips that are 1 wide along X and 3 apart, but for one that is `widest`. Every other one runs clockwise.
Value strips(int count, double length, double widest, const Frame& frame = {}) {
  Builder builder(frame);
  builder.begin(Type::multi_polygon);
  double x = 0;
  for (int n = 0; n < count; ++n) {
    const double width = n == count / 3 ? widest : 1;
    std::array<XY, 5> ring{
        {{x, 0}, {x + width, 0}, {x + width + 3 * length, 4 * length}, {x + 3 * length, 4 * length}, {x, 0}}};
    if (n % 2 == 0) std::ranges::reverse(ring);
    builder.add_atom(Type::polygon, ring);
    x += width + 2;
  }
  builder.end();
  return builder.finish();
}

TEST(Hatching, RulesOutNoCentreThatHasRoom) {
  for_each_case(200, [](Random& random) {
    Builder builder({});
    builder.begin(Type::multi_line_string);
    const double wobble = random.real(0, 1);
    for (int row = -12; row <= 12; ++row) {
      Vector<XY> line;
      const double step = random.real(0.5, 6);
      const double end = random.one_in(10) ? random.real(-5, 5) : 20;
      for (double x = -20; x < end; x += step) line.push_back(XY{x, row * 1.0} + random.point(-wobble, wobble));
      if (random.one_in(4)) line.push_back(line.front());
      if (random.one_in(2)) std::ranges::reverse(line);
      builder.add_atom(Type::line_string, line);
    }
    builder.end();
    const Value lines = builder.finish();
    const XY middle = random.point(-8, 8);
    const double reach = random.real(1, 6);
    const XY direction{1, random.real(-0.1, 0.1)};
    double most_room = 0;
    for (int n = 0; n < 200; ++n) {
      const XY offset = random.point(-reach, reach);
      if (norm(offset) > reach) continue;
      most_room = std::max(most_room, nearest_segment(SegmentIndex(lines), middle + offset)->distance);
    }
    Hatching hatching(lines);
    EXPECT_TRUE(hatching.leaves_no_room({}, 3, {1, 0}, 30));
    EXPECT_FALSE(hatching.leaves_no_room(middle, reach, direction, most_room * 0.999));
  });
}

TEST(Hatching, KnowsHalfTheWidestGap) {
  const Value field = strips(60, 100, 1);
  Hatching hatching(field);
  EXPECT_TRUE(hatching.leaves_no_room({240, 200}, 20, {3, 4}, 0.801));
  EXPECT_FALSE(hatching.leaves_no_room({240, 200}, 20, {3, 4}, 0.799));
}

TEST(Proximity, AgreesWithPlainSearchesInATangle) {
  const Value field = strips(600, 1000, 5);
  const SegmentIndex index(field);
  ASSERT_TRUE(is_tangled(index));
  const Proximity proximity(field, index.box().expanded(10));
  for_each_case(2000, [&](Random& random) {
    const XY vertex = field.xy()[random.integer(0, static_cast<int>(field.vertex_count()) - 1)];
    const XY near = vertex + (random.one_in(2) ? random.point(-3, 3) : random.grid_point(4) * 0.5);
    const XY point = random.one_in(3) ? random.point(0, 4000) : near;
    EXPECT_EQ(proximity.covers(point), locate(field, point) != Location::exterior);
    EXPECT_EQ(proximity.rounded_distance(point, {}), nearest_segment(index, point)->distance);
  });
}

// With few strips and many, so with and without the oriented index.
TEST(InscribedCircle, FindsTheWidestOfManyStrips) {
  for (const int count : {150, 600}) {
    const Value field = strips(count, count, 12, {.has_z = true, .has_m = true});
    const InscribedCircle circle = inscribed_circle(field);
    EXPECT_LE(circle.radius, 4.8 + 1e-9);
    EXPECT_GE(circle.radius, 4.8 - 0.001 * exact_box(field).width());
    EXPECT_EQ(locate(field, circle.centre), Location::interior);
  }
}

}  // namespace
}  // namespace spatial
