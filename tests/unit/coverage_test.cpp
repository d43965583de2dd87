#include "coverage/coverage.h"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "distance/distance.h"
#include "geometry/identity.h"
#include "geometry/tangle.h"
#include "kernel/point_tree.h"
#include "kernel/separation.h"
#include "measure/measure.h"
#include "overlay_checks.h"
#include "shape/shape.h"

namespace spatial {
namespace {

using Rows = Vector<Value>;

constexpr std::array all_rules{OverlapRule::longest_border, OverlapRule::largest_area, OverlapRule::smallest_area,
                               OverlapRule::first_row};

Rows rows_from(std::initializer_list<std::string_view> texts) {
  Rows rows;
  for (const std::string_view row : texts) rows.push_back(wkt(row));
  return rows;
}

Rows present(RowResults results) {
  Rows rows;
  for (std::optional<Value>& result : results) {
    if (result) rows.push_back(std::move(*result));
  }
  return rows;
}

std::string listing(const Rows& rows) {
  std::string lines;
  for (const Value& row : rows) lines += "\n" + text(row);
  return lines;
}

std::vector<Segment> segments_of(const Geometry& geometry) {
  std::vector<Segment> segments;
  for (const Path path : geometry.paths()) {
    for (Index n = 1; n < path.size(); ++n) {
      if (path.xy()[n - 1] != path.xy()[n]) segments.push_back({path.xy()[n - 1], path.xy()[n]});
    }
  }
  return segments;
}

Value line_of(Segment s) { return make_atom({}, Type::line_string, std::array{s.a, s.b}); }
bool is_end(XY p, Segment s) { return p == s.a || p == s.b; }
bool have_same_ends(Segment s, Segment t) { return is_end(s.a, t) && is_end(s.b, t); }
bool has_segment(const Geometry& row, Segment s) {
  return std::ranges::any_of(segments_of(row), [&](Segment t) { return have_same_ends(s, t); });
}

// Whether they share nothing, or an end, or both ends.
bool fit(Segment s, Segment t) {
  const auto is_within = [](XY p, Segment line) { return on_segment(p, line) && !is_end(p, line); };
  return contact(s, t) != Contact::crossing && !is_within(s.a, t) && !is_within(s.b, t) && !is_within(t.a, s) &&
         !is_within(t.b, s);
}

void expect_valid_coverage(const Rows& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    ASSERT_TRUE(is_valid(rows[i])) << listing(rows);
    for (std::size_t j = 0; j < i; ++j) {
      ASSERT_TRUE(matches(rows[i], rows[j], Pattern("F********"))) << listing(rows);
      const std::vector<Segment> others = segments_of(rows[j]);
      for (const Segment s : segments_of(rows[i])) {
        ASSERT_TRUE(std::ranges::all_of(others, [&](Segment t) { return fit(s, t); })) << listing(rows);
      }
    }
  }
  EXPECT_TRUE(present(invalid_coverage_edges(views_of(rows), 0)).empty()) << listing(rows);
}

// Of any type, valid or not, with duplicates.
Rows random_rows(Random& random, Shapes& shapes) {
  Rows rows;
  for (int n = random.integer(1, 6); n > 0; --n) {
    rows.push_back(random.one_in(4) ? shapes.any()
                                    : shapes.make(random.one_in(4) ? Type::multi_polygon : Type::polygon));
    if (random.one_in(8)) rows.push_back(Value::copy_of(rows.back()));
  }
  return rows;
}

Rows random_rows(Random& random) {
  Shapes shapes(random);
  return random_rows(random, shapes);
}

// A valid coverage with ragged borders, holes, islands and gaps: the cells of a shaken grid, dealt out to rows.
Rows random_map(Random& random) {
  const int size = random.integer(2, 9);
  const double shake = random.one_in(3) ? 0 : 0.24;
  std::vector<XY> corners;
  for (int y = 0; y <= size; ++y) {
    for (int x = 0; x <= size; ++x) corners.push_back(XY{1.0 * x, 1.0 * y} + random.point(-shake, shake));
  }
  std::vector<Rows> cells(random.integer(2, 5));  // The last are gaps.
  std::size_t owner = 0;
  for (int n = 0; n < size * size; ++n) {
    if (random.one_in(3)) owner = random.bits() % cells.size();
    const XY* corner = &corners[n + n / size];
    cells[owner].push_back(
        make_atom({}, Type::polygon, std::array{corner[0], corner[1], corner[size + 2], corner[size + 1], corner[0]}));
  }
  cells.pop_back();
  Rows rows;
  for (const Rows& own : cells) {
    if (!own.empty()) rows.push_back(unite(views_of(own)));
  }
  return rows;
}

Rows random_coverage(Random& random) {
  if (random.one_in(2)) return random_map(random);
  Rows rows = present(clean_coverage(views_of(random_rows(random)), {.snap_distance = 0}));
  std::erase_if(rows, [](const Value& row) { return row.is_empty(); });
  return rows;
}

double extent_of(const Rows& rows) {
  Box box;
  for (const Value& row : rows) box.add(exact_box(row));
  return box.is_empty() ? 1 : box.width() + box.height();
}

TEST(PointTree, FindsThePointsThatAreLeft) {
  for_each_case(200, [](Random& random) {
    std::vector<XY> points(random.integer(0, 150));
    for (XY& p : points) p = random.grid_point(20);
    PointTree tree(points);
    std::set<Index> left;
    const int odds = random.integer(1, 4);
    for (Index n = 0; n < points.size(); ++n) random.one_in(odds) ? tree.remove(n) : void(left.insert(n));
    XY a = random.grid_point(20);
    const XY b = random.grid_point(20);
    XY c = random.grid_point(20);
    if (orient(a, b, c) < 0) std::swap(a, c);
    const double reach = random.integer(0, 3);
    std::set<Index> near;
    std::set<Index> inside;
    tree.search_near({a, b}, reach, [&](Index n) { near.insert(n); });
    tree.search_triangle(a, b, c, [&](Index n) { inside.insert(n); });
    EXPECT_TRUE(std::ranges::includes(left, near) && std::ranges::includes(left, inside));
    const Value triangle = make_atom({}, Type::polygon, std::array{a, b, c, a});
    for (const Index n : left) {
      EXPECT_TRUE(near.contains(n) || rounded_distance(points[n], {a, b}) > reach);
      EXPECT_TRUE(inside.contains(n) || locate(triangle, points[n]) == Location::exterior);
    }
  });
}

// The segments of a valid row, each with its area on the left.
std::vector<Segment> oriented_segments(const Geometry& row) {
  std::vector<Segment> segments;
  for (const Part polygon : row.atoms()) {
    for (Index n = 0; n < polygon.paths().size(); ++n) {
      const Path ring = polygon.paths()[n];
      const bool is_backward = (ring_orientation(ring.xy()) > 0) != (n == 0);
      for (const Segment s : segments_of(make_atom({}, Type::line_string, ring))) {
        segments.push_back(is_backward ? Segment{s.b, s.a} : s);
      }
    }
  }
  return segments;
}

bool breaks_coverage(Segment s, const Value& own, const Rows& rows) {
  bool is_matched = false;
  bool meets_badly = false;
  for (const Value& other : rows) {
    if (&other == &own) continue;
    for (const Segment t : oriented_segments(other)) {
      if (t.a == s.a && t.b == s.b) return true;
      is_matched |= have_same_ends(s, t);
      meets_badly |= !fit(s, t);
    }
    meets_badly |= matches(line_of(s), other, Pattern("T********"));
  }
  return meets_badly && !is_matched;
}

TEST(CoverageInvalidEdges, AreThoseThatBreakTheDefinition) {
  for_each_case(600, [](Random& random) {
    Shapes shapes(random, 9);
    Rows rows = random.one_in(8) ? random_map(random) : Rows{};
    for (Value& row : rows.empty() ? random_rows(random) : random_rows(random, shapes)) {
      rows.push_back(make_valid(atoms_of_dimension(row, 2), {RepairMethod::structure}));
    }
    // At no cost, the oriented index takes over, in which one of several equal segments stands for all.
    std::int64_t& cost = TangleGauge::build_cost_per_segment;
    const std::int64_t usual_cost = std::exchange(cost, random.one_in(2) ? 0 : cost);
    const RowResults found = invalid_coverage_edges(views_of(rows), 0);
    cost = usual_cost;
    for (std::size_t n = 0; n < rows.size(); ++n) {
      std::size_t count = 0;
      for (const Segment s : oriented_segments(rows[n])) {
        const bool is_bad = breaks_coverage(s, rows[n], rows);
        count += is_bad ? 1 : 0;
        ASSERT_EQ(found[n] && has_segment(*found[n], s), is_bad) << concat(n, ": ", s.a, ",", s.b) << listing(rows);
      }
      EXPECT_EQ(found[n] ? segments_of(*found[n]).size() : 0, count);
    }
  });
}

TEST(CoverageInvalidEdges, FindsAGapUpToTheToleranceAtAnyAngle) {
  for_each_case(100, [](Random& random) {
    const double angle = random.real(0, 7);
    const double gap = random.real(0.01, 1);
    const auto rectangle = [&](double x, double y) {
      std::array<XY, 5> ring{{{x, y}, {x + 10, y}, {x + 10, y + 10}, {x, y + 10}, {x, y}}};
      const XY along{std::cos(angle), std::sin(angle)};
      for (XY& p : ring) p = along * p.x + perpendicular(along) * p.y;
      return make_atom({}, Type::polygon, ring);
    };
    const std::array rows{rectangle(0, 0), rectangle(10 + gap, random.real(-5, 5))};
    EXPECT_TRUE(present(invalid_coverage_edges(views_of(rows), gap * 0.99)).empty());
    const Rows found = present(invalid_coverage_edges(views_of(rows), gap * 1.01));
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(found[0].vertex_count() + found[1].vertex_count(), 4U);
    EXPECT_NEAR(*distance(found[0], found[1]), gap, 1e-12);
  });
}

TEST(CoverageSimplify, KeepsEveryRingNeighbourAndGap) {
  for_each_case(600, [](Random& random) {
    const Rows rows = random_coverage(random);
    if (rows.empty()) return;
    const double tolerance = extent_of(rows) * (random.one_in(8) ? 0 : std::pow(10, random.real(-2, 0)));
    const OuterBoundary boundary = random.one_in(3) ? OuterBoundary::kept : OuterBoundary::simplified;
    const Rows simple = present(simplify_coverage(views_of(rows), tolerance, boundary));
    SCOPED_TRACE(listing(rows));
    ASSERT_EQ(simple.size(), rows.size());
    expect_valid_coverage(simple);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      EXPECT_EQ(simple[i].type(), rows[i].type());
      EXPECT_EQ(simple[i].path_count(), rows[i].path_count());
      for (const XY p : simple[i].xy()) EXPECT_NE(std::ranges::find(rows[i].xy(), p), rows[i].xy().end());
      for (std::size_t j = 0; j < i; ++j)
        EXPECT_EQ(relate(simple[i], simple[j]).text(), relate(rows[i], rows[j]).text());
    }
    const Value before = unite(views_of(rows));
    const Value after = unite(views_of(simple));
    EXPECT_EQ(after.path_count(), before.path_count());
    EXPECT_TRUE(boundary == OuterBoundary::simplified || equals(before, after));
  });
}

// Drops the least corner of a convex ring, which nothing can obstruct, until none is small enough.
std::vector<XY> thinned(std::vector<XY> ring, double largest_area) {
  while (ring.size() > 3) {
    std::vector<double> areas;
    for (std::size_t n = 0; n < ring.size(); ++n) {
      const XY before = ring[(n + ring.size() - 1) % ring.size()];
      areas.push_back(std::abs(cross(ring[n] - before, ring[(n + 1) % ring.size()] - before)) / 2);
    }
    const auto least = std::ranges::min_element(areas);
    if (*least > largest_area) break;
    ring.erase(ring.begin() + (least - areas.begin()));
  }
  return ring;
}

TEST(CoverageSimplify, DropsTheLeastCornersFirstAtAnyScale) {
  for_each_case(100, [](Random& random) {
    std::vector<XY> ring;
    for (double angle = 0; angle < 6.2; angle += random.real(0.01, 0.4))
      ring.push_back({std::cos(angle), std::sin(angle)});
    const double tolerance = random.real(0, 0.8);
    const double scale = std::ldexp(1.0, random.integer(-900, 900));
    const auto polygon = [&](std::vector<XY> corners) {
      corners.push_back(corners.front());
      for (XY& p : corners) p = p * scale;
      return make_atom({}, Type::polygon, corners);
    };
    const RowResults simple = simplify_coverage(alone(polygon(ring)), tolerance * scale, OuterBoundary::simplified);
    EXPECT_TRUE(is_identical(*simple[0], polygon(thinned(ring, tolerance * tolerance))));
  });
}

TEST(CoverageSimplify, KeepsValidRowsValidAmongAnyOthers) {
  for_each_case(3000, [](Random& random) {
    const Rows rows = random_rows(random);
    const RowResults simple = simplify_coverage(views_of(rows), extent_of(rows), OuterBoundary::simplified);
    for (std::size_t n = 0; n < rows.size(); ++n) {
      ASSERT_EQ(simple[n].has_value(), rows[n].has_areas());
      if (!simple[n]) continue;
      EXPECT_EQ(simple[n]->path_count(), rows[n].path_count());
      EXPECT_TRUE(is_valid(*simple[n]) || !is_valid(rows[n])) << n << listing(rows);
    }
  });
}

TEST(CoverageSimplify, OpensNoGapWhereAVertexLiesOnANeighboursSegment) {
  const Rows rows = rows_from({"POLYGON((0 0,4 0,4 9,0 9,0 0))", "POLYGON((4 2,9 2,9 7,4 7,4 2))"});
  const Rows simple = present(simplify_coverage(views_of(rows), 100, OuterBoundary::simplified));
  EXPECT_TRUE(equals(overlay(SetOperation::intersection, simple[0], simple[1]), wkt("LINESTRING(4 2,4 7)")));
}

TEST(CoverageSimplify, LeavesPartsThatTouchTwiceApart) {
  const Rows rows =
      rows_from({"MULTIPOLYGON(((0 0,9 0,4 -9,0 0)),((2 0,4 1,6 0,4 9,2 0)))", "POLYGON((0 0,9 0,4 30,0 0))"});
  for (const std::size_t count : {1U, 2U}) {
    const RowResults simple = simplify_coverage(views_of(std::span(rows).first(count)), 100, OuterBoundary::simplified);
    EXPECT_TRUE(is_identical(*simple[0], rows[0]));
  }
}

CleanOptions random_options(Random& random, double extent) {
  CleanOptions options{.overlap_rule = all_rules[random.bits() % all_rules.size()]};
  if (random.one_in(2)) options.gap_width = extent * random.real(0, 0.2);
  if (random.one_in(2)) options.snap_distance = random.one_in(2) ? 0 : extent * std::pow(10, random.real(-3, -0.5));
  return options;
}

TEST(CoverageClean, GivesAValidCoverageForAnyRows) {
  for_each_case(1000, [](Random& random) {
    const Rows rows = random_rows(random);
    SCOPED_TRACE(listing(rows));
    RowResults clean = clean_coverage(views_of(rows), random_options(random, extent_of(rows)));
    for (std::size_t n = 0; n < rows.size(); ++n) EXPECT_EQ(clean[n].has_value(), rows[n].has_areas());
    expect_valid_coverage(present(std::move(clean)));
  });
}

TEST(CoverageClean, TakesTheExtremesOfDoubles) {
  for_each_case(60, [](Random& random) {
    constexpr std::array sizes{5e-324, 1e-300, 1.0, 1e200, 4.4e307};
    Shapes shapes(random, 8);
    Rows rows;
    for (const Value& row : random_rows(random, shapes)) {
      const double size = sizes[random.bits() % sizes.size()];
      rows.push_back(map_vertices(row, {}, [&](const Vertex& v) { return (v.xy - XY{4, 4}) * size; }));
    }
    SCOPED_TRACE(listing(rows));
    const double size = sizes[random.bits() % sizes.size()];
    const Rows clean = present(clean_coverage(views_of(rows), random_options(random, size)));
    expect_valid_coverage(clean);
    expect_valid_coverage(present(simplify_coverage(views_of(clean), size, OuterBoundary::simplified)));
    EXPECT_EQ(invalid_coverage_edges(views_of(rows), size).size(), rows.size());
    EXPECT_TRUE(is_valid(unite_coverage(views_of(rows))));
  });
}

// A place that is farther from every edge than snapping reaches stays with the rows that cover it.
TEST(CoverageClean, GivesEachPlaceToTheRightRow) {
  for_each_case(600, [](Random& random) {
    Shapes shapes(random, 6);
    Rows rows;
    for (const Value& row : random_rows(random, shapes)) rows.push_back(atoms_of_dimension(row, 2));
    const OverlapRule rule = all_rules[random.bits() % all_rules.size()];
    const double snap = random.one_in(2) ? 0 : random.real(0, 0.4);
    const RowResults clean = clean_coverage(views_of(rows), {0, snap, rule});
    for (int round = 0; round < 30; ++round) {
      const XY p = random.point(0, 6);
      std::vector<std::size_t> before;
      std::vector<std::size_t> after;
      bool is_clear = true;
      for (std::size_t n = 0; n < rows.size(); ++n) {
        for (const Segment s : segments_of(rows[n])) is_clear &= rounded_distance(p, s) > 2 * snap + 1e-9;
        if (locate(rows[n], p) == Location::interior) before.push_back(n);
        if (clean[n] && locate(*clean[n], p) == Location::interior) after.push_back(n);
      }
      if (!is_clear) continue;
      ASSERT_EQ(after.size(), before.empty() ? 0U : 1U) << listing(rows);
      if (before.empty()) continue;
      const double sign = rule == OverlapRule::largest_area ? -1 : rule == OverlapRule::smallest_area ? 1 : 0;
      const std::size_t best = std::ranges::min(before, {}, [&](std::size_t n) { return sign * area(rows[n]); });
      EXPECT_TRUE(rule == OverlapRule::longest_border ? std::ranges::count(before, after[0]) == 1 : after[0] == best);
    }
  });
}

TEST(CoverageClean, LeavesAValidCoverageAsItIs) {
  for_each_case(200, [](Random& random) {
    const Rows rows = random_map(random);
    const Rows clean = present(clean_coverage(views_of(rows), {}));
    for (std::size_t n = 0; n < rows.size(); ++n) {
      EXPECT_TRUE(equals(clean[n], rows[n]));
      EXPECT_EQ(clean[n].vertex_count(), rows[n].vertex_count());
    }
  });
}

TEST(CoverageClean, SnapsShakenNeighboursBackTogether) {
  for_each_case(100, [](Random& random) {
    const Rows rows = random_map(random);
    Rows shaken;
    for (const Value& row : rows) {
      const XY shift = random.point(-0.01, 0.01);
      shaken.push_back(map_vertices(row, {}, [&](const Vertex& v) { return v.xy + shift; }));
    }
    const Rows clean = present(clean_coverage(views_of(shaken), {.snap_distance = 0.03}));
    expect_valid_coverage(clean);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      EXPECT_EQ(clean[i].vertex_count(), rows[i].vertex_count());
      for (std::size_t j = 0; j < i; ++j) EXPECT_EQ(relate(clean[i], clean[j]).text(), relate(rows[i], rows[j]).text());
    }
  });
}

TEST(CoverageClean, ClosesAGapUnlessAWiderCircleFits) {
  for_each_case(20, [](Random& random) {
    const Rows parts = random_coverage(random);
    if (parts.empty()) return;
    const Value gap = extract(parts[0].atom(0));
    const InscribedCircle circle = inscribed_circle(gap);
    const Box box = exact_box(gap);
    const double size = box.width() + box.height();
    if (circle.radius < size / 100 || size < extent_of(parts) / 100) return;
    const Value frame = envelope(line_of({box.expanded(size).low, box.expanded(size).high}));
    const Value land = overlay(SetOperation::difference, frame, gap);
    const auto cleaned = [&](double width) { return std::move(*clean_coverage(alone(land), {width, 0})[0]); };
    EXPECT_TRUE(equals(cleaned(circle.radius * 1.96), land)) << text(gap);
    EXPECT_TRUE(equals(cleaned(circle.radius * 2.04 + size * 0.003), frame)) << text(gap);
  });
}

TEST(CoverageClean, GivesOverlapsAndGapsToTheLongestBorder) {
  const auto areas = [](const Rows& rows) {
    std::vector<double> found;
    for (const Value& row : present(clean_coverage(views_of(rows), {2}))) found.push_back(area(row));
    return found;
  };
  // The small row surrounds the tip of the large one.
  EXPECT_EQ(
      areas(rows_from({"POLYGON((0 0,9 0,9 4,12 4,12 5,9 5,9 9,0 9,0 0))", "POLYGON((10 3,13 3,13 6,10 6,10 3))"})),
      (std::vector{82.0, 9.0}));
  EXPECT_EQ(areas(rows_from(
                {"POLYGON((0 0,9 0,9 4,9 5,9 9,0 9,0 0))", "POLYGON((9 3,13 3,13 6,9 6,9 5,12 5,12 4,9 4,9 3))"})),
            (std::vector{81.0, 12.0}));
}

TEST(CoverageClean, TakesZAndMFromEachRowAlone) {
  for_each_case(300, [](Random& random) {
    Shapes shapes(random, 6);
    Rows rows;
    for (const Value& row : random_rows(random, shapes)) {
      const auto number = static_cast<double>(rows.size());
      rows.push_back(
          map_vertices(row, random_ordinates(random), [&](const Vertex& v) { return Vertex{v.xy, number, v.xy.x}; }));
    }
    const CleanOptions options = random_options(random, 6);
    const RowResults clean = clean_coverage(views_of(rows), options);
    for (std::size_t n = 0; n < rows.size(); ++n) {
      if (!clean[n]) continue;
      EXPECT_TRUE(clean[n]->frame() == rows[n].frame());
      for (const double z : clean[n]->z()) EXPECT_EQ(z, static_cast<double>(n));
      if (options.gap_width > 0 || options.snap_distance != 0.0) continue;
      for (Index k = 0; k < clean[n]->m().size(); ++k) EXPECT_NEAR(clean[n]->m()[k], clean[n]->xy()[k].x, 1e-9);
    }
  });
}

TEST(CoverageUnion, IsTheUnionOfACoverage) {
  for_each_case(400, [](Random& random) {
    const Frame frame = random_ordinates(random);
    Rows rows;
    for (const Value& row : random_coverage(random)) {
      rows.push_back(map_vertices(row, frame, [](const Vertex& v) { return Vertex{v.xy, v.xy.x, v.xy.y}; }));
    }
    if (rows.empty()) return;
    const Value united = unite_coverage(views_of(rows));
    EXPECT_TRUE(is_valid(united) && equals(united, unite(views_of(rows)))) << listing(rows);
    EXPECT_TRUE(united.frame() == frame);
    for (Index n = 0; n < united.z().size(); ++n) EXPECT_EQ(united.z()[n], united.xy()[n].x);
  });
}

TEST(CoverageUnion, IsValidForAnyRowsAndRightForValidOnes) {
  for_each_case(400, [](Random& random) {
    const Rows rows = random_rows(random);
    const Value united = unite_coverage(views_of(rows));
    EXPECT_TRUE(is_valid(united)) << listing(rows);
    Rows valid;
    for (const Value& row : rows) valid.push_back(unite(alone(atoms_of_dimension(row, 2))));
    const Value mismatch =
        overlay(SetOperation::symmetric_difference, unite_coverage(views_of(valid)), unite(views_of(valid)));
    EXPECT_LE(area(mismatch), std::pow(extent_of(rows) * 1e-5, 2)) << listing(valid);
  });
}

}  // namespace
}  // namespace spatial
