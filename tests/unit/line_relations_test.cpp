// Boundary node rules, relations on a grid, and how lines run with respect to each other.
#include <algorithm>
#include <array>
#include <string>

#include "kernel/predicates.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// A rule only moves ends between the interior and the boundary, so the boundary can be related as points of its own.
TEST(BoundaryRules, ChooseTheEndsThatAreBoundary) {
  for_each_case(2000, [](Random& random) {
    Shapes shapes(random, 3);
    const Value lines = shapes.make(Type::multi_line_string);
    const Value area = shapes.make(random.one_in(2) ? Type::polygon : Type::multi_point);
    if (!is_valid(lines)) return;
    Vector<XY> ends;
    for (const Path line : lines.paths()) ends.insert(ends.end(), {line.xy().front(), line.xy().back()});
    const int rule = random.integer(1, 4);
    Vector<XY> boundary;
    for (const XY end : ends) {
      const auto count = std::ranges::count(ends, end);
      if (std::array{count % 2 == 1, true, count > 1, count == 1}[rule - 1]) boundary.push_back(end);
    }
    const std::string found = relate(lines, area, static_cast<BoundaryRule>(rule)).text();
    EXPECT_EQ(found.substr(3, 3), relate(make_multi_point({}, boundary), area).text().substr(0, 3))
        << text(lines) << text(area);
    EXPECT_EQ(found.substr(6), relate(lines, area).text().substr(6));
  });
}

TEST(OnGrid, AnswersForTheWholeNumbersOfCells) {
  for_each_case(2000, [](Random& random) {
    Shapes shapes(random, 5);
    const Value a = shapes.any();
    const Value b = shapes.any();
    const double size = std::array{1e-7, 0.1, 0.3, 2.5, 1000.0}[random.integer(0, 4)];
    const XY origin{random.integer(-1'800'000'000, 0) * 1.0, random.integer(0, 900'000'000) * 1.0};
    const auto charted = [&](const Geometry& cells) {
      const XY error = random.point(-0.45, 0.45);
      return map_vertices(cells, {}, [&](const Vertex& v) { return (origin + v.xy + error) * size; });
    };
    const auto [first, second] = on_grid(charted(a), charted(b), size);
    EXPECT_EQ(relate(first, second).text(), relate(a, b).text()) << text(a) << text(b);
    EXPECT_EQ(coincident_on_grid(charted(a), charted(b), size), coincident(a, b));
  });
}

TEST(OnGrid, LeavesCoordinatesThatItCannotCount) {
  for (const double size : {1e-20, 1e-320, 0.0, -1.0})
    EXPECT_TRUE(coincident_on_grid(wkt("LINESTRING(0 0,7 21)"), wkt("LINESTRING(1 3,3 9)"), size));
}

TEST(CrossingDirection, CountsAsEachPairOfSegmentsDoes) {
  for_each_case(1000, [](Random& random) {
    std::array<Vector<XY>, 2> lines;
    for (Vector<XY>& line : lines) {
      for (int n = random.integer(2, random.one_in(20) ? 100 : 4); n > 0; --n) line.push_back(random.point(0, 1));
    }
    Vector<int> ways;
    for (std::size_t j = 1; j < lines[1].size(); ++j) {
      for (std::size_t i = 1; i < lines[0].size(); ++i) {
        const Segment base{lines[0][i - 1], lines[0][i]};
        const Segment segment{lines[1][j - 1], lines[1][j]};
        if (contact(base, segment) == Contact::crossing) ways.push_back(cross_sign(segment, base));
      }
    }
    const int rightward =
        compare(static_cast<double>(std::ranges::count(ways, 1)) * 2, static_cast<double>(ways.size()));
    const int expected = ways.size() <= 1 ? rightward : rightward != 0 ? 2 * rightward : 3 * ways.front();
    EXPECT_EQ(
        crossing_direction(make_atom({}, Type::line_string, lines[0]), make_atom({}, Type::line_string, lines[1])),
        expected);
  });
}

TEST(SharedPaths, AreTheLinesOfTheIntersection) {
  for_each_case(2000, [](Random& random) {
    Shapes shapes(random, 2);
    // Long lines cross so often that the search goes by direction.
    const bool are_long = random.one_in(200);
    const auto make = [&] {
      if (!are_long) return shapes.make(Type::multi_line_string);
      Vector<XY> line(150);
      for (XY& p : line) p = random.grid_point(7);
      return make_atom({}, Type::line_string, line);
    };
    const Value a = make();
    const Value b = make();
    const Value shared = shared_paths(a, b);
    EXPECT_EQ(!shared.is_empty(), coincident(a, b));
    if (shared.is_empty()) return;
    EXPECT_TRUE(covers(a, shared) && covers(b, shared));
    EXPECT_NEAR(length(shared), length(overlay(SetOperation::intersection, a, b)), 1e-9) << text(a) << text(b);
    const auto way_of = [](const Geometry& lines, Segment stretch) {
      for (const Path line : lines.paths()) {
        for (Index n = 1; n < line.size(); ++n) {
          const Segment segment{line.xy()[n - 1], line.xy()[n]};
          if (contact(segment, stretch) == Contact::overlap) return dot_sign(segment, stretch);
        }
      }
      return 0;
    };
    for (const Index member : {0, 1}) {
      for (const Path stretch : shared.root().member(member).paths()) {
        EXPECT_EQ(way_of(a, {stretch.xy()[0], stretch.xy()[1]}), 1);
        EXPECT_EQ(way_of(b, {stretch.xy()[0], stretch.xy()[1]}), member == 0 ? 1 : -1);
      }
    }
  });
}

}  // namespace
}  // namespace spatial
