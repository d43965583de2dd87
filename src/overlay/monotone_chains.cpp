#include "overlay/monotone_chains.h"

#include <algorithm>
#include <cstdint>

#include "kernel/box_index.h"
#include "kernel/lanes.h"
#include "kernel/packed_xy.h"
#include "kernel/small_vector.h"
#include "overlay/clearance.h"

namespace spatial {
namespace {

// What one call of the box test takes.
constexpr std::size_t most_chain_vertices = 64;
// Up to this many chains, to try every pair is quicker than to build a tree.
constexpr std::size_t few_chains = 32;
// So the work that is lost by giving up is about that of noding as many plain vertices.
constexpr std::int64_t tests_per_vertex = 8;
// Enough for all the pairs of a small shape.
constexpr std::int64_t spare_tests = 256;

// A bit for each order: rising and falling by x, and then by y.
constexpr unsigned all_orders = 15;

// Those in which `a` comes before `b`. None if they are equal.
unsigned orders_of(XY a, XY b) {
  const unsigned by_x = a.x < b.x ? 1 : 2;
  const unsigned by_y = a.y < b.y ? 1 : 2;
  if (a.x == b.x) [[unlikely]] {
    return a.y == b.y ? 0 : by_y | by_y << 2;
  }
  return by_x | (a.y == b.y ? by_x : by_y) << 2;
}

// Some of the orders in which all these points follow each other, without a branch. It passes over ties.
constexpr std::size_t stride = 7;  // Divides the 63 segments of the longest chain.
unsigned strict_orders_of(std::span<const XY, stride + 1> points) {
  auto rise = packed(points[0]) < packed(points[1]);
  auto fall = packed(points[0]) > packed(points[1]);
#pragma GCC unroll stride
  for (std::size_t n = 1; n < stride; ++n) {
    rise &= packed(points[n]) < packed(points[n + 1]);
    fall &= packed(points[n]) > packed(points[n + 1]);
  }
  return static_cast<unsigned>((rise[0] & 1) | (fall[0] & 2) | (rise[1] & 4) | (fall[1] & 8));
}

// How many of the points follow each other in one of `orders`, which it narrows to those that they keep.
std::size_t monotone_count(std::span<const XY> points, unsigned& orders) {
  std::size_t count = 1;
  for (; count + stride <= points.size(); count += stride) {
    const unsigned kept = orders & strict_orders_of(points.subspan(count - 1).first<stride + 1>());
    if (kept == 0) break;
    orders = kept;
  }
  for (; count < points.size(); ++count) {
    const unsigned kept = orders & orders_of(points[count - 1], points[count]);
    if (kept == 0) break;
    orders = kept;
  }
  return count;
}

class ContactSearch {
 public:
  ContactSearch(std::span<const std::span<const XY>> paths, const ContactVisitor& visit)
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
    Index whole;  // The first of those into which one longer chain is cut. They need no test against each other.
  };

  Flow cut_into_chains(Index path) {
    tests_left_ += tests_per_vertex * std::ssize(paths_[path]);
    const std::span<const XY> xy = paths_[path];
    unsigned orders = all_orders;
    auto whole = static_cast<Index>(chains_.size());
    for (Index first = 0; first + 1 < xy.size();) {
      poll_interrupt();
      const std::span<const XY> rest = xy.subspan(first, std::min(xy.size() - first, most_chain_vertices));
      const std::span<const XY> chain = rest.first(monotone_count(rest, orders));
      if (chain.size() > 1) {
        chains_.push_back({chain, path, whole});
        boxes_.push_back(Box::of(chain));
        first += static_cast<Index>(chain.size() - 1);
      } else if (rest[0] == rest[1]) {
        if (visit_({{path, path}, {first, first}}) == Flow::stop) return Flow::stop;
        ++first;
      }
      if (chain.size() == rest.size()) continue;
      orders = all_orders;
      whole = static_cast<Index>(chains_.size());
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
    if (chain.whole == other.whole) return Flow::proceed;
    const std::uint64_t other_near = box_tests.chain(other.xy, boxes_[earlier]);
    if (other_near == 0) return Flow::proceed;
    const std::span<const XY> near = spanned_by(other.xy, other_near);
    for (const Index n : SetBits{box_tests.chain(chain.xy, Box::of(near))}) {
      for (const Index k : SetBits{box_tests.chain(near, Box::of(Segment{chain.xy[n], chain.xy[n + 1]}))}) {
        if (--tests_left_ < 0) return Flow::stop;
        SegmentContact pair{{chain.path, other.path}, {number_of(chain, chain.xy[n]), number_of(other, near[k])}};
        const Approach approach = approach_of(pair);
        pair.is_clear_crossing = approach == Approach::crossing;
        if (approach != Approach::apart && visit_(pair) == Flow::stop) return Flow::stop;
      }
    }
    return Flow::proceed;
  }

  Index number_of(const Chain& chain, const XY& vertex) const {
    return static_cast<Index>(&vertex - paths_[chain.path].data());
  }

  // The earlier segment comes first.
  Approach approach_of(const SegmentContact& pair) const {
    const auto [first, second] = pair.segments;
    const std::span<const XY> path = paths_[pair.paths[0]];
    const std::span<const XY> other_path = paths_[pair.paths[1]];
    const Segment s{path[first], path[first + 1]};
    const Segment t{other_path[second], other_path[second + 1]};
    if (pair.paths[0] == pair.paths[1]) {
      if (first + 1 == second) return clearance_.at_joint(s, t);
      if (first == 0 && second + 2 == path.size() && s.a == t.b) return clearance_.at_joint(t, s);
    }
    return clearance_.between(s, t);
  }

  std::span<const std::span<const XY>> paths_;
  const ContactVisitor& visit_;
  SmallVector<Chain, few_chains> chains_;
  SmallVector<Box, few_chains> boxes_;
  Clearance clearance_{Box{}};
  std::int64_t tests_left_ = spare_tests;
};

}  // namespace

std::optional<Flow> for_each_contact(std::span<const std::span<const XY>> paths, const ContactVisitor& visit) {
  return ContactSearch(paths, visit).run();
}

}  // namespace spatial
