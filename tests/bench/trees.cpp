// Times the packed tree against Boost.Geometry's R-tree, on random boxes that each meet a few others.
#include <chrono>
#include <cmath>
#include <cstdio>

#include "../unit/boost_tree.h"
#include "kernel/box_index.h"
#include "kernel/random.h"

namespace spatial {
namespace {

constexpr Index boxes_per_run = 1'000'000;
constexpr int runs = 3;

struct Timing {
  double nanoseconds = infinity;  // For each box.
  std::size_t found = 0;
};

Vector<Box> random_boxes(RandomStream& random, Index count) {
  const double side = std::sqrt(count);
  Vector<Box> boxes(count);
  for (Box& box : boxes) {
    const XY corner = XY{random.fraction(), random.fraction()} * side;
    box = {corner, corner + XY{random.fraction(), random.fraction()} * 2};
  }
  return boxes;
}

// `work` goes over `count` boxes, and returns how much it found.
template <class Work>
Timing best_timing(Index count, Work&& work) {
  Timing best;
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    for (Index done = 0; done < boxes_per_run; done += count) best.found = work();
    const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
    best.nanoseconds = std::min(best.nanoseconds, taken.count() / boxes_per_run);
  }
  return best;
}

// Building, searching and finding all pairs. The packed tree may report a near miss, so the visitors test each item.
template <class Tree>
std::array<Timing, 3> time_tree(std::span<const Box> boxes, std::span<const Box> queries) {
  const auto count = static_cast<Index>(boxes.size());
  const Tree tree(boxes);
  const auto build = [&] {
    std::size_t found = 0;
    Tree(boxes).search(boxes[0], [&](Index item) { found += boxes[item].intersects(boxes[0]) ? 1 : 0; });
    return found;
  };
  const auto search = [&] {
    std::size_t found = 0;
    for (const Box& query : queries) tree.search(query, [&](Index n) { found += boxes[n].intersects(query) ? 1 : 0; });
    return found;
  };
  const auto join = [&] {
    std::size_t found = 0;
    tree.for_each_pair([&](Index i, Index j) { found += boxes[i].intersects(boxes[j]) ? 1 : 0; });
    return found;
  };
  return {best_timing(count, build), best_timing(count, search), best_timing(count, join)};
}

bool race_agrees() {
  constexpr std::array tasks{"build", "search", "all pairs"};
  RandomStream random(1);
  bool agrees = true;
  std::printf("%9s  %-10s%12s%12s%8s\n", "boxes", "task", "packed, ns", "Boost, ns", "ratio");
  for (const Index count : {100U, 10'000U, boxes_per_run}) {
    const Vector<Box> boxes = random_boxes(random, count);
    const Vector<Box> queries = random_boxes(random, count);
    const auto packed = time_tree<BoxIndex>(boxes, queries);
    const auto rival = time_tree<BoostTree>(boxes, queries);
    for (std::size_t n = 0; n < tasks.size(); ++n) {
      const bool is_same = packed[n].found == rival[n].found;
      std::printf("%9u  %-10s%12.1f%12.1f%8.2f%s\n", count, tasks[n], packed[n].nanoseconds, rival[n].nanoseconds,
                  rival[n].nanoseconds / packed[n].nanoseconds, is_same ? "" : "  answers differ");
      agrees = agrees && is_same;
    }
  }
  return agrees;
}

}  // namespace
}  // namespace spatial

int main() { return spatial::race_agrees() ? 0 : 1; }
