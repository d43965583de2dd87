// The sweep that finds contacts, against all pairs, and the checks on shapes that need it.
#include <set>

#include "kernel/predicates.h"
#include "plain_shapes.h"
#include "shapes.h"
#include "validity/sweep.h"
#include "validity/validity.h"
#include "wkt.h"

namespace spatial {
namespace {

using VertexPairs = std::set<std::pair<Index, Index>>;

// Those of some length, or the first of a path that has none.
Vector<PathSegment> swept_segments(const Geometry& geometry) {
  Vector<PathSegment> segments;
  for (const Path path : geometry.paths()) {
    const std::size_t before = segments.size();
    const std::span<const XY> xy = path.xy();
    for (Index n = 0; n + 1 < xy.size(); ++n) {
      if (xy[n] != xy[n + 1]) segments.push_back({{xy[n], xy[n + 1]}, 0, path.begin_vertex() + n});
    }
    if (segments.size() == before) segments.push_back({{xy[0], xy[0]}, 0, path.begin_vertex()});
  }
  return segments;
}

bool does_more_than_touch(Segment s, Segment t) {
  return contact(s, t) == Contact::crossing || contact(s, t) == Contact::overlap;
}

// Lines on a grid that only touch, but for perhaps the last.
Value touching_lines(Random& random) {
  const int size = random.integer(3, 12);
  Vector<Segment> drawn;
  for (int tries = 0; tries < 60; ++tries) {
    const Segment s{random.grid_point(size), random.grid_point(size)};
    if (std::none_of(drawn.begin(), drawn.end(), [&](Segment t) { return does_more_than_touch(s, t); }))
      drawn.push_back(s);
  }
  if (random.one_in(2)) drawn.push_back({random.grid_point(size), random.grid_point(size)});
  Builder builder({});
  builder.begin(Type::multi_line_string);
  for (const auto& [a, b] : drawn) builder.add_atom(Type::line_string, std::array{a, b});
  builder.end();
  return builder.finish();
}

TEST(Sweep, FindsEveryTouchOrElseACrossing) {
  for_each_case(6000, [](Random& random) {
    const Value shape = random.one_in(2) ? Shapes(random).any() : touching_lines(random);
    const Vector<PathSegment> segments = swept_segments(shape);
    VertexPairs expected;
    bool only_touches = true;
    for (const PathSegment& s : segments) {
      for (const PathSegment& t : segments) {
        if (s.vertex >= t.vertex || contact(s, t) == Contact::none) continue;
        expected.emplace(s.vertex, t.vertex);
        only_touches &= !does_more_than_touch(s, t);
      }
    }
    VertexPairs found;
    bool last_only_touches = true;
    const std::optional<Flow> flow = sweep_contacts(shape, [&](const PathSegment& s, const PathSegment& t) {
      found.insert(std::minmax(s.vertex, t.vertex));
      last_only_touches = !does_more_than_touch(s, t);
      return Flow::proceed;
    });
    EXPECT_EQ(flow.has_value(), only_touches) << text(shape);
    EXPECT_EQ(last_only_touches, only_touches) << text(shape);
    EXPECT_TRUE(!only_touches || found == expected) << text(shape);
  });
}

TEST(Validity, JudgesATangledStar) {
  for_each_case(5, [](Random& random) {
    constexpr int count = 4000;
    Vector<XY> ring;
    for (int n = 0; n < count; ++n) {
      const double angle = 6.283 * n / count;
      ring.insert(ring.end(), random.integer(1, 2), XY{std::cos(angle), std::sin(angle)} * random.real(1, 99));
    }
    ring.push_back(ring.front());
    const Value star = make_atom({}, Type::polygon, ring);
    ASSERT_TRUE(is_tangled(SegmentIndex(star)));
    EXPECT_TRUE(is_valid(star) && is_simple(star));

    ring[random.integer(1, count)] = ring[random.integer(1, count)] * -2;
    const Value crossed = make_atom({}, Type::polygon, ring);
    EXPECT_FALSE(is_simple(crossed));
    EXPECT_EQ(find_defects(crossed, 2).size(), 2);
  });
}

}  // namespace
}  // namespace spatial
