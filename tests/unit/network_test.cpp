#include "network/network.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>

#include "distance/distance.h"
#include "kernel/predicates.h"
#include "kernel/separation.h"
#include "linear_referencing/linear_referencing.h"
#include "relate/relate.h"
#include "shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

double gap_between(const Geometry& lines, XY point) { return *distance(lines, make_point({}, {point})); }

bool share_a_node(const Geometry& a, const Geometry& b, XY near, double reach) {
  for (const Path p : a.paths()) {
    for (const Path q : b.paths()) {
      for (const XY vertex : p.xy()) {
        if (norm(vertex - near) <= reach && std::ranges::count(q.xy(), vertex) > 0) return true;
      }
    }
  }
  return false;
}

Vector<XY> course_of(const Path& piece) {
  Vector<XY> course(piece.xy().begin(), piece.xy().end());
  course.erase(std::unique(course.begin(), course.end()), course.end());
  return course;
}

void expect_noded(std::span<const Value> network) {
  Vector<Value> pieces;
  for (const Value& row : network) {
    for (const Path piece : row.paths()) pieces.push_back(make_atom({}, Type::line_string, course_of(piece)));
  }
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    EXPECT_TRUE(is_simple(pieces[i])) << text(pieces[i]);
    for (std::size_t j = 0; j < i; ++j) {
      const std::span<const XY> p = pieces[i].xy();
      const std::span<const XY> q = pieces[j].xy();
      if (std::ranges::equal(p, q) || std::equal(p.begin(), p.end(), q.rbegin(), q.rend())) continue;
      if (!intersects(pieces[i], pieces[j])) continue;
      const Matrix matrix = relate(pieces[i], pieces[j], BoundaryRule::endpoint);
      EXPECT_TRUE(Pattern("FF*F*****").matches(matrix)) << text(pieces[i]) << text(pieces[j]);
    }
  }
}

// M says where on the line each vertex belongs, unless it is spread over vertices that were dropped at an end.
void expect_same_course(const Geometry& line, const Geometry& pieces, double reach) {
  EXPECT_EQ(pieces.m().front(), line.m().front());
  EXPECT_EQ(pieces.m().back(), line.m().back());
  for (Index n = 0; n < pieces.vertex_count(); ++n) {
    EXPECT_GE(pieces.m()[n], pieces.m()[n == 0 ? 0 : n - 1] - 1e-9);
    EXPECT_LE(gap_between(line, pieces.xy()[n]), reach);
    if (line.vertex_count() > 2 && pieces.xy().front() != line.xy().front()) continue;
    if (line.vertex_count() > 2 && pieces.xy().back() != line.xy().back()) continue;
    EXPECT_LE(norm(point_at_fraction(line, pieces.m()[n], Metric::planar).xy()[0] - pieces.xy()[n]), reach);
  }
  for (Index n = 1; n < pieces.path_count(); ++n)
    EXPECT_EQ(pieces.path(n - 1).xy().back(), pieces.path(n).xy().front());
  for (int n = 0; n <= 20; ++n)
    EXPECT_LE(gap_between(pieces, point_at_fraction(line, n / 20.0, Metric::planar).xy()[0]), reach);
  for (const XY vertex : line.xy()) EXPECT_LE(gap_between(pieces, vertex), reach);
}

void expect_guarantees(Vector<Value> lines, double tolerance) {
  std::erase_if(lines, [](const Value& line) { return line.is_empty() || !is_valid(line); });
  std::string input = concat("tolerance ", tolerance);
  double size = 0;
  for (Value& line : lines) {
    input += "\n" + text(line);
    line = add_measures(line, 0, 1);
    for (const XY vertex : line.xy()) size = std::max(size, magnitude(vertex));
  }
  SCOPED_TRACE(input);
  const double reach = tolerance + size * 1e-11;
  const Vector<Value> network = node_network(views_of(lines), tolerance);
  expect_noded(network);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    ASSERT_FALSE(network[i].is_empty());
    expect_same_course(lines[i], network[i], reach);
    for (std::size_t j = 0; j < lines.size(); ++j) {
      if (intersects(lines[i], lines[j])) {
        EXPECT_TRUE(intersects(network[i], network[j])) << i << " " << j;
      }
      for (const XY end : {lines[i].xy().front(), lines[i].xy().back()}) {
        if (gap_between(lines[j], end) > tolerance * (1 - 1e-9)) continue;
        EXPECT_TRUE(share_a_node(network[i], network[j], end, reach)) << i << " " << j << " " << concat(end);
      }
    }
  }
  std::ranges::reverse(lines);
  const Vector<Value> backwards = node_network(views_of(lines), tolerance);
  for (std::size_t n = 0; n < lines.size(); ++n) EXPECT_EQ(text(network[n]), text(backwards[lines.size() - 1 - n]));
}

TEST(Network, KeepsItsGuaranteesOnLooseLines) {
  for_each_case(300, [](Random& random) {
    Vector<Value> lines;
    for (int n = random.integer(1, 8); n > 0; --n) {
      Vector<XY> points{random.point(0, 10)};
      const double step = random.one_in(3) ? 0.3 : 4;
      for (int k = random.integer(1, 6); k > 0; --k) points.push_back(points.back() + random.point(-step, step));
      lines.push_back(make_atom({}, Type::line_string, points));
    }
    expect_guarantees(std::move(lines), random.one_in(8) ? 0 : std::pow(10.0, random.real(-1.5, 0.7)));
  });
}

TEST(Network, KeepsItsGuaranteesAmongCoincidences) {
  for_each_case(300, [](Random& random) {
    Shapes shapes(random);
    Vector<Value> lines;
    for (int n = random.integer(1, 5); n > 0; --n) lines.push_back(shapes.make(Type::line_string));
    const double tolerance = random.one_in(3) ? 0 : norm(shapes.point() - shapes.point()) * random.real(0, 0.5);
    expect_guarantees(std::move(lines), tolerance);
  });
}

TEST(Network, JoinsEveryConnector) {
  for_each_case(200, [](Random& random) {
    const XY origin = random.one_in(2) ? XY{} : XY{-122.4, 47.3};
    Vector<XY> road;
    for (int n = -3; n <= 3; ++n) road.push_back(origin + XY{n * 1.0, 0} + random.point(-0.4, 0.4));
    Vector<Value> lines;
    lines.push_back(make_atom({}, Type::line_string, road));
    for (int n = 0; n < 20; ++n) {
      const XY from = origin + random.point(-3, 3);
      const Segment leg{road[n % 6], road[n % 6 + 1]};
      lines.push_back(
          make_atom({}, Type::line_string, std::array{from, interpolate(leg, nearest_fraction(from, leg))}));
    }
    const Vector<Value> network = node_network(views_of(lines), random.one_in(2) ? 0 : 1e-9);
    for (std::size_t n = 1; n < lines.size(); ++n) {
      const XY end = network[n].xy().back();
      bool is_joined = false;
      for (const Path piece : network[0].paths()) is_joined |= piece.xy().front() == end || piece.xy().back() == end;
      EXPECT_TRUE(is_joined) << text(lines[0]) << text(lines[n]);
    }
  });
}

std::string noded(std::initializer_list<const char*> texts, double tolerance) {
  Vector<Value> lines;
  for (const char* line : texts) lines.push_back(wkt(line));
  std::string all;
  for (const Value& row : node_network(views_of(lines), tolerance)) all += (all.empty() ? "" : " ") + text(row);
  return all;
}

TEST(Network, MovesTheSideRoadAndNotTheMainOne) {
  const char* expected = "MULTILINESTRING((0 0,4 0),(4 0,10 0)) MULTILINESTRING((4 5,4 0))";
  EXPECT_EQ(noded({"LINESTRING(0 0,10 0)", "LINESTRING(4 5,4 0.25)"}, 0.5), expected);
  EXPECT_EQ(noded({"LINESTRING(0 0,10 0)", "LINESTRING(4 5,4 -0.125,4 -0.25)"}, 0.5), expected);
}

TEST(Network, LeavesWhatIsBeyondTheToleranceOrOnlyPasses) {
  EXPECT_EQ(noded({"LINESTRING(0 0,10 0)", "LINESTRING(4 5,4 0.75)", "LINESTRING(6 5,7 0.25,8 5)"}, 0.5),
            "MULTILINESTRING((0 0,10 0)) MULTILINESTRING((4 5,4 0.75)) MULTILINESTRING((6 5,7 0.25,8 5))");
}

TEST(Network, KeepsEachLinesOwnOrdinates) {
  EXPECT_EQ(noded({"LINESTRING Z(0 0 0,0 0 2,8 0 10)", "LINESTRING M(2 -1 0,2 3 8)"}, 0),
            "MULTILINESTRING Z ((0 0 0,0 0 2,2 0 4),(2 0 4,8 0 10)) MULTILINESTRING M ((2 -1 0,2 0 2),(2 0 2,2 3 8))");
}

TEST(Network, GivesASharedStretchToBothLines) {
  EXPECT_EQ(noded({"LINESTRING(0 0,3 0,9 0)", "LINESTRING(5 1,5 0,1 0)"}, 0),
            "MULTILINESTRING((0 0,1 0),(1 0,3 0,5 0),(5 0,9 0)) MULTILINESTRING((5 1,5 0),(5 0,3 0,1 0))");
}

}  // namespace
}  // namespace spatial
