#include "kernel/point_tree.h"

#include <cstdint>
#include <limits>
#include <numeric>

#include "kernel/hilbert.h"
#include "kernel/packed_xy.h"

namespace spatial {
namespace {

// No box holds it, and none grows by it.
constexpr XY vacant{std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};

// Two levels hold this many points, and sorting them would cost more than it saves.
constexpr std::size_t most_unsorted = 64;

// The positions, from 0 to `Count`, of the boxes that meet `bounds`. It takes no branch, as those are hard to predict.
template <Index Count, class BoxAt>
SetBits meeting(const Box& bounds, const BoxAt& box_at) {
  using Bits [[gnu::vector_size(sizeof(XY))]] = std::uint64_t;
  Bits masks{};
#pragma GCC unroll 8
  for (Index n = 0; n < Count; ++n) {
    const auto [low, high] = box_at(n);
    masks |= std::bit_cast<Bits>(low <= packed(bounds.high)) & std::bit_cast<Bits>(packed(bounds.low) <= high) &
             (std::uint64_t{1} << n);
  }
  return {masks[0] & masks[1]};
}

Vector<Index> order_of(std::span<const XY> points) {
  if (points.size() > most_unsorted) return hilbert_order(points);
  Vector<Index> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

}  // namespace

PointTree::PointTree(std::span<const XY> points)
    : numbers_(order_of(points)), slots_(points.size()), points_((points.size() / fan_out + 1) * fan_out, vacant) {
  for (Index slot = 0; slot < numbers_.size(); ++slot) {
    poll_interrupt();
    slots_[numbers_[slot]] = slot;
    points_[slot] = points[numbers_[slot]];
  }
  for (auto nodes = static_cast<Index>(points_.size() / fan_out); nodes > 1; ++top_level_) {
    nodes = (nodes + fan_out - 1) / fan_out;
    level_starts_[top_level_ + 1] = level_starts_[top_level_] + nodes * fan_out;
  }
  boxes_.assign(level_starts_[top_level_], Box::of(vacant));
  fit_all();
}

void PointTree::remove(Index number) {
  Index node = slots_[number];
  points_[node] = vacant;
  for (Index level = 0; level < top_level_; ++level) {
    const Box box = fitted_box(level, node /= fan_out);
    if (std::exchange(boxes_[level_starts_[level] + node], box) == box) return;
  }
}

void PointTree::remove_repeats() {
  for (std::size_t slot = points_.size() - 1; slot > 0; --slot) {
    if (points_[slot] == points_[slot - 1]) points_[slot] = vacant;
  }
  fit_all();
}

SetBits PointTree::points_in(Index node, const Box& bounds) const {
  const XY* points = &points_[std::size_t{node} * fan_out];
  return meeting<fan_out>(bounds, [&](Index n) { return std::pair(packed(points[n]), packed(points[n])); });
}

SetBits PointTree::children_near(Index level, Index node, const Box& bounds) const {
  const Box* boxes = &boxes_[level_starts_[level - 1] + node * fan_out];
  return meeting<fan_out>(bounds, [&](Index n) { return std::pair(packed(boxes[n].low), packed(boxes[n].high)); });
}

// An empty box would meet bounds that are infinite, but a vacant one meets nothing.
Box PointTree::fitted_box(Index level, Index node) const {
  Box box;
  for (Index n = node * fan_out; n < (node + 1) * fan_out; ++n) {
    box.add(level == 0 ? Box::of(points_[n]) : boxes_[level_starts_[level - 1] + n]);
  }
  return box.is_empty() ? Box::of(vacant) : box;
}

void PointTree::fit_all() {
  auto items = static_cast<Index>(points_.size());
  for (Index level = 0; level < top_level_; ++level) {
    for (Index node = 0; node < items / fan_out; ++node) {
      poll_interrupt();
      boxes_[level_starts_[level] + node] = fitted_box(level, node);
    }
    items = level_starts_[level + 1] - level_starts_[level];
  }
}

}  // namespace spatial
