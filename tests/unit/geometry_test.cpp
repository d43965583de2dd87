// The stored format: the builder, the views, identity, and the tree that a value carries.
#include <set>

#include "geometry/identity.h"
#include "geometry/segment_index.h"
#include "random_values.h"
#include "wkt.h"

namespace spatial {
namespace {

std::string hex_of(const Geometry& geometry) {
  std::string hex;
  for (const std::byte byte : geometry.bytes().subspan(format::tag_offset)) {
    for (const int shift : {4, 0}) hex += "0123456789abcdef"[std::to_integer<int>(byte) >> shift & 0xF];
  }
  return hex;
}

// These are the examples of docs/format.md. Tables hold such bytes, so they must never change.
TEST(Format, KeepsItsBytes) {
  if (std::endian::native != std::endian::little) GTEST_SKIP() << "the examples are little-endian";
  EXPECT_EQ(hex_of(wkt("SRID=4326;POINT(1 2)")),
            "e6101020"
            "000000000000f03f"
            "0000000000000040");
  EXPECT_EQ(hex_of(wkt("POINT Z EMPTY")), "00001029");
  EXPECT_EQ(hex_of(wkt("GEOMETRYCOLLECTION(POINT(1 2),LINESTRING EMPTY)")),
            "00007020"
            "0000803f000000400000803f00000040"
            "01000000010000000200000003000080"
            "000000000100000001000000"
            "0101000000000000010000000000000000000000"
            "0200000001000000010000000000000000000000"
            "0701000000000000020000000000000002000000"
            "0102000000000000"
            "000000000000f03f0000000000000040");
}

TEST(Format, RefusesUnknownVersionsAndWrongSizes) {
  const Value line = wkt("LINESTRING(0 0,1 1)");
  EXPECT_EQ(refusal_of([&] { Geometry(line.bytes().first(64)); }),
            "stored geometry has 64 bytes where its counts call for 72");
  Bytes bytes(line.bytes().begin(), line.bytes().end());
  format::store(&bytes[format::tag_offset], line.bits() + (2U << 29));
  EXPECT_EQ(refusal_of([&] { Geometry{bytes}; }), "stored geometry has unknown format version 3");
}

TEST(Builder, RefusesMalformedParts) {
  const auto refusal = [](Type type, const Vector<XY>& path) { return refusal_of([&] { make_atom({}, type, path); }); };
  EXPECT_EQ(refusal(Type::point, {{0, 0}, {1, 1}}), "a Point has 1 position, not 2");
  EXPECT_EQ(refusal(Type::line_string, {{0, 0}}), "a LineString needs at least 2 points, but has 1");
  EXPECT_EQ(refusal(Type::polygon, {{0, 0}, {1, 0}, {0, 0}}), "a ring needs at least 4 points, but has 3");
  EXPECT_EQ(refusal(Type::polygon, {{0, 0}, {1, 0}, {1, 1}, {0, 1}}),
            "a ring is not closed: it starts at (0 0) and ends at (0 1)");
  EXPECT_EQ(refusal(Type::triangle, {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}), "a Triangle's ring has 4 points, not 5");
  Builder builder({});
  builder.begin(Type::tin);
  EXPECT_EQ(refusal_of([&] { builder.begin(Type::polygon); }), "a Tin cannot hold a Polygon");
  EXPECT_NE(refusal_of([&] { builder.reserve(max_vertices + 1); }), "accepted");
}

TEST(Builder, FitsOrdinatesToItsFrame) {
  const Value line = wkt("LINESTRING M (0 0 5,1 1 6)");
  EXPECT_EQ(text(extract(line.root(), {.has_z = true, .has_m = true})), "LINESTRING ZM (0 0 0 5,1 1 0 6)");
  EXPECT_EQ(text(extract(line.root(), {})), "LINESTRING(0 0,1 1)");
  EXPECT_EQ(text(make_point({.has_m = true}, {{1, 2}, 3, 4})), "POINT M (1 2 4)");
  EXPECT_EQ(text(make_point({}, {{NAN, NAN}})), "POINT EMPTY");
}

TEST(Views, ReachEveryPart) {
  const Value g =
      wkt("GEOMETRYCOLLECTION(POINT EMPTY,GEOMETRYCOLLECTION(MULTIPOINT(1 1,2 2),LINESTRING(3 3,4 4)),"
          "POLYGON((0 0,9 0,9 9,0 0),(5 1,6 1,6 2,5 1)),TIN EMPTY)");
  EXPECT_EQ(std::tuple(g.root().member_count(), g.atom_count(), g.path_count(), g.vertex_count()),
            std::tuple(4U, 5U, 5U, 12U));
  EXPECT_EQ(text(extract(g.root().member(1).member(0))), "MULTIPOINT((1 1),(2 2))");
  EXPECT_EQ(text(extract(g.atom(3))), "LINESTRING(3 3,4 4)");
  EXPECT_EQ(g.root().member(1).xy().size(), 4U);
  EXPECT_EQ(g.dimension(), 2);
  EXPECT_EQ(exact_box(g), (Box{{0, 0}, {9, 9}}));
  EXPECT_EQ(wkt("GEOMETRYCOLLECTION(POLYGON EMPTY,POINT(1 2))").dimension(), 0);
  EXPECT_EQ(wkt("MULTIPOINT(EMPTY)").dimension(), -1);
}

TEST(Views, AgreeWithEachOther) {
  for_each_case(3000, [](Random& random) {
    const Value g = random_value(random, [&] { return random.real(-100, 100); });
    Index paths = 0;
    Index vertices = 0;
    for (Index atom = 0; atom < g.atom_count(); ++atom) {
      for (const Path path : g.atom(atom).paths()) {
        EXPECT_EQ(g.atom_of_path(paths), atom);
        EXPECT_EQ(g.path_dimension(paths), dimension_of(g.atom(atom).type()));
        EXPECT_EQ(path.begin_vertex(), vertices);
        vertices = path.end_vertex();
        ++paths;
      }
    }
    EXPECT_EQ(std::pair(paths, vertices), std::pair(g.path_count(), g.vertex_count()));
    EXPECT_EQ(g.box(), round_outward(exact_box(g)));
    EXPECT_EQ(Head(g.bytes().first(std::min(g.bytes().size(), format::head_size))).box(), g.box());
    EXPECT_EQ(hex_of(extract(g.root())), hex_of(g));
  });
}

TEST(Identity, GoesByFrameStructureAndBits) {
  const std::array texts{"POINT(0 0)",
                         "POINT(-0 0)",
                         "POINT(NaN 0)",
                         "POINT(0 NaN)",
                         "POINT(Inf 0)",
                         "SRID=1;POINT(0 0)",
                         "POINT Z(0 0 0)",
                         "POINT M(0 0 0)",
                         "POINT EMPTY",
                         "POINT Z EMPTY",
                         "LINESTRING EMPTY",
                         "MULTIPOINT EMPTY",
                         "MULTIPOINT(EMPTY)",
                         "MULTIPOINT(0 0)",
                         "MULTIPOINT(EMPTY,0 0)",
                         "MULTIPOINT(0 0,EMPTY)",
                         "GEOMETRYCOLLECTION(POINT(0 0))",
                         "GEOMETRYCOLLECTION(MULTIPOINT(0 0))",
                         "MULTILINESTRING((0 0,1 1,2 2),(3 3,4 4))",
                         "MULTILINESTRING((0 0,1 1),(2 2,3 3,4 4))",
                         "POLYGON((0 0,1 0,1 1,0 0))",
                         "TRIANGLE((0 0,1 0,1 1,0 0))"};
  for (const char* a : texts) {
    for (const char* b : texts) {
      EXPECT_EQ(is_identical(wkt(a), wkt(b)), a == b) << a << " and " << b;
      EXPECT_EQ(compare(wkt(a), wkt(b)) == 0, a == b) << a << " and " << b;
      EXPECT_EQ(hash_of(wkt(a), 0) == hash_of(wkt(b), 0), a == b) << a << " and " << b;
    }
  }
}

TEST(Identity, OrderIsTotalAndFollowsTheSortKey) {
  for_each_case(30, [](Random& random) {
    const std::array<double, 8> ordinates{0, -0.0, 1, 1 + 0x1p-52, -1e300, infinity, -infinity, NAN};
    Vector<Value> values;
    for (int n = 0; n < 60; ++n) values.push_back(random_value(random, [&] { return ordinates[random.bits() % 8]; }));
    std::sort(values.begin(), values.end(), [](const Value& a, const Value& b) { return compare(a, b) < 0; });
    for (std::size_t low = 0; low < values.size(); ++low) {
      for (std::size_t high = low + 1; high < values.size(); ++high) {
        EXPECT_TRUE(compare(values[low], values[high]) <= 0 && compare(values[high], values[low]) >= 0);
        EXPECT_LE(sort_key(values[low].box()), sort_key(values[high].box()));
      }
    }
  });
}

// Points and walks of up to `longest` vertices, in no spatial order. The grid makes many boxes just touch.
Value scattered_parts(Random& random, int count, int longest) {
  Builder builder({});
  builder.begin(Type::collection);
  for (int part = 0; part < count; ++part) {
    Vector<XY> walk{random.grid_point(60)};
    for (int n = random.integer(1, longest); n > 1; --n) walk.push_back(walk.back() + random.grid_point(4) - XY{2, 2});
    for (XY& p : walk) p = p * 0.1;
    if (random.one_in(10)) walk.clear();
    builder.add_atom(walk.size() == 1 ? Type::point : Type::line_string, walk);
  }
  builder.end();
  return builder.finish();
}

Value random_parts(Random& random) {
  const std::array<std::pair<int, int>, 5> mixes{{{1, 500}, {3, 30}, {12, 70}, {120, 6}, {400, 1}}};
  const auto [count, longest] = mixes[random.bits() % mixes.size()];
  return scattered_parts(random, random.integer(1, count), longest);
}

Vector<PathSegment> all_segments(const Geometry& g) {
  Vector<PathSegment> segments;
  for (Index number = 0; number < g.path_count(); ++number) {
    const Path path = g.path(number);
    if (path.size() == 1) segments.push_back({{path.xy()[0], path.xy()[0]}, number, path.begin_vertex()});
    for (Index n = 0; n + 1 < path.size(); ++n) {
      segments.push_back({{path.xy()[n], path.xy()[n + 1]}, number, path.begin_vertex() + n});
    }
  }
  return segments;
}

using Pairs = std::multiset<std::pair<Index, Index>>;

Pairs close_pairs(const Geometry& a, const Geometry& b) {
  Pairs pairs;
  const Vector<PathSegment> others = all_segments(b);
  for (const PathSegment& s : all_segments(a)) {
    for (const PathSegment& t : others) {
      if (Box::of(s).intersects(Box::of(t))) pairs.emplace(s.vertex, t.vertex);
    }
  }
  return pairs;
}

TEST(SegmentIndex, SearchFindsWhatAScanDoes) {
  for_each_case(600, [](Random& random) {
    const Value g = random_parts(random);
    const XY corner = random.grid_point(60);
    const Box box{corner * 0.1, (corner + random.grid_point(20)) * 0.1};
    const auto facts = [](const PathSegment& s) { return std::tuple(s.vertex, s.path, s.a.x, s.a.y, s.b.x, s.b.y); };
    std::multiset<decltype(facts({}))> found;
    std::multiset<decltype(facts({}))> expected;
    SegmentIndex(g).search(box, [&](const PathSegment& s) { found.insert(facts(s)); });
    for (const PathSegment& s : all_segments(g)) {
      if (Box::of(s).intersects(box)) expected.insert(facts(s));
    }
    EXPECT_TRUE(found == expected);

    int visits = 0;
    const Flow flow = SegmentIndex(g).search(box, [&](const PathSegment& /*s*/) { return stop_if(++visits > 0); });
    EXPECT_EQ(visits, expected.empty() ? 0 : 1);
    EXPECT_EQ(flow, stop_if(!expected.empty()));
  });
}

TEST(SegmentIndex, JoinFindsEachClosePairOnce) {
  for_each_case(400, [](Random& random) {
    const Value a = random_parts(random);
    const Value b = random_parts(random);
    Pairs found;
    SegmentIndex(a).join(SegmentIndex(b),
                         [&](const PathSegment& s, const PathSegment& t) { found.emplace(s.vertex, t.vertex); });
    EXPECT_TRUE(found == close_pairs(a, b));
  });
}

TEST(SegmentIndex, SelfJoinFindsEachClosePairOnce) {
  for_each_case(400, [](Random& random) {
    const Value g = random_parts(random);
    Pairs found;
    SegmentIndex(g).self_join(
        [&](const PathSegment& s, const PathSegment& t) { found.insert(std::minmax(s.vertex, t.vertex)); });
    Pairs expected = close_pairs(g, g);
    std::erase_if(expected, [](const auto& pair) { return pair.first >= pair.second; });
    EXPECT_TRUE(found == expected);
  });
}

TEST(SegmentIndex, StaysLocalWhenPartsAreShuffled) {
  Random random(1);
  Builder builder({});
  builder.begin(Type::multi_point);
  for (int n = 0; n < 20'000; ++n) builder.add_atom(Type::point, random.point(0, 100));
  builder.end();
  const Value points = builder.finish();
  int leaves = 0;
  SegmentIndex(points).tree().search(round_outward(Box{{40, 40}, {41, 41}}), [&](const auto& /*leaf*/) { ++leaves; });
  EXPECT_TRUE(leaves > 0 && leaves < 10) << leaves << " of 1000 leaves";
}

// The size of all that only searches need, as a share of the coordinates' size.
double index_share(const Geometry& g) {
  const std::size_t size = g.bytes().size() - g.content().size() - format::index_head_offset(g);
  return static_cast<double>(size) / static_cast<double>(g.xy().size_bytes());
}

Value lines_of(int count, int vertices) {
  Random random(1);
  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (int line = 0; line < count; ++line) {
    builder.begin(Type::line_string);
    for (int n = 0; n < vertices; ++n) builder.add(random.point(0, 1));
    builder.end();
  }
  builder.end();
  return builder.finish();
}

TEST(SegmentIndex, KeepsToItsBudget) {
  EXPECT_EQ(index_share(lines_of(1, format::max_unindexed_vertices)), 0);
  for (int vertices = 65; vertices < 100'000; vertices += 1 + vertices / 50) {
    EXPECT_LT(index_share(lines_of(1, vertices)), 0.1) << vertices;
  }
  // With several paths, each also pays for its place in the spatial order and for a last leaf that is not full.
  for (int vertices = 2; vertices < 200; ++vertices) {
    EXPECT_LT(index_share(lines_of(200, vertices)), 0.1 + 1.5 / vertices) << vertices;
  }
}

}  // namespace
}  // namespace spatial
