// One-sided buffers.
#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

#include "buffer/buffer.h"
#include "distance/distance.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// Sharp turns, and segments from far shorter than 1 to a few times longer.
Vector<XY> jagged_points(Random& random, int most) {
  Vector<XY> points{random.point(-100, 100)};
  const double wobble = random.one_in(3) ? 1 : 3.1;
  double heading = random.real(0, 7);
  for (int n = random.integer(2, most); n > 0; --n) {
    heading += random.real(-wobble, wobble);
    points.push_back(points.back() + XY{std::cos(heading), std::sin(heading)} * std::pow(10.0, random.real(-1.3, 0.6)));
  }
  if (random.one_in(5)) points.push_back(points.front());
  return points;
}

Value line_of(std::span<const XY> points) { return make_atom({}, Type::line_string, points); }

double difference_in_area(const Geometry& a, const Geometry& b) {
  return area(overlay(SetOperation::symmetric_difference, a, b));
}

// Whether a ray of length 1 to the left reaches the point. Nothing where that depends on how an arc is drawn.
std::optional<bool> is_reached(std::span<const XY> line, XY point) {
  const std::size_t count = line.size() - 1;
  const auto is_clear = [&](XY foot, std::size_t own, std::size_t other) {
    for (std::size_t n = 0; n < count; ++n) {
      if (n != own && n != other && contact({foot, point}, {line[n], line[n + 1]}) != Contact::none) return false;
    }
    return true;
  };
  bool is_doubtful = false;
  for (std::size_t n = 0; n < count; ++n) {
    const Segment leg{line[n], line[n + 1]};
    const double fraction = nearest_fraction(point, leg);
    const XY foot = interpolate(leg, fraction);
    const double gap = norm(point - foot);
    if (fraction > 0 && fraction < 1) {
      if (gap < 1 && orient(leg.a, leg.b, point) > 0 && is_clear(foot, n, n)) return true;
    } else if (fraction == 1 && (n + 1 < count || (line.front() == line.back() && count > 2))) {
      const std::size_t next = (n + 1) % count;
      const bool is_in_wedge =
          orient(leg.a, leg.b, line[next + 1]) <= 0 && dot(point - foot, line[next + 1] - foot) < 0;
      if (!is_in_wedge || gap > 1.001 || !is_clear(foot, n, next)) continue;
      if (gap < 0.99) return true;
      is_doubtful = true;
    }
  }
  return is_doubtful ? std::nullopt : std::optional(false);
}

void expect_what_rays_reach(Random& random, std::span<const XY> points) {
  const Value line = line_of(points);
  const Value strip = buffer(line, 1, {.side = Side::left});
  EXPECT_TRUE(is_valid(strip));
  for (int n = 0; n < 100; ++n) {
    const XY point = points[random.integer(0, static_cast<int>(points.size()) - 1)] + random.point(-1.5, 1.5);
    if (const std::optional<bool> expected = is_reached(points, point)) {
      ASSERT_EQ(locate(strip, point) == Location::interior, *expected) << text(line) << " at " << concat(point);
    }
  }
}

TEST(Strip, IsWhatItsRaysReach) {
  for_each_case(600, [](Random& random) { expect_what_rays_reach(random, jagged_points(random, 12)); });
}

// Vertices lie exactly on the outermost rays, and segments along them or at their full length.
TEST(Strip, OnAGridIsWhatItsRaysReach) {
  for_each_case(300, [](Random& random) {
    Vector<XY> points{{}, {1, 0}};
    for (int n = 0; n < 20; ++n) {
      const XY step{0.5 * random.integer(-2, 2), 0.5 * random.integer(-2, 2)};
      points.push_back(points.back() + step);
      if (step == XY{} || points.back() == points.front() || !is_simple(line_of(points))) points.pop_back();
    }
    expect_what_rays_reach(random, points);
  });
}

// These are filled in halves.
TEST(Strip, OfADenseLineIsWhatItsRaysReach) {
  for_each_case(5, [](Random& random) {
    Vector<XY> points = jagged_points(random, 250);
    for (XY& point : points) point = point * 0.1;
    expect_what_rays_reach(random, points);
  });
}

BufferStyle some_style(Random& random) {
  return {random.integer(1, 8), Cap::round, static_cast<Join>(random.integer(0, 2)), random.real(1, 6),
          random.one_in(2) ? Side::left : Side::right};
}

TEST(Strip, IgnoresVerticesOnStraightStretches) {
  for_each_case(1000, [](Random& random) {
    const Vector<XY> points = jagged_points(random, 8);
    Vector<XY> more{points.front()};
    for (std::size_t n = 1; n < points.size(); ++n) {
      for (double fraction = random.real(0.01, 1); fraction < 0.99; fraction += random.real(0.01, 1))
        more.push_back(interpolate({points[n - 1], points[n]}, fraction));
      more.push_back(points[n]);
    }
    const BufferStyle style = some_style(random);
    const Value plain = buffer(line_of(points), 1, style);
    const Value dense = buffer(line_of(more), 1, style);
    EXPECT_LT(difference_in_area(plain, dense), 1e-9) << text(line_of(more));
    // A crack or a spike has no area, but it has an outline.
    EXPECT_NEAR(perimeter(plain), perimeter(dense), 1e-6) << text(line_of(more));
  });
}

TEST(Strip, IsTheSameForAnExactlyStraightVertex) {
  EXPECT_EQ(text(buffer(wkt("LINESTRING(0 0,8 0,10 0,6 3,2 6)"), 2, {.side = Side::left})),
            text(buffer(wkt("LINESTRING(0 0,10 0,2 6)"), 2, {.side = Side::left})));
}

// Right angles and ends that lie abreast are a rounding away from stopping rays.
TEST(Strip, TurnsWithItsLine) {
  for_each_case(1000, [](Random& random) {
    Vector<XY> points;
    for (int n = random.integer(3, 6); n > 0; --n) points.push_back(random.grid_point(4));
    if (!is_valid(line_of(points)) || !is_simple(line_of(points))) return;
    const double angle = random.real(0, 7);
    const XY origin = random.point(-1000, 1000);
    Vector<XY> turned;
    for (const XY p : points) turned.push_back(origin + p * std::cos(angle) + perpendicular(p) * std::sin(angle));
    const BufferStyle style = some_style(random);
    const double width = random.real(0.1, 3);
    const Value upright = buffer(line_of(points), width, style);
    const Value slanted = buffer(line_of(turned), width, style);
    EXPECT_NEAR(area(upright), area(slanted), 1e-8) << text(line_of(points)) << width;
    for (const XY vertex : slanted.xy()) {
      const XY back = (vertex - origin) * std::cos(angle) - perpendicular(vertex - origin) * std::sin(angle);
      EXPECT_LT(*distance(upright, make_point({}, {back})), 1e-8) << text(line_of(points)) << width;
    }
  });
}

TEST(Strip, OfARingStaysInsideOrOutside) {
  for_each_case(500, [](Random& random) {
    Vector<XY> ring;
    for (double angle = 0; angle < 6.2; angle += random.real(0.02, 1))
      ring.push_back(XY{std::cos(angle), std::sin(angle)} * random.real(0.2, 3));
    ring.push_back(ring.front());
    const Value inside = make_atom({}, Type::polygon, ring);
    const BufferStyle style = some_style(random);
    const Value strip = buffer(line_of(ring), random.real(0.1, 4), style);
    const SetOperation stray = style.side == Side::left ? SetOperation::difference : SetOperation::intersection;
    EXPECT_LT(area(overlay(stray, strip, inside)), 1e-12) << text(inside);
  });
}

TEST(Strip, LeavesTheOtherSideOfAHookAlone) {
  for (const char* hook :
       {"LINESTRING(0 0,20 0,18 1)", "LINESTRING(0 0,20 0,20 1,10 1)", "LINESTRING(2 1,0 0,20 0,19 1)"}) {
    const Value left = buffer(wkt(hook), 5, {.side = Side::left});
    const Value right = buffer(wkt(hook), 5, {.side = Side::right});
    EXPECT_LT(area(overlay(SetOperation::intersection, left, right)), 1e-12) << hook;
  }
}

TEST(Strip, IsValidForAnyLines) {
  for_each_case(1000, [](Random& random) {
    const Value lines = Shapes(random).make(Type::multi_line_string);
    if (lines.is_empty()) return;
    const double width = (exact_box(lines).width() + 1e-200) * std::pow(10.0, random.real(-2, 1));
    EXPECT_TRUE(is_valid(buffer(lines, width, some_style(random)))) << text(lines);
  });
}

}  // namespace
}  // namespace spatial
