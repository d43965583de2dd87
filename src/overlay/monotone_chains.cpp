#include "overlay/monotone_chains.h"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "kernel/box_index.h"
#include "kernel/lanes.h"
#include "kernel/small_vector.h"
#include "overlay/clearance.h"

namespace spatial {
namespace {

// What one call of the box test takes.
constexpr std::size_t most_chain_vertices = 64;
// Up to this many chains, to try every pair is quicker than to build a tree.
constexpr std::size_t few_chains = 32;
// Jagged outlines take under half as many tests.
constexpr std::int64_t tests_per_vertex = 8;
// Enough for all the pairs of a small shape.
constexpr std::int64_t spare_tests = 256;

// A bit for each of the four orders in which `a` comes before `b`. None if they are equal.
unsigned orders_of(XY a, XY b) {
  const unsigned by_x = a.x < b.x ? 1 : 2;
  const unsigned by_y = a.y < b.y ? 1 : 2;
  if (a.x == b.x) [[unlikely]] {
    return a.y == b.y ? 0 : by_y | by_y << 2;
  }
  return by_x | (a.y == b.y ? by_x : by_y) << 2;
}

class ContactSearch {
 public:
  ContactSearch(std::span<const std::span<const XY>> paths, const PathPairVisitor& visit)
      : paths_(paths), visit_(visit) {}

  std::optional<Flow> run() {
    for (Index path = 0; path < paths_.size(); ++path) {
      if (cut_into_chains(path) == Flow::stop) return Flow::stop;
    }
    Box all;
    for (const Box& box : boxes_) all.add(box);
    clearance_ = Clearance(all);
    const Flow flow = compare_chains();
    return tests_left_ < 0 ? std::nullopt : std::optional(flow);
  }

 private:
  struct Chain {
    std::span<const XY> xy;
    Index path;
  };

  Flow cut_into_chains(Index path) {
    tests_left_ += tests_per_vertex * std::ssize(paths_[path]);
    for (std::span<const XY> rest = paths_[path]; rest.size() > 1;) {
      poll_interrupt();
      const std::size_t most = std::min(rest.size(), most_chain_vertices);
      std::size_t size = 1;
      for (unsigned orders = ~0U; size < most; ++size) {
        orders &= orders_of(rest[size - 1], rest[size]);
        if (orders == 0) break;
      }
      if (size > 1) {
        chains_.push_back({rest.first(size), path});
        boxes_.push_back(Box::of(rest.first(size)));
      } else if (visit_(path, path) == Flow::stop) {
        return Flow::stop;
      }
      rest = rest.subspan(std::max<std::size_t>(size - 1, 1));
    }
    return Flow::proceed;
  }

  Flow compare_chains() {
    if (chains_.size() > few_chains) {
      return BoxIndex(boxes_).for_each_pair([&](Index i, Index j) { return compare(std::min(i, j), std::max(i, j)); });
    }
    for (Index j = 1; j < chains_.size(); ++j) {
      for (Index i = 0; i < j; ++i) {
        if (boxes_[i].intersects(boxes_[j]) && compare(i, j) == Flow::stop) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  Flow compare(Index earlier, Index later) {
    if (--tests_left_ < 0) return Flow::stop;
    const Chain& chain = chains_[earlier];
    const Chain& other = chains_[later];
    const std::uint64_t other_near = box_tests.chain(other.xy, boxes_[earlier]);
    if (other_near == 0) return Flow::proceed;
    const std::span<const XY> near = other.xy.first(std::bit_width(other_near) + 1).subspan(*SetBits{other_near});
    for (const Index n : SetBits{box_tests.chain(chain.xy, Box::of(near))}) {
      for (const Index k : SetBits{box_tests.chain(near, Box::of(Segment{chain.xy[n], chain.xy[n + 1]}))}) {
        if (--tests_left_ < 0) return Flow::stop;
        if (meet(chain.path, &chain.xy[n], other.path, &near[k]) && visit_(chain.path, other.path) == Flow::stop)
          return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  // Segments are given by their first vertices, the earlier one first.
  bool meet(Index path, const XY* start, Index other_path, const XY* other_start) const {
    const Segment s{start[0], start[1]};
    const Segment t{other_start[0], other_start[1]};
    if (path == other_path) {
      if (start + 1 == other_start) return clearance_.is_spike(s, t);
      const bool are_ends = start == &paths_[path].front() && other_start + 1 == &paths_[path].back();
      if (are_ends && s.a == t.b) return clearance_.is_spike(t, s);
    }
    return clearance_.between(s, t) != Approach::apart;
  }

  std::span<const std::span<const XY>> paths_;
  const PathPairVisitor& visit_;
  SmallVector<Chain, few_chains> chains_;
  SmallVector<Box, few_chains> boxes_;
  Clearance clearance_{Box{}};
  std::int64_t tests_left_ = spare_tests;
};

}  // namespace

std::optional<Flow> for_each_contact(std::span<const std::span<const XY>> paths, const PathPairVisitor& visit) {
  return ContactSearch(paths, visit).run();
}

}  // namespace spatial
