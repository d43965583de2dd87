// The quadtree of the SP-GiST classes, grown in memory as the server grows it.
#include "pg/index/fork.h"

#include <gtest/gtest.h>

#include <map>
#include <memory>
#include <optional>
#include <random>
#include <vector>

namespace spatial::pg {
namespace {

template <std::size_t Axes, std::size_t SquareAxes>
struct Tree {
  using Inner = Fork<Axes, SquareAxes>;
  using Bounds = FloatBoxOf<Axes>;
  static constexpr std::size_t leaf_size = 8;

  std::optional<Inner> fork;
  std::map<typename Inner::Branch, std::unique_ptr<Tree>> branches;
  std::vector<Bounds> leaves;

  void insert(const Bounds& box) {
    if (!fork) {
      leaves.push_back(box);
      if (leaves.size() % leaf_size == 0) divide();
      return;
    }
    if (!fork->holds(box)) {
      const Inner wider = fork->above(box);
      const auto branch = wider.branch_of(fork->corner());
      ASSERT_TRUE(wider.holds(box) && wider.branch_of(box) != branch);
      auto lower = std::make_unique<Tree>(std::move(*this));
      *this = {wider, {}, {}};
      branches[branch] = std::move(lower);
    }
    std::unique_ptr<Tree>& below = branches[fork->branch_of(box)];
    if (!below) below = std::make_unique<Tree>();
    below->insert(box);
  }

  void divide() {
    const Inner inner = Inner::dividing(leaves);
    const auto goes_with_first = [&](const Bounds& box) { return inner.branch_of(box) == inner.branch_of(leaves[0]); };
    if (std::ranges::all_of(leaves, goes_with_first)) return;
    fork = inner;
    for (const Bounds& box : std::exchange(leaves, {})) insert(box);
  }

  // Every box below, each checked against the forks on its way.
  std::vector<Bounds> checked_boxes() const {
    std::vector<Bounds> all = leaves;
    for (const auto& [branch, below] : branches) {
      for (const Bounds& box : below->checked_boxes()) {
        EXPECT_TRUE(fork->holds(box) && fork->branch_of(box) == branch && fork->cover_of(branch).contains(box));
        all.push_back(box);
      }
    }
    return all;
  }

  // The forks and leaves that a search for one box must look at.
  std::size_t work_to_find(const Bounds& box) const {
    std::size_t work = fork ? 1 : leaves.size();
    for (const auto& [branch, below] : branches) {
      if (fork->cover_of(branch).intersects(box)) work += below->work_to_find(box);
    }
    return work;
  }
};

template <std::size_t Axes, std::size_t SquareAxes>
void expect_boxes_covered(unsigned seed) {
  std::mt19937 random(seed);
  const auto number = [&] {
    constexpr std::array special{0.0F, FLT_TRUE_MIN, FLT_MIN, 1.0F, 0x1p24F, FLT_MAX, HUGE_VALF};
    const float sign = random() % 3 == 0 ? -1 : 1;
    if (random() % 8 < seed % 8) return sign * special[random() % special.size()];
    return sign * std::ldexp(static_cast<float>(random() % 64), static_cast<int>(random() % (1 + seed * 6)) - 140);
  };
  Tree<Axes, SquareAxes> tree;
  constexpr std::size_t count = 400;
  FloatBoxOf<Axes> box;
  for (std::size_t n = 0; n < count; ++n) {
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      if (n > 0 && random() % (2 + seed % 5 * 4) > 1) continue;
      const float first = number();
      std::tie(box.low[axis], box.high[axis]) = std::minmax({first, random() % 2 == 0 ? first : number()});
    }
    tree.insert(random() % 20 == 0 ? FloatBoxOf<Axes>{} : box);
  }
  EXPECT_EQ(tree.checked_boxes().size(), count) << seed;
}

TEST(Fork, CoversEveryBoxBelowIt) {
  for (unsigned seed = 0; seed < 44; ++seed) {
    expect_boxes_covered<2, 2>(seed);
    expect_boxes_covered<3, 3>(seed);
    expect_boxes_covered<4, 2>(seed);
  }
}

// `at` gives X, Y, Z and M for each row in turn. A search names only the first `axes` of them.
void expect_little_work(std::size_t axes, std::array<float, 4> (*at)(int)) {
  constexpr int count = 20'000;
  Tree<4, 2> tree;
  for (int n = 0; n < count; ++n) tree.insert({at(n), at(n)});
  for (int n = 0; n < count; n += 997) {
    FloatBoxOf<4> window{at(n), at(n)};
    for (std::size_t axis = axes; axis < 4; ++axis)
      std::tie(window.low[axis], window.high[axis]) = std::pair(-1e9F, 1e9F);
    EXPECT_LT(tree.work_to_find(window), count / 50U) << n;
  }
}

TEST(Fork, RowsInOrderAreFoundWithLittleWork) {
  const auto point = [](auto... ordinates) { return std::array{static_cast<float>(ordinates)...}; };
  using Point = decltype(point);
  expect_little_work(2, [](int n) { return Point{}(n - 5000, n / 3.0, 0, n); });
  expect_little_work(2, [](int n) { return Point{}(n % 150, n / 150, 0, 0); });
  expect_little_work(2, [](int n) { return Point{}(n * 7919 % 1009, n * 733 % 997, 0, n); });
  expect_little_work(4, [](int n) { return Point{}(n % 3, 1, 0, n); });
}

}  // namespace
}  // namespace spatial::pg
