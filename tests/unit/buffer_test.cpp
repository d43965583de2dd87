#include "buffer/buffer.h"

#include <numbers>

#include "distance/distance.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// A walk of short steps: smooth or jagged, open, closed or filled.
Value walk(Random& random) {
  const double wobble = random.one_in(2) ? 0.3 : 3;
  Vector<XY> points{random.point(-100, 100)};
  double heading = 0;
  for (int n = random.integer(3, random.one_in(4) ? 400 : 40); n > 0; --n) {
    heading += random.real(-wobble, wobble);
    points.push_back(points.back() + XY{std::cos(heading), std::sin(heading)} * random.real(0, 1));
  }
  if (random.one_in(3)) return make_atom({}, Type::line_string, points);
  points.push_back(points.front());
  return make_atom({}, random.one_in(3) ? Type::line_string : Type::polygon, points);
}

Value jagged_island(Random& random) {
  Vector<XY> points(random.integer(20, 600));
  const double roughness = random.real(0, 0.5);
  for (std::size_t n = 0; n < points.size(); ++n) {
    const double angle = 6.28 * static_cast<double>(n) / static_cast<double>(points.size());
    points[n] = XY{std::cos(angle), std::sin(angle)} * random.real(1 - roughness, 1);
  }
  points.push_back(points.front());
  return make_atom({}, Type::polygon, points);
}

Value subject(Random& random) {
  if (random.one_in(2)) return Shapes(random).any();
  if (random.one_in(3)) return jagged_island(random);
  const Value shape = walk(random);
  const double scale = random.one_in(4) ? 1e-9 : 1;
  return map_vertices(shape, {}, [&](Vertex v) { return XY{177, 64} + v.xy * scale; });
}

double some_distance(Random& random, const Geometry& geometry) {
  const Box box = exact_box(geometry);
  return std::max(box.width() + box.height(), magnitude(box.low) * 1e-9 + 1e-200) * std::pow(10.0, random.real(-3, 1));
}

// A point about `reach` from one of the geometry's vertices or segments.
XY point_near(Random& random, const Geometry& geometry, double reach) {
  const int n = random.integer(0, static_cast<int>(geometry.vertex_count()) - 1);
  const XY from = geometry.xy()[n];
  const XY along = geometry.xy()[(n + 1) % geometry.vertex_count()] - from;
  const double angle = random.real(0, 7);
  return from + along * (random.one_in(2) ? 0 : random.real(0, 1)) +
         XY{std::cos(angle), std::sin(angle)} * (reach * random.real(0, 1.3));
}

double distance_to(const Geometry& geometry, XY point) {
  return distance(geometry, make_point({}, {point})).value_or(infinity);
}

TEST(Buffer, GrowsByTheDistance) {
  for_each_case(600, [](Random& random) {
    const Value shape = subject(random);
    if (shape.is_empty()) return;
    const double reach = some_distance(random, shape);
    const Value grown = buffer(shape, reach);
    EXPECT_TRUE(is_valid(grown));
    for (const XY vertex : grown.xy()) EXPECT_NEAR(distance_to(shape, vertex) / reach, 1, 0.01);
    for (int n = 0; n < 100; ++n) {
      const XY point = point_near(random, shape, reach);
      const double share = distance_to(shape, point) / reach;
      if (std::abs(share - 1) > 0.01) {
        EXPECT_EQ(locate(grown, point) == Location::interior, share < 1) << concat(point);
      }
    }
    ASSERT_FALSE(HasFailure()) << text(shape) << "\n" << concat(reach);
  });
}

// Where steps are a little shorter than the distance, inward turns are cut shortest.
TEST(Buffer, AWindingLineHasNoFalseHoles) {
  for_each_case(10000, [](Random& random) {
    Vector<XY> points{XY{}};
    double heading = 0;
    for (int n = random.integer(2, 8); n > 0; --n) {
      heading += random.real(-1.6, 1.6);
      points.push_back(points.back() + XY{std::cos(heading), std::sin(heading)} * random.real(0.2, 1));
    }
    const Value line = make_atom({}, Type::line_string, points);
    const int segments = random.integer(1, 8);
    const Value grown = buffer(line, 1, {segments});
    const double chord_reach = std::cos(std::numbers::pi / 4 / segments);
    EXPECT_GE(*distance(line, boundary(grown)), chord_reach * (1 - 1e-12)) << text(line) << segments;
  });
}

TEST(Buffer, RoundingLeavesNoPinhole) {
  const Value slivers =
      wkt("POLYGON((0 0,7.864907465022632e+307 1.1235582092889474e+307,1.5038527765032807e-154 -1.3508691908246255e-9,"
          "7.864907465022631e+307 1.1235582092889473e+307,1.5038527765032804e-154 -1.3508691908246257e-9,"
          "1.50385277650328e-154 -1.3508691908246259e-9,1.5038527765032807e-154 -1.3508691908246259e-9,"
          "2.247116418577895e+307 6.741349255733685e+307,2.781299716787056e-309 2.2541122770974102e+173,0 0))");
  const Value smaller = map_vertices(slivers, {}, [](const Vertex& vertex) { return vertex.xy * 0x1p-100; });
  EXPECT_EQ(buffer(smaller, 0x1p919, {2}).path_count(), 1U);
}

TEST(Buffer, KeepsAHoleOrAnIslandThatIsMerelySmall) {
  const Value frame = wkt("POLYGON((-9 -9,9 -9,9 9,-9 9,-9 -9),(-1 -1,-1 1,1 1,1 -1,-1 -1))");
  EXPECT_EQ(buffer(frame, 1 - 1e-12).path_count(), 2U);
  EXPECT_FALSE(buffer(wkt("POLYGON((-1 -1,-1 1,1 1,1 -1,-1 -1))"), 1e-12 - 1).is_empty());
}

TEST(Buffer, ErodesByTheDistance) {
  for_each_case(600, [](Random& random) {
    const Value shape = subject(random);
    const Value areas = atoms_of_dimension(unite(alone(shape)), 2);
    if (areas.is_empty()) return;
    const Value outline = boundary(areas);
    const double reach = some_distance(random, areas) / 30;
    const Value eroded = buffer(shape, -reach);
    EXPECT_TRUE(is_valid(eroded));
    for (const XY vertex : eroded.xy()) EXPECT_NEAR(distance_to(outline, vertex) / reach, 1, 0.01);
    for (int n = 0; n < 100; ++n) {
      const XY point = point_near(random, areas, 2 * reach);
      const double share = locate(areas, point) == Location::interior ? distance_to(outline, point) / reach : 0;
      if (std::abs(share - 1) > 0.01) {
        EXPECT_EQ(locate(eroded, point) == Location::interior, share > 1) << concat(point);
      }
    }
    ASSERT_FALSE(HasFailure()) << text(shape) << "\n" << concat(reach);
  });
}

// Whatever the style, the result holds each segment's rectangle and stays within the longest mitre. On one side, it
// need not hold what is nearer to another segment.
TEST(Buffer, EveryStyleHoldsItsRectangles) {
  for_each_case(200, [](Random& random) {
    const Value shape = walk(random);
    const double reach = some_distance(random, shape);
    const BufferStyle style{random.integer(1, 8), static_cast<Cap>(random.integer(0, 2)),
                            static_cast<Join>(random.integer(0, 2)), random.real(0, 4),
                            shape.has_areas() ? Side::both : static_cast<Side>(random.integer(0, 2))};
    const Value grown = buffer(shape, reach, style);
    EXPECT_TRUE(is_valid(grown));
    for (const XY vertex : grown.xy()) EXPECT_LE(distance_to(shape, vertex), reach * 4.2);
    for (Index n = 1; n < shape.vertex_count() && shape.has_lines(); ++n) {
      const XY along = shape.xy()[n] - shape.xy()[n - 1];
      const bool on_left = style.side == Side::both ? random.one_in(2) : style.side == Side::left;
      const XY across = XY{-along.y, along.x} * (reach / norm(along) * random.real(0.01, 0.7) * (on_left ? 1 : -1));
      const XY point = shape.xy()[n - 1] + along * random.real(0.01, 0.99) + across;
      if (style.side != Side::both && distance_to(shape, point) < norm(across) * (1 - 1e-9)) continue;
      EXPECT_EQ(locate(grown, point), Location::interior);
    }
    ASSERT_FALSE(HasFailure()) << text(shape) << "\n" << concat(reach);
  });
}

TEST(Buffer, AMitreHoldsWhereALineNearlyDoublesBack) {
  const Value spike = buffer(wkt("LINESTRING(0 0,1 0,0 1e-200)"), 1e-3, {.join = Join::mitre, .mitre_limit = 1e300});
  EXPECT_NEAR(exact_box(spike).high.x / 2e197, 1, 1e-9);
}

TEST(Buffer, OneSideStaysOnItsSideOfASharpTurn) {
  const Value strip = buffer(wkt("LINESTRING(0 0,16 26,32 0)"), 7, {.side = Side::right});
  EXPECT_TRUE(covers(wkt("POLYGON((0 0,16 26,32 0,16 -26,0 0))"), strip));
}

}  // namespace
}  // namespace spatial
