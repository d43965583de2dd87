#include "coverage/point_tree.h"

#include <bit>
#include <limits>
#include <utility>

#include "kernel/hilbert.h"

namespace spatial {
namespace {

// No box holds it, and none grows by it.
constexpr XY vacant{std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};

}  // namespace

PointTree::PointTree(std::span<const XY> points)
    : numbers_(hilbert_order(points)),
      slots_(points.size()),
      points_((points.size() / leaf_size + 1) * leaf_size, vacant),
      leaf_count_(std::bit_ceil(static_cast<Index>(points_.size() / leaf_size))),
      boxes_(std::size_t{leaf_count_} * 2) {
  for (Index slot = 0; slot < numbers_.size(); ++slot) {
    poll_interrupt();
    slots_[numbers_[slot]] = slot;
    points_[slot] = points[numbers_[slot]];
  }
  for (auto node = static_cast<Index>(leaf_count_ + points_.size() / leaf_size - 1); node > 0; --node) {
    poll_interrupt();
    boxes_[node] = fitted_box(node);
  }
}

void PointTree::remove(Index number) {
  points_[slots_[number]] = vacant;
  for (Index node = leaf_count_ + slots_[number] / leaf_size; node > 0; node /= 2) {
    const Box box = fitted_box(node);
    if (std::exchange(boxes_[node], box) == box) return;
  }
}

Box PointTree::fitted_box(Index node) const {
  if (node >= leaf_count_)
    return Box::of(std::span(points_).subspan(std::size_t{node - leaf_count_} * leaf_size, leaf_size));
  Box box = boxes_[std::size_t{node} * 2];
  box.add(boxes_[std::size_t{node} * 2 + 1]);
  return box;
}

}  // namespace spatial
