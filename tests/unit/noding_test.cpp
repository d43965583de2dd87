// Noding and the searches that it rests on, against brute force.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "arrangement/arrangement.h"
#include "geometry/ray_shooting.h"
#include "kernel/leftward_ray.h"
#include "kernel/separation.h"
#include "measure/measure.h"
#include "overlay/overlay.h"
#include "shapes.h"
#include "structure/structure.h"
#include "validity/ring_nesting.h"

namespace spatial {
namespace {

Strands strands_of(std::span<const Segment> segments) {
  Strands strands;
  for (const Segment& segment : segments) strands.add({}, std::array{segment.a, segment.b});
  return strands;
}

Vector<Index> segment_numbers(const Strands& strands) {
  Vector<Index> numbers;
  for (Index n = 0; n < strands.size(); ++n) {
    if (strands.starts_segment(n)) numbers.push_back(n);
  }
  return numbers;
}

bool needs_cut(Segment s, Segment t) {
  const auto is_within = [](XY p, Segment line) { return p != line.a && p != line.b && on_segment(p, line); };
  return contact(s, t) == Contact::crossing || is_within(s.a, t) || is_within(s.b, t) || is_within(t.a, s) ||
         is_within(t.b, s);
}

void expect_noded(const Strands& strands) {
  const Vector<Index> numbers = segment_numbers(strands);
  for (const Index i : numbers) {
    for (const Index j : numbers) ASSERT_FALSE(i < j && needs_cut(strands.segment(i), strands.segment(j)));
  }
}

// Ten segments whose ends are within a few ulps of one line, at coordinates from 1 to 2.
Vector<Segment> bundle(Random& random) {
  const XY from = random.point(1.1, 1.3);
  const XY along = random.point(0.1, 0.6);
  const double spread = std::ldexp(1.0, random.integer(0, 6) - 52);
  const auto near_line = [&](double share) { return from + along * share + random.point(-spread, spread); };
  Vector<Segment> segments(10);
  for (Segment& segment : segments) segment = {near_line(random.real(0, 0.4)), near_line(random.real(0.6, 1))};
  return segments;
}

// The last resort would move most ends, to multiples of 4 ulps.
TEST(Noding, NearlyParallelSegmentsEndWithoutTheLastResort) {
  for_each_case(300, [](Random& random) {
    const Vector<Segment> segments = bundle(random);
    Strands strands = strands_of(segments);
    node(strands, {});
    expect_noded(strands);
    strands.for_each_strand([&](Index first, Index last) {
      const Segment source = segments[strands.origins[first].strand];
      EXPECT_TRUE(strands.xy[first] == source.a && strands.xy[last] == source.b);
      for (Index n = first; n <= last; ++n) EXPECT_LE(rounded_distance(strands.xy[n], source), 130 * 0x1p-52);
    });
  });
}

TEST(Noding, SnapRoundingNeedsOnePass) {
  for_each_case(200, [](Random& random) {
    const bool is_bundle = random.one_in(2);
    const Grid grid(is_bundle ? 0x1p-50 : 2);
    Vector<Segment> segments = bundle(random);
    for (Segment& segment : segments) {
      if (!is_bundle) segment = {random.grid_point(20), random.grid_point(20)};
    }
    Strands strands = strands_of(segments);
    snap_round(strands, grid);
    expect_noded(strands);
    for (Index n = 0; n < strands.size(); ++n) {
      const Segment source = segments[strands.origins[n].strand];
      EXPECT_LE(rounded_distance(strands.xy[n], source), 0.71 * grid.size());
    }
  });
}

// Long slanting segments, from too few to be tangled to many, with all of them unchecked or only a few.
TEST(StrandIndex, FindsThePairsThatNeedACut) {
  for_each_case(12, [](Random& random) {
    Vector<Segment> segments(random.one_in(4) ? 20 : 500);
    for (Segment& segment : segments) {
      const double x = random.integer(0, 5000);
      segment = {{x, 0}, {x + 9000 + random.integer(0, 20), 9000}};
    }
    Strands strands = strands_of(segments);
    const int rarity = random.one_in(3) ? 1 : 4;
    for (Origin& origin : strands.origins) origin.is_unchecked = random.one_in(rarity);
    std::set<std::pair<Index, std::pair<XY, XY>>> found;
    const auto pair_of = [&](Index i, Index j) { return std::pair(i, std::pair(strands.xy[j], strands.xy[j + 1])); };
    StrandIndex(strands).for_each_unchecked_pair(
        [&](Index i, Index j) { found.insert({pair_of(i, j), pair_of(j, i)}); });
    const Vector<Index> numbers = segment_numbers(strands);
    for (const Index i : numbers) {
      for (const Index j : numbers) {
        const bool is_unchecked = strands.origins[i].is_unchecked || strands.origins[j].is_unchecked;
        if (!is_unchecked || !needs_cut(strands.segment(i), strands.segment(j))) continue;
        ASSERT_TRUE(found.contains(pair_of(i, j)));
      }
    }
  });
}

// Walks on a small grid, which run straight, turn back and cross themselves, within one run and across several.
TEST(StrandIndex, FindsThePairsOfWalks) {
  for_each_case(300, [](Random& random) {
    Strands strands;
    for (int count = random.integer(1, 3); count > 0; --count) {
      Vector<XY> walk{random.grid_point(8)};
      for (int n = random.integer(1, 60); n > 0; --n) walk.push_back(walk.back() + random.grid_point(4) - XY{2, 2});
      strands.add(Strand{}, walk);
    }
    const int rarity = random.integer(1, 6);
    for (Origin& origin : strands.origins) origin.is_unchecked = random.one_in(rarity);
    std::set<std::pair<Index, Index>> found;
    StrandIndex(strands).for_each_unchecked_pair([&](Index i, Index j) { found.insert({{i, j}, {j, i}}); });
    const Vector<Index> numbers = segment_numbers(strands);
    for (const Index i : numbers) {
      for (const Index j : numbers) {
        if (strands.origins[i].is_unchecked && needs_cut(strands.segment(i), strands.segment(j))) {
          ASSERT_TRUE(found.contains({i, j}));
        }
      }
    }
  });
}

// Rows of pieces one ulp long, of which an OrientedIndex could tell none apart.
TEST(StrandIndex, DoesNotPairAllTinySegments) {
  constexpr int side = 40;
  Vector<Segment> segments;
  for (int n = 0; n < 300; ++n) segments.push_back({{n + 2.0, 2}, {n + 400.0, 400}});
  const auto corner = [](int x, int y) { return XY{1 + x * 0x1p-52, 1 + y * 0x1p-52}; };
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) segments.push_back({corner(x, y), corner(x + 1, y)});
  }
  const Strands strands = strands_of(segments);
  std::size_t tiny_pairs = 0;
  StrandIndex(strands).for_each_unchecked_pair(
      [&](Index i, Index /*j*/) { tiny_pairs += strands.xy[i].y < 2 ? 1 : 0; });
  EXPECT_LT(tiny_pairs, 10 * side * side);
}

TEST(RayShooting, HitsWhatEachRayAloneWould) {
  for_each_case(200, [](Random& random) {
    const double scale = std::ldexp(1.0, random.one_in(3) ? random.integer(-1060, 1000) : 0);
    const int size = random.integer(3, 40);
    Vector<Segment> segments;
    for (int tries = random.integer(1, 200); tries > 0; --tries) {
      const Segment next{random.grid_point(size) * scale, random.grid_point(size) * scale};
      const auto is_in_way = [&](Segment other) {
        const Contact kind = contact(next, other);
        return kind != Contact::none && kind != Contact::touch;
      };
      if (next.a != next.b && std::ranges::none_of(segments, is_in_way))
        segments.insert(segments.end(), tries % 9 ? 1 : 2, next);
    }
    Vector<Segment> starts(segments.size());
    std::ranges::transform(segments, starts.begin(), upward);
    RayShooting rays(starts);
    for (Index n = 0; n < segments.size(); ++n) rays.add(std::array{segments[n].a, segments[n].b}, n);
    const Vector<Index> hits = rays.first_hits();
    for (Index n = 0; n < starts.size(); ++n) {
      LeftwardRay ray(starts[n]);
      ASSERT_TRUE(hits[n] == no_index || ray.offer(segments[hits[n]]));
      for (const Segment& segment : segments) ASSERT_FALSE(ray.offer(segment));
    }
  });
}

// Diamonds that do not meet, so that one's box can hold another that lies outside it. They are few or many, and
// scattered or so concentric that their boxes are not compared.
TEST(Nesting, IsThatOfEachRingAgainstEach) {
  struct Diamond {
    XY centre;
    double radius = 0;

    double gap_to(const Diamond& other) const {
      return std::abs(centre.x - other.centre.x) + std::abs(centre.y - other.centre.y);
    }
    bool holds(const Diamond& other) const { return gap_to(other) + other.radius < radius; }
  };
  for_each_case(200, [](Random& random) {
    const int spread = random.one_in(4) ? 1 : 300;
    Vector<Diamond> diamonds;
    Builder builder({.has_z = random.one_in(2), .has_m = random.one_in(2)});
    builder.begin(Type::multi_polygon);
    for (int tries = random.integer(1, random.one_in(2) ? 16 : 200); tries > 0; --tries) {
      const Diamond next{random.grid_point(spread), 1.0 * random.integer(1, random.one_in(3) ? 150 : 9)};
      const auto is_clear = [&](const Diamond& old) {
        return old.holds(next) || next.holds(old) || old.gap_to(next) > old.radius + next.radius;
      };
      if (!std::ranges::all_of(diamonds, is_clear)) continue;
      diamonds.push_back(next);
      Vector<XY> ring;
      for (const XY corner : {XY{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}})
        ring.push_back(next.centre + corner * next.radius);
      if (random.one_in(2)) std::ranges::reverse(ring);
      builder.add_atom(Type::polygon, ring);
    }
    builder.end();
    const Value rings = builder.finish();

    Vector<Index> parents(diamonds.size(), no_index);
    double odd_area = 0;
    for (Index n = 0; n < diamonds.size(); ++n) {
      double sign = 1;
      for (Index k = 0; k < diamonds.size(); ++k) {
        if (!diamonds[k].holds(diamonds[n])) continue;
        sign = -sign;
        if (parents[n] == no_index || diamonds[parents[n]].holds(diamonds[k])) parents[n] = k;
      }
      odd_area += sign * 2 * diamonds[n].radius * diamonds[n].radius;
    }
    EXPECT_EQ(enclosing_rings(SegmentIndex(rings)), parents);
    const Graph graph(Strands::of_one_layer(rings), {});
    EXPECT_EQ(graph.face_count(), diamonds.size() + 1);
    EXPECT_EQ(area(assemble_areas(graph, {}, faces_at_odd_depth(graph))), odd_area);
  });
}

// From few sections to many, so with stand-ins along the frame and with chords.
TEST(Window, ClippingConcentricRingsAgreesWithTheDifference) {
  for_each_case(40, [](Random& random) {
    const int count = random.integer(2, 30);
    const int sides = random.integer(12, 40);
    Builder builder({.has_z = random.one_in(2), .has_m = random.one_in(2)});
    builder.begin(Type::multi_polygon);
    for (int n = 0; n < count; ++n) {
      builder.begin(Type::polygon);
      for (const double radius : {2.0 * n + 41, 2.0 * n + 40}) {
        for (int k = 0; k <= sides; ++k) {
          const double angle = k % sides * 2 * std::numbers::pi / sides;
          builder.add(XY{std::cos(angle), std::sin(angle)} * radius);
        }
        builder.end_path();
      }
      builder.end();
    }
    builder.end();
    const Value bands = builder.finish();
    const Box box{random.point(-60, 0), random.point(0, 60)};
    // A difference takes its first operand whole.
    const double outside = area(overlay(SetOperation::difference, bands, make_rectangle({}, box.low, box.high)));
    EXPECT_NEAR(area(clip(bands, box)), area(bands) - outside, 1e-7);
  });
}

}  // namespace
}  // namespace spatial
