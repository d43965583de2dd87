// What takes over when boxes stop pruning, against brute force and against the searches that it takes over from.
#include "geometry/tangle.h"

#include <map>
#include <set>

#include "cluster/cluster.h"
#include "coverage/coverage.h"
#include "distance/distance.h"
#include "geometry/walker.h"
#include "kernel/disjoint_sets.h"
#include "kernel/leftward_ray.h"
#include "kernel/separation.h"
#include "measure/measure.h"
#include "network/network.h"
#include "overlay/overlay.h"
#include "relate/relate.h"
#include "shape/shape.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

// The result of `work` when each search gives up at once, or never.
template <class Work>
auto with_build_cost(std::int64_t cost, Work&& work) {
  struct Restore {
    std::int64_t cost;
    ~Restore() { TangleGauge::build_cost_per_segment = cost; }
  } const restore{std::exchange(TangleGauge::build_cost_per_segment, cost)};
  return work();
}

template <class Work>
void expect_same_either_way(Work&& work) {
  EXPECT_EQ(with_build_cost(0, work), with_build_cost(std::int64_t{1} << 32, work));
}

// Many parts on a small grid, so with hubs, copies and overlaps.
Value crowd(Shapes& shapes, Random& random, Type type) {
  Builder builder({});
  builder.begin(multi_type(type));
  for (int n = random.integer(1, random.one_in(3) ? 40 : 6); n > 0; --n) builder.add_part(shapes.make(type).root());
  builder.end();
  return builder.finish();
}

Value crowd_or_any(Shapes& shapes, Random& random) {
  return random.one_in(2) ? shapes.any() : crowd(shapes, random, type_of_dimension(random.integer(0, 2)));
}

Vector<PathSegment> random_segments(Shapes& shapes, Random& random) {
  const std::array hubs{shapes.point(), shapes.point(), shapes.point()};
  Vector<PathSegment> segments(random.integer(0, 80));
  for (Index n = 0; n < segments.size(); ++n) {
    segments[n] = {{shapes.point(), random.one_in(4) ? shapes.point() : hubs[random.integer(0, 2)]}, 0, n};
  }
  return segments;
}

double distance_between(Segment s, Segment t) {
  if (contact(s, t) != Contact::none) return 0;
  return std::min(
      {rounded_distance(s.a, t), rounded_distance(s.b, t), rounded_distance(t.a, s), rounded_distance(t.b, s)});
}

bool share_only_an_end(Segment s, Segment t) {
  return (s.a == t.a || s.a == t.b || s.b == t.a || s.b == t.b) && contact(s, t) == Contact::touch;
}

TEST(OrientedIndex, SelfJoinFindsEveryNearPairAndLinksHubs) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random);
    const Vector<PathSegment> segments = random_segments(shapes, random);
    if (segments.empty()) return;
    const double reach = random.one_in(2) ? 0 : distance_between(segments.front(), segments.back());
    std::set<std::pair<Index, Index>> found;
    DisjointSets linked(segments.size());
    const auto note = [&](OrientedIndex::Copies these, OrientedIndex::Copies those) {
      for (const PathSegment& s : these) {
        for (const PathSegment& t : those) {
          found.insert(std::minmax(s.vertex, t.vertex));
          if (distance_between(s, t) == 0) linked.merge(s.vertex, t.vertex);
        }
      }
      return Flow::proceed;
    };
    const OrientedIndex index(segments);
    index.self_join(reach, note);
    index.for_each_segment([&](OrientedIndex::Copies copies) { return note(copies, copies); });
    for (const PathSegment& s : segments) {
      for (const PathSegment& t : std::span(segments).subspan(s.vertex)) {
        if (share_only_an_end(s, t)) {
          EXPECT_EQ(linked.find(s.vertex), linked.find(t.vertex));
        } else if (distance_between(s, t) <= reach) {
          EXPECT_TRUE(found.contains({s.vertex, t.vertex}));
        }
      }
    }
  });
}

TEST(OrientedIndex, PrunesWhereUprightBoxesCannot) {
  constexpr Index count = 2000;
  const std::map<std::string, Segment (*)(double)> kinds{
      {"strips", [](double n) { return Segment{{n, 0}, {n + count, count}}; }},
      {"spokes", [](double n) { return Segment{{0, 0}, XY{std::cos(n), std::sin(n)} * (2 + std::sin(n * n))}; }},
      {"copies", [](double n) { return Segment{{0, std::fmod(n, 5)}, {1, -std::fmod(n, 5)}}; }}};
  for (const auto& [kind, segment] : kinds) {
    Vector<PathSegment> segments;
    for (Index n = 0; n < count; ++n) segments.push_back({segment(n), 0, n});
    Index pairs = 0;
    OrientedIndex(segments).self_join(0, [&](auto /*these*/, auto /*those*/) { return stop_if(++pairs == 0); });
    EXPECT_LE(pairs, count) << kind;
  }
}

TEST(Walker, KnowsThePolygonsAroundEachPoint) {
  for_each_case(300, [](Random& random) {
    Shapes shapes(random);
    const Value areas = crowd(shapes, random, Type::polygon);
    const SegmentIndex index(areas);
    if (!OrientedIndex::accepts(Box::of(areas.xy()))) return;
    Walker walker(index);
    for (int step = 0; step < 20; ++step) {
      const XY point = random.one_in(2) ? shapes.point() : shapes.point() * 0.5 + shapes.point() * 0.5;
      std::set<Index> expected;
      index.search(Box::everything(), [&](const PathSegment& segment) {
        const Segment rising = upward(segment);
        if (rising.a.y > point.y || rising.b.y <= point.y || orient(rising.a, rising.b, point) <= 0) return;
        if (const Index atom = areas.atom_of_path(segment.path); !expected.insert(atom).second) expected.erase(atom);
      });
      const std::span<const Index> around = walker.polygons_around(point);
      EXPECT_EQ(std::set(around.begin(), around.end()), expected);
    }
  });
}

TEST(Tangle, ChangesNoOverlay) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random);
    const Value a = crowd_or_any(shapes, random);
    const Value b = shapes.any();
    const auto operation = static_cast<SetOperation>(random.integer(0, 3));
    const Precision precision = random.one_in(4) ? Precision::fixed(0.25) : Precision();
    expect_same_either_way([&] { return text(overlay(operation, a, b, precision)); });
  });
}

TEST(Tangle, ChangesNoRelationOrDistance) {
  for_each_case(600, [](Random& random) {
    Shapes shapes(random);
    const Value a = crowd_or_any(shapes, random);
    const Value b = crowd_or_any(shapes, random);
    SCOPED_TRACE(text(a) + " " + text(b));
    expect_same_either_way([&] { return relate(a, b).cells; });
    expect_same_either_way([&] { return std::pair(intersects(a, b), distance(a, b)); });
    const double radius = distance(a, b).value_or(1);
    expect_same_either_way(
        [&] { return std::pair(is_within_distance(a, b, radius), is_within_distance(a, b, radius * 0.999)); });
  });
}

TEST(Tangle, ChangesNoNestingOfRings) {
  for_each_case(300, [](Random& random) {
    Builder builder({});
    builder.begin(Type::multi_polygon);
    const auto add_diamond = [&] {
      const XY centre{random.integer(0, 2) * 40.0, random.integer(0, 1) * 1.0};
      const double r = random.integer(1, 18);
      for (const XY corner : {XY{r, 0}, {0, r}, {-r, 0}, {0, -r}, {r, 0}}) builder.add(centre + corner);
      builder.end_path();
    };
    for (int polygons = random.integer(1, 4); polygons > 0; --polygons) {
      builder.begin(Type::polygon);
      for (int rings = random.integer(1, 2); rings > 0; --rings) add_diamond();
      builder.end();
    }
    builder.end();
    const Value areas = builder.finish();
    expect_same_either_way([&] { return first_defect(areas).value_or(Defect{}).reason; });
  });
}

TEST(Tangle, ChangesNoCrossingOrSharedPath) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random);
    const Value a = crowd(shapes, random, Type::line_string);
    const Value b = crowd(shapes, random, Type::line_string);
    SCOPED_TRACE(text(a) + " " + text(b));
    expect_same_either_way([&] { return text(shared_paths(a, b)); });
    const Value base = shapes.make(Type::line_string);
    const Value line = shapes.make(Type::line_string);
    expect_same_either_way([&] { return crossing_direction(base, line); });
  });
}

TEST(Tangle, ChangesNoNetworkOrNarrowGap) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random);
    const double tolerance = random.one_in(3) ? 0 : norm(shapes.point() - shapes.point()) / random.integer(1, 9);
    Vector<Value> lines;
    Vector<Value> polygons;
    for (int n = random.integer(2, 4); n > 0; --n) {
      lines.push_back(shapes.make(Type::line_string));
      polygons.push_back(shapes.make(Type::polygon));
    }
    expect_same_either_way([&] {
      std::string results;
      for (const Value& pieces : node_network(views_of(lines), tolerance)) results += text(pieces);
      for (const std::optional<Value>& edges : invalid_coverage_edges(views_of(polygons), tolerance)) {
        results += edges ? text(*edges) : "NULL";
      }
      return results;
    });
  });
}

TEST(Tangle, ChangesNoClearance) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random);
    const Value value = crowd_or_any(shapes, random);
    expect_same_either_way([&] { return minimum_clearance(value).value_or(Clearance{infinity, {}}).distance; });
  });
}

TEST(Tangle, ChangesNoClusters) {
  for_each_case(400, [](Random& random) {
    Shapes shapes(random, 30);
    Vector<Value> values;
    for (int n = random.integer(2, 7); n > 0; --n) values.push_back(shapes.any());
    const double radius = random.one_in(2) ? 0 : distance(values[0], values[1]).value_or(1);
    const int least = random.integer(1, 3);
    expect_same_either_way([&] { return cluster_by_density(views_of(values), radius, least); });
  });
}

// From few parts to many, so with and without the window's bridges.
TEST(Tangle, ClippingManyLongPartsAgreesWithClippingEach) {
  for_each_case(60, [](Random& random) {
    const Frame frame{.has_z = random.one_in(2), .has_m = random.one_in(2)};
    const int count = random.integer(5, 60);
    const bool is_comb = random.one_in(2);
    const Box box = Box::of(Segment{random.point(0, 4 * count), random.point(0, 4 * count)});
    Builder builder(frame);
    builder.begin(is_comb ? Type::polygon : Type::multi_polygon);
    for (int n = 0; n < count; ++n) {
      if (!is_comb) builder.begin(Type::polygon);
      const XY foot{3.0 * n, 0};
      const XY tip = foot + XY{1, 2} * random.real(count, 2 * count);
      builder.add(foot);
      for (int k = 0, steps = random.integer(1, 12); k <= steps; ++k) builder.add(tip + XY{1.0 * k / steps, 0});
      builder.add(foot + XY{1, 0});
      if (is_comb) continue;
      builder.add(foot);
      builder.end();
    }
    if (is_comb) builder.add(Vector<XY>{{3.0 * count, -5}, {0, -5}, {0, 0}});
    builder.end();
    const Value parts = builder.finish();
    const Value window = make_rectangle({}, box.low, box.high);
    // A difference takes its first operand whole.
    const double outside = area(overlay(SetOperation::difference, parts, window));
    EXPECT_NEAR(area(clip(parts, box)), area(parts) - outside, 1e-7);
  });
}

TEST(Tangle, LinesFromAHubAreSimpleUnlessOnePassesOrOverlaps) {
  for_each_case(12, [](Random& random) {
    const auto spokes_and = [&](std::string_view extra) {
      std::string lines = "MULTILINESTRING(" + std::string(extra);
      for (int n = 0, count = random.integer(0, 1) * 1500 + 20; n < count; ++n) {
        lines += (random.one_in(2) ? ",(0 0,5000 " + std::to_string(n) + ")" : ",(5000 " + std::to_string(n) + ",0 0)");
      }
      return is_simple(wkt(lines + ")"));
    };
    EXPECT_TRUE(spokes_and("(0 0,-1 5)"));
    EXPECT_FALSE(spokes_and("(-1 -5,0 0,-1 5)"));
    EXPECT_FALSE(spokes_and("(0 -5,0 5)"));
    EXPECT_FALSE(spokes_and("(0 0,2500 1)"));
  });
}

}  // namespace
}  // namespace spatial
