// Each shortcut of the buffer against the general method.
#include <array>
#include <set>

#include "arrangement/near_points.h"
#include "arrangement/nearness.h"
#include "buffer/buffer.h"
#include "buffer/convex.h"
#include "buffer/outline.h"
#include "buffer/raw_curves.h"
#include "buffer/thinness.h"
#include "geometry/tangle.h"
#include "globe/local_map.h"
#include "kernel/oriented_box.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "shapes.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

BufferStyle some_style(Random& random) {
  BufferStyle style{random.one_in(2) ? 8 : random.integer(1, 12)};
  if (random.one_in(3)) style.join = random.one_in(2) ? Join::mitre : Join::bevel;
  if (random.one_in(3)) style.cap = random.one_in(2) ? Cap::flat : Cap::square;
  if (random.one_in(2)) style.mitre_limit = random.real(0, 4);
  if (random.one_in(8)) style.side = random.one_in(2) ? Side::left : Side::right;
  return style;
}

void expect_as_without_shortcuts(const Geometry& shape, double distance, const BufferStyle& style) {
  const Value quick = buffer(shape, distance, style);
  takes_buffer_shortcuts = false;
  const Value general = buffer(shape, distance, style);
  takes_buffer_shortcuts = true;
  EXPECT_TRUE(is_valid(quick));
  EXPECT_EQ(quick.frame(), general.frame());
  EXPECT_EQ(quick.type(), general.type());
  EXPECT_EQ(quick.path_count(), general.path_count());
  EXPECT_LE(area(overlay(SetOperation::symmetric_difference, quick, general)), 1e-10);
  ASSERT_FALSE(testing::Test::HasFailure()) << text(shape) << "\n" << concat(distance);
}

// A ring around `centre` within those half axes, convex or jagged.
Vector<XY> blob(Random& random, XY centre, XY half) {
  Vector<XY> ring(random.integer(3, 9));
  const double start = random.real(0, 7);
  const double least = random.one_in(2) ? 1 : 0.3;
  for (std::size_t n = 0; n < ring.size(); ++n) {
    const double angle = start + 6.28 * static_cast<double>(n) / static_cast<double>(ring.size());
    ring[n] = centre + XY{std::cos(angle) * half.x, std::sin(angle) * half.y} * random.real(least, 1);
  }
  ring.push_back(ring.front());
  return ring;
}

Vector<XY> rectangle(XY low, XY high) { return {low, {high.x, low.y}, high, {low.x, high.y}, low}; }

// At any angle, and now and then with Z and M.
Value turned(Random& random, const Geometry& shape) {
  const XY axis = OrientedBox::axis_along(random.one_in(2) ? XY{1, 0} : random.point(-1, 1));
  return map_vertices(shape, Frame{}.with_ordinates(random.one_in(4), random.one_in(4)),
                      [&](const Vertex& v) { return Vertex{OrientedBox::turned(axis, v.xy), v.xy.x, v.xy.y}; });
}

TEST(BufferShortcuts, ConvexRingsAreThoseThatAreSimpleAndTurnOneWay) {
  for_each_case(3000, [](Random& random) {
    Vector<XY> ring(random.integer(3, 6));
    for (XY& p : ring) p = {static_cast<double>(random.integer(0, 5)), static_cast<double>(random.integer(0, 5))};
    std::set<int> turns;
    for (std::size_t n = 0; n < ring.size(); ++n)
      turns.insert(orient(ring[n], ring[(n + 1) % ring.size()], ring[(n + 2) % ring.size()]));
    ring.push_back(ring.front());
    const bool is_convex = turns.size() == 1 && is_valid(make_atom({}, Type::polygon, ring));
    EXPECT_EQ(convex_orientation(ring), is_convex ? *turns.begin() : 0);
  });
  EXPECT_EQ(convex_orientation(wkt("LINESTRING(0 0,5 3,-1 3,4 0,2 5,0 0)").xy()), 0);
}

// The example of docs/internals/buffer.md.
TEST(BufferShortcuts, ARingOfShortenedTurnsHasOneInFull) {
  const Value shape =
      wkt("POLYGON((0 0,40 0,40 16,32 16,32 12,36 12,36 3,25 3,25 11,29 11,29 15,0 15,0 0),"
          "(4 4,4 11,12 11,12 4,4 4),(17 6,17 9,20 9,20 6,17 6))");
  Outlines outlines(0, {.join = Join::mitre});
  for (const Path ring : shape.paths()) outlines.add_ring(ring.xy(), 2);
  EXPECT_EQ(text(outlines.finish().lines),
            "MULTILINESTRING((42 -2,42 18,30 18,30 10,34 10,34 5,27 5,27 9,31 9,31 17,-2 17,-2 -2,42 -2),"
            "(6 9,10 9,10 6,4 6,4 4,6 4,6 9),(19 7,18 7,18 8,17 8,17 6,19 6,19 7))");
}

TEST(BufferShortcuts, OneSmallPolygon) {
  for_each_case(1000, [](Random& random) {
    const Value shape = turned(random, make_atom({}, Type::polygon, blob(random, {}, {3, random.real(0.1, 2)})));
    expect_as_without_shortcuts(shape, random.real(-1.5, 1.5), some_style(random));
  });
}

TEST(BufferShortcuts, HolesOnBothSidesOfClosing) {
  for_each_case(60, [](Random& random) {
    const int side = random.integer(2, 8);
    // Holes may also cross the shell or each other, or lie outside.
    const double rim = random.one_in(3) ? random.real(-1.9, 0) : random.one_in(2) ? 1e-3 : 3;
    const double widest = random.one_in(6) ? 1.2 : 0.999;
    const bool are_convex = random.one_in(2);
    Builder builder({});
    builder.begin(Type::polygon);
    builder.add(rectangle(XY{-1 - rim, -1 - rim}, XY{1, 1} * (2 * side - 1 + rim)));
    builder.end_path();
    for (int n = 0; n < side * side; ++n) {
      const int row = n / side;
      const XY cell{static_cast<double>(n % side), static_cast<double>(row)};
      const XY half = XY{1, random.real(0.05, 1)} * widest;
      builder.add(are_convex ? rectangle(cell * 2 - half, cell * 2 + half) : blob(random, cell * 2, half));
      builder.end_path();
    }
    builder.end();
    expect_as_without_shortcuts(turned(random, builder.finish()), random.real(0.2, 2), some_style(random));
  });
}

// They may be apart, touch or overlap, so that thin ones last together.
TEST(BufferShortcuts, StripsOnBothSidesOfVanishingAndOfMeeting) {
  for_each_case(60, [](Random& random) {
    const Type atom = random.one_in(4) ? Type::line_string : Type::polygon;
    const double least_gap = random.one_in(3) ? -0.05 : 1e-4;
    const double widest = random.real(0.2, 3);
    Builder builder({});
    builder.begin(random.one_in(4) ? Type::collection : multi_type(atom));
    double x = 0;
    for (int n = random.one_in(4) ? random.integer(9, 14) : random.integer(30, 60); n > 0; --n) {
      const double width = random.real(0.1, widest);
      builder.add_atom(atom, random.one_in(2) ? rectangle({x, 0}, {x + width, 100})
                                              : blob(random, {x + width / 2, 50}, {width / 2, 50}));
      x += width + (random.one_in(4) ? least_gap : random.real(0, 3));
    }
    builder.end();
    expect_as_without_shortcuts(turned(random, builder.finish()), random.real(-1.2, 0.8), some_style(random));
  });
}

TEST(BufferShortcuts, CellsThatTouchOrOverlap) {
  for_each_case(400, [](Random& random) {
    const int side = random.integer(3, 8);
    const int mistake_odds = random.integer(2, 40);
    const double size = random.one_in(2) ? 1 : random.real(0.5, 1.3);
    Builder builder({});
    builder.begin(Type::multi_polygon);
    for (int n = 0; n < side * side; ++n) {
      const int row = n / side;
      const XY cell{static_cast<double>(n % side), static_cast<double>(row)};
      if (((n % side + n / side) % 2 == 0) != random.one_in(mistake_odds))
        builder.add_atom(Type::polygon, rectangle(cell, cell + XY{size, size}));
    }
    builder.end();
    const Value cells = builder.finish();
    expect_as_without_shortcuts(turned(random, cells), -random.real(0.3, 2), some_style(random));
  });
}

TEST(BufferShortcuts, ProvesThinnessOnlyWhereNoDiscFits) {
  EXPECT_TRUE(is_too_thin_for_disc(wkt("MULTIPOLYGON(((0 0,1 0,10 9,9 9,0 0)),((2 0,3 0,12 9,11 9,2 0)))"), 0.36));
  EXPECT_FALSE(is_too_thin_for_disc(wkt("MULTIPOLYGON(((0 0,1 0,10 9,9 9,0 0)),((1 0,2 0,11 9,10 9,1 0)))"), 0.7));
  const Value corners = wkt("MULTIPOLYGON(((0 0,1 0,1 1,0 1,0 0)),((1 1,2 1,2 2,1 2,1 1)),((2 2,3 2,3 3,2 3,2 2)))");
  EXPECT_TRUE(is_too_thin_for_disc(corners, 1.49));
  EXPECT_FALSE(is_too_thin_for_disc(corners, 0.49));
}

// They may leave it all round or within a wedge, and may be short or bent.
TEST(BufferShortcuts, LinesFromOnePoint) {
  for_each_case(40, [](Random& random) {
    const XY hub = random.point(-9, 9);
    const double spread = random.real(1, 9);
    Builder builder({});
    builder.begin(Type::multi_line_string);
    for (int n = random.integer(10, 50); n > 0; --n) {
      const double angle = random.real(0, spread);
      Vector<XY> line{hub, hub + XY{std::cos(angle), std::sin(angle)} * random.real(0.1, 10)};
      if (random.one_in(8)) line.push_back(line.back() + random.point(-1, 1));
      if (random.one_in(2)) std::reverse(line.begin(), line.end());
      builder.add_atom(Type::line_string, line);
    }
    builder.end();
    expect_as_without_shortcuts(turned(random, builder.finish()), random.real(0.1, 2), some_style(random));
  });
}

// Their lengths may be equal or grow with the angle. Some are repeated, run along another, or join two such points.
TEST(BufferShortcuts, LinesThatHideEachOthersStart) {
  for_each_case(25, [](Random& random) {
    const std::array nodes{random.point(-9, 9), random.point(-9, 9)};
    const int count = random.one_in(4) ? random.integer(14, 18) : random.integer(30, 70);
    const double step = std::pow(10, random.real(-1.5, 0.9)) / count;
    const double noise = random.one_in(3) ? 0 : 9;
    const double growth = random.one_in(2) ? 0 : 0.1;
    Builder builder({});
    builder.begin(Type::multi_line_string);
    builder.add_atom(Type::line_string, std::span<const XY>(nodes));
    for (int n = 0; n < count; ++n) {
      const XY node = nodes[random.one_in(4) ? 1 : 0];
      const double angle = step * (n + random.real(0, noise));
      const XY way = XY{std::cos(angle), std::sin(angle)} * (10 + growth * n - random.real(0, noise));
      builder.add_atom(Type::line_string, Vector<XY>{node, node + way});
      if (random.one_in(8)) builder.add_atom(Type::line_string, Vector<XY>{node + way * random.integer(1, 2), node});
    }
    builder.end();
    const double distance = std::pow(10, random.real(-2, 0));
    expect_as_without_shortcuts(turned(random, builder.finish()), distance, some_style(random));
  });
}

// On a grid they are often equal, collinear or at just twice the distance.
TEST(BufferShortcuts, LongLinesOnAGrid) {
  for_each_case(20, [](Random& random) {
    const auto whole = [&](int most) { return static_cast<double>(random.integer(0, most)); };
    const XY origin = random.one_in(2) ? XY{} : XY{500, 300};
    Builder builder({});
    builder.begin(Type::multi_line_string);
    const bool are_parallel = random.one_in(2);
    for (int n = random.integer(10, 90); n > 0; --n) {
      const XY start = origin + XY{are_parallel ? whole(100) : whole(1), 0};
      const XY end = start + (are_parallel ? XY{200, 200} : XY{whole(6) - 3, whole(6) - 3} * whole(3));
      builder.add_atom(Type::line_string, random.one_in(2) ? Vector<XY>{start, end} : Vector<XY>{end, start});
    }
    builder.end();
    expect_as_without_shortcuts(builder.finish(), std::ldexp(1.0, -random.integer(0, 4)), some_style(random));
  });
}

TEST(BufferShortcuts, ARepeatedLineWithNoNeighbourIsBufferedOnce) {
  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (int n = 0; n < 200; ++n) builder.add_atom(Type::line_string, Vector<XY>{{3.0 * n, 0}, {3.0 * n + 1000, 1000}});
  builder.add_part(wkt("LINESTRING(-50 0,-60 5)").root());
  builder.add_part(wkt("LINESTRING(-60 5,-50 0)").root());
  builder.end();
  const Value grown = buffer(builder.finish(), 0.2);
  EXPECT_TRUE(is_valid(grown));
  EXPECT_EQ(grown.atom_count(), 201);
}

// Rings and lines around a lake, with too few loops to trim or with many, and with an island or a point beside them.
TEST(BufferShortcuts, JaggedPathsKeepTheirTrueHolesAndGetNoOthers) {
  for_each_case(150, [](Random& random) {
    const auto shore = [&](double radius) {
      Vector<XY> ring(random.integer(20, 200));
      const double roughness = random.real(0, 0.3);
      for (std::size_t n = 0; n < ring.size(); ++n) {
        const double angle = 6.28 * static_cast<double>(n) / static_cast<double>(ring.size());
        ring[n] = XY{std::cos(angle), std::sin(angle)} * (radius * random.real(1 - roughness, 1));
      }
      ring.push_back(ring.front());
      return ring;
    };
    const bool is_area = random.one_in(2);
    Builder builder({});
    builder.begin(Type::collection);
    if (random.one_in(4)) builder.add_atom(Type::point, random.point(-9, 9));
    builder.begin(is_area ? Type::polygon : Type::line_string);
    const Vector<XY> outer = shore(10);
    builder.add(std::span(outer).subspan(is_area || random.one_in(2) ? 0 : 3));
    builder.end_path();
    if (is_area && random.one_in(2)) builder.add(shore(random.real(1, 6)));
    builder.end();
    if (random.one_in(3)) builder.add_atom(Type::polygon, shore(0.6));
    builder.end();
    const double distance = random.real(0.2, 4) * (is_area && random.one_in(2) ? -1 : 1);
    expect_as_without_shortcuts(turned(random, builder.finish()), distance, some_style(random));
  });
}

TEST(BufferShortcuts, NestedBands) {
  for_each_case(20, [](Random& random) {
    Builder builder({});
    builder.begin(Type::multi_polygon);
    double radius = 10;
    for (int n = random.integer(10, 20); n > 0; --n) {
      const Vector<XY> hole = circle({}, radius += random.real(0.1, 2), 3);
      builder.begin(Type::polygon);
      builder.add(circle({}, radius += random.real(0.1, 2), 3));
      builder.end_path();
      builder.add(hole);
      builder.end();
    }
    builder.end();
    expect_as_without_shortcuts(turned(random, builder.finish()), random.real(-0.6, 0.6), some_style(random));
  });
}

// The bay closes into a hole or stays open, and its walls erode away or last.
TEST(BufferShortcuts, LonePolygonsWithBays) {
  for_each_case(12, [](Random& random) {
    Builder builder({});
    builder.begin(Type::multi_polygon);
    for (int n = 0; n < 40; ++n) {
      const double wall = random.real(0.05, 1.5);
      const double gap = random.real(0.05, 1.5);
      const double far = 4 + wall;
      Vector<XY> ring{{0, 0},
                      {far + wall, 0},
                      {far + wall, 200},
                      {wall + gap, 200},
                      {wall + gap, 200 - wall},
                      {far, 200 - wall},
                      {far, wall},
                      {wall, wall},
                      {wall, 200},
                      {0, 200},
                      {0, 0}};
      for (XY& p : ring) p.x += 20 * n + p.y;
      builder.add_atom(Type::polygon, ring);
    }
    builder.end();
    expect_as_without_shortcuts(builder.finish(), random.real(-0.6, 0.6), some_style(random));
  });
}

TEST(BufferShortcuts, ThinPartsThatShareAnEdgeLastTogether) {
  const Value pair = wkt("MULTIPOLYGON(((0 0,2 0,2 10,0 10,0 0)),((2 0,4 0,4 10,2 10,2 0)))");
  EXPECT_DOUBLE_EQ(area(buffer(pair, -1.5)), 7);
}

TEST(BufferShortcuts, ACircleOnTheGlobeEndsWhereEachCourseDoes) {
  for_each_case(300, [](Random& random) {
    const XY centre{random.one_in(8) ? 180 : random.real(-180, 180), random.one_in(8) ? 90 : random.real(-90, 90)};
    const Value drawn = make_atom({}, Type::polygon, circle({}, std::pow(10, random.real(0, 6)), random.integer(1, 9)));
    const globe::Spheroid& earth = globe::Spheroid::wgs84();
    const Value lifted = globe::LocalMap::of_point(centre, 4326, earth).lift(drawn, globe::LocalMap::Edges::chords);
    for (Index n = 0; n < drawn.vertex_count(); ++n) {
      const XY p = drawn.xy()[n];
      EXPECT_EQ(lifted.xy()[n], earth.destination(centre, {norm(p), std::atan2(p.x, p.y)}));
    }
  });
}

// Some steps around the centre are so slight that lifting can turn them back, and some rings go round twice.
TEST(BufferShortcuts, ALiftedRingIsValidWhetherOrNotItIsStarShaped) {
  for_each_case(1000, [](Random& random) {
    const XY centre{random.real(-180, 180), random.one_in(8) ? 90 : random.real(-90, 90)};
    const double size = std::pow(10, random.real(-7, 6.5));
    const double end = random.one_in(8) ? 12 : 6;
    Vector<XY> ring;
    for (double angle = 0; angle < end; angle += random.one_in(8) ? std::pow(10, random.real(-12, 0)) : 1)
      ring.push_back(XY{std::sin(angle), std::cos(angle)} * (size * random.real(0.1, 1)));
    ring.push_back(ring.front());
    const Value drawn = make_atom({}, Type::polygon, ring);
    const globe::LocalMap map(centre, 4326, globe::Spheroid::wgs84());
    EXPECT_TRUE(is_valid(map.mended(map.lift(drawn, globe::LocalMap::Edges::chords), drawn)));
  });
}

TEST(NearPoints, FindsAllThatBruteForceDoes) {
  const std::int64_t usual_cost = TangleGauge::build_cost_per_segment;
  for_each_case(100, [&](Random& random) {
    const double scale = std::ldexp(1.0, random.one_in(2) ? 0 : random.integer(-1000, 1000));
    Vector<XY> line(random.integer(2, 50));
    for (XY& p : line) p = random.point(-1, 1) * scale;
    Vector<XY> points;
    for (std::size_t n = 1; n < line.size(); ++n)
      points.push_back(line[n - 1] + (line[n] - line[n - 1]) * random.real(0, 1));
    const Value source = make_atom({}, Type::line_string, line);
    const Strands strands = Strands::of_one_layer(source);
    const auto reach_of = [](Segment segment) { return spacing_at(segment, {}); };
    std::set<std::pair<Index, Index>> found;
    TangleGauge::build_cost_per_segment = random.one_in(2) ? 0 : usual_cost;
    for_each_point_near(strands, points, reach_of, [&](Index n, Index k) { found.emplace(n, k); });
    TangleGauge::build_cost_per_segment = usual_cost;
    for (Index n = 0; n + 1 < strands.size(); ++n) {
      for (Index k = 0; k < points.size(); ++k) {
        const bool is_near = gap_beside(strands.segment(n), points[k]) <= reach_of(strands.segment(n));
        EXPECT_TRUE(!is_near || found.contains({n, k}));
      }
    }
  });
}

}  // namespace
}  // namespace spatial
