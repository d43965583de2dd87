#include <set>

#include "kernel/box_tree.h"
#include "kernel/crossing.h"
#include "kernel/hilbert.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "rational.h"
#include "support.h"

namespace spatial {
namespace {

using oracle::Point;

// Points that are collinear, concurrent or cocircular, or nearly so, at any magnitude.
std::array<XY, 6> awkward_points(Random& random) {
  const double scale = random.one_in(2) ? 1 : std::ldexp(1.0, random.integer(-1074, 1015));
  const XY along = random.one_in(2) ? XY{1, 0} : random.point(-1, 1);
  const XY origin = random.one_in(2) ? XY{} : random.point(-9, 9);
  const int ulps = random.integer(0, 2);
  std::array<XY, 6> points;
  for (XY& p : points) {
    const XY cell = random.grid_point(4);
    p = random.nudge((origin + along * cell.x + XY{-along.y, along.x} * cell.y) * scale, ulps);
    if (random.one_in(40)) p.y = std::ldexp(random.real(-1, 1), random.integer(-1074, 1015));
  }
  return points;
}

TEST(Kernel, SignsMatchRationals) {
  for_each_case(20000, [](Random& random) {
    const auto [a, b, c, d, e, f] = awkward_points(random);
    EXPECT_EQ(orient(a, b, c), oracle::side(a, b, c));
    EXPECT_EQ(cross_sign({a, b}, {c, d}), sgn(oracle::cross(Point(b) - a, Point(d) - c)));
    EXPECT_EQ(dot_sign({a, b}, {c, d}), sgn(oracle::dot(Point(b) - a, Point(d) - c)));
    EXPECT_EQ(on_segment(a, {b, c}), oracle::lies_on(a, b, c));

    const Point u = Point(a) - d;
    const Point v = Point(b) - d;
    const Point w = Point(c) - d;
    EXPECT_EQ(in_circle(a, b, c, d), sgn(dot(u, u) * cross(v, w) + dot(v, v) * cross(w, u) + dot(w, w) * cross(u, v)));

    const std::array ring{a, b, c, e, f, a};
    oracle::Rational area = 0;
    for (std::size_t i = 1; i < ring.size(); ++i) area += oracle::cross(ring[i - 1], ring[i]);
    EXPECT_EQ(ring_orientation(ring), sgn(area));
  });
}

Contact slow_contact(XY a, XY b, XY c, XY d) {
  if (oracle::segments_cross(a, b, c, d)) return Contact::crossing;
  std::set<XY> shared;
  for (const XY end : {a, b, c, d}) {
    if (oracle::lies_on(end, a, b) && oracle::lies_on(end, c, d)) shared.insert(end);
  }
  if (shared.empty()) return Contact::none;
  return shared.size() == 1 ? Contact::touch : Contact::overlap;
}

TEST(Kernel, CrossingsMatchRationals) {
  for_each_case(20000, [](Random& random) {
    const auto [a, b, c, d, e, f] = awkward_points(random);
    ASSERT_EQ(contact({a, b}, {c, d}), slow_contact(a, b, c, d));
    if (contact({a, b}, {c, d}) != Contact::crossing) return;
    const Point truth = oracle::meeting_of_lines(a, b, c, d);
    const Crossing crossing({a, b}, {c, d});
    const XY rounded = crossing.rounded();
    EXPECT_TRUE(oracle::is_nearest(rounded.x, truth.x) && oracle::is_nearest(rounded.y, truth.y));
    EXPECT_EQ(rounded, rounded_crossing({d, c}, {a, b}));
    EXPECT_EQ(crossing.side_of({e, f}), oracle::side(e, f, truth));
    EXPECT_EQ(crossing.compare_x(rounded.x), sgn(truth.x - rounded.x));
    EXPECT_EQ(crossing.compare_y(rounded.y), sgn(truth.y - rounded.y));
  });
}

TEST(Kernel, DistancesAreCorrectlyRounded) {
  for_each_case(10000, [](Random& random) {
    const auto [a, b, c, d, e, f] = awkward_points(random);
    EXPECT_TRUE(oracle::is_nearest_root(rounded_distance(a, Segment{b, c}), oracle::squared_distance(a, b, c)));
    EXPECT_TRUE(oracle::is_nearest_root(rounded_distance(d, e), oracle::squared_distance(d, e, e)));
  });
}

TEST(Kernel, OrientationSurvivesOverflow) {
  const double huge = std::numeric_limits<double>::max();
  EXPECT_EQ(orient({-huge, -huge}, {huge, huge}, {0, 5e-324}), 1);
  EXPECT_EQ(orient({-huge, -huge}, {huge, huge}, {5e-324, 5e-324}), 0);
  EXPECT_EQ(rounded_crossing({{-huge, -huge}, {huge, huge}}, {{-huge, huge}, {huge, -huge}}), XY{});
}

TEST(Kernel, FloatBoundsAreTheTightest) {
  for_each_case(20000, [](Random& random) {
    const double value = std::ldexp(random.one_in(4) ? 1 : random.real(-1, 1), random.integer(-170, 140));
    EXPECT_LE(float_below(value), value);
    EXPECT_GT(std::nextafter(float_below(value), HUGE_VALF), value);
    EXPECT_GE(float_above(value), value);
    EXPECT_LT(std::nextafter(float_above(value), -HUGE_VALF), value);
  });
}

TEST(Kernel, EveryInstructionSetAgrees) {
  for_each_case(5000, [](Random& random) {
    Vector<XY> chain(random.integer(2, 64));
    for (XY& p : chain) p = random.grid_point(9);
    const Box box = Box::of(Segment{random.grid_point(9), random.grid_point(9)});
    std::array<float, 64> floats{};
    for (float& bound : floats) bound = static_cast<float>(random.integer(0, 3));
    const std::size_t width = random.integer(1, 8);
    const std::size_t axes = random.integer(2, 3);
    const BoxTests& scalar = supported_box_tests().front();
    for (const BoxTests& tests : supported_box_tests()) {
      EXPECT_EQ(tests.chain(chain, box), scalar.chain(chain, box));
      EXPECT_EQ(tests.node(floats.data(), width, &floats[58], axes),
                scalar.node(floats.data(), width, &floats[58], axes));
    }
  });
}

TEST(Kernel, HilbertCurveStepsToANeighbour) {
  constexpr std::uint32_t side = 64;
  Vector<XY> cells(std::size_t{side} * side, XY{-9, -9});
  for (std::uint32_t n = 0; n < cells.size(); ++n) {
    const std::uint32_t row = n / side;
    cells.at(hilbert_distance(n % side, row)) = {static_cast<double>(n % side), static_cast<double>(row)};
  }
  for (std::size_t n = 1; n < cells.size(); ++n) ASSERT_EQ(norm(cells[n] - cells[n - 1]), 1);
}

}  // namespace
}  // namespace spatial
