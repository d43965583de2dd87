#include "kernel/box_index.h"

#include <set>

#include "boost_tree.h"
#include "support.h"

namespace spatial {
namespace {

using Items = std::multiset<Index>;
using Pairs = std::multiset<std::pair<Index, Index>>;

// On a grid, so that many boxes touch and none misses by a mere rounding.
Box grid_box(Random& random, double scale) {
  const XY corner = random.grid_point(40);
  return {corner * scale, (corner + random.grid_point(4)) * scale};
}

Cuboid grid_cuboid(Random& random, double scale) {
  const Box base = grid_box(random, scale);
  const Box heights = grid_box(random, scale);
  return {{base.low.x, base.low.y, heights.low.x}, {base.high.x, base.high.y, heights.high.x}};
}

template <class Draw>
auto drawn(Random& random, double scale, Draw draw) {
  // Fewer boxes may share a centre. Then the index finds no scale, and rightly reports more than a scan.
  Vector<decltype(draw(random, scale))> boxes(random.one_in(20) ? 0 : random.integer(8, 200));
  for (auto& box : boxes) box = draw(random, scale);
  return boxes;
}

template <class Tree, class Extent>
Items found_by(const Tree& tree, const Extent& query) {
  Items found;
  tree.search(query, [&](Index item) { found.insert(item); });
  return found;
}

template <class Tree>
Pairs pairs_of(const Tree& tree) {
  Pairs found;
  tree.for_each_pair([&](Index i, Index j) { found.insert(std::minmax(i, j)); });
  return found;
}

template <class Extent>
Pairs pairs_by_scan(const Vector<Extent>& boxes) {
  Pairs found;
  for (Index i = 0; i < boxes.size(); ++i) {
    for (Index j = 0; j < i; ++j) {
      if (boxes[i].intersects(boxes[j])) found.emplace(j, i);
    }
  }
  return found;
}

TEST(BoxIndex, AgreesWithBoostAndWithAScan) {
  for_each_case(200, [](Random& random) {
    const double scale = std::ldexp(1.0, random.integer(-500, 500));
    const Vector<Box> boxes = drawn(random, scale, grid_box);
    const BoxIndex packed(boxes);
    const BoostTree rival(boxes);
    EXPECT_EQ(pairs_of(packed), pairs_by_scan(boxes));
    EXPECT_EQ(pairs_of(packed), pairs_of(rival));
    const Box query = grid_box(random, scale);
    EXPECT_EQ(found_by(packed, query), found_by(rival, query));
  });
}

TEST(BoxIndex, MissesNothingThatFloatsCannotTellApart) {
  for_each_case(200, [](Random& random) {
    const auto nudged = [](Random& source, double scale) {
      const Box box = grid_box(source, scale);
      return Box::of(Segment{source.nudge(box.low, 2), source.nudge(box.high, 2)});
    };
    const Vector<Box> boxes = drawn(random, 0.1, nudged);
    const Pairs found = pairs_of(BoxIndex(boxes));
    EXPECT_TRUE(std::ranges::includes(found, pairs_of(BoostTree(boxes))));
  });
}

TEST(BoxIndex, SearchesCuboidsAsAScanDoes) {
  for_each_case(200, [](Random& random) {
    const double scale = std::ldexp(1.0, random.integer(-400, 400));
    const Vector<Cuboid> boxes = drawn(random, scale, grid_cuboid);
    const CuboidIndex index(boxes, random.one_in(2) ? HilbertMap::x_and_y : HilbertMap::longitude_and_latitude);
    EXPECT_EQ(pairs_of(index), pairs_by_scan(boxes));

    const Cuboid query = grid_cuboid(random, scale);
    const double limit = random.real(0, 20) * scale;
    Items meeting;
    Items near;
    for (Index item = 0; item < boxes.size(); ++item) {
      if (boxes[item].intersects(query)) meeting.insert(item);
      if (norm(boxes[item].gap(query)) <= limit) near.insert(item);
    }
    EXPECT_EQ(found_by(index, query), meeting);

    Items found;
    index.search_where([&](const Cuboid& box) { return box.intersects(query); }, [&](Index n) { found.insert(n); });
    EXPECT_EQ(found, meeting);
    found.clear();
    index.search_nearest(query, limit, [&](Index n) { found.insert(n); });
    EXPECT_EQ(found, near);
  });
}

}  // namespace
}  // namespace spatial
