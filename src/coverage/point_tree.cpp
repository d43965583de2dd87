#include "coverage/point_tree.h"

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
      points_((points.size() / leaf_size + 1) * leaf_size, vacant) {
  for (Index slot = 0; slot < numbers_.size(); ++slot) {
    poll_interrupt();
    slots_[numbers_[slot]] = slot;
    points_[slot] = points[numbers_[slot]];
  }
  const auto leaf_count = static_cast<Index>(points_.size() / leaf_size);
  for (Index width = 1; width < leaf_count; width *= fan_out) first_leaf_ += width;
  boxes_.resize(std::size_t{first_leaf_} * fan_out + 1);
  for (Index node = first_leaf_ + leaf_count; node-- > 0;) {
    poll_interrupt();
    boxes_[node] = fitted_box(node);
  }
}

void PointTree::remove(Index number) {
  points_[slots_[number]] = vacant;
  for (Index node = first_leaf_ + slots_[number] / leaf_size;; node = (node - 1) / fan_out) {
    const Box box = fitted_box(node);
    if (std::exchange(boxes_[node], box) == box || node == 0) return;
  }
}

Box PointTree::fitted_box(Index node) const {
  if (node >= first_leaf_)
    return Box::of(std::span(points_).subspan(std::size_t{node - first_leaf_} * leaf_size, leaf_size));
  Box box;
  for (Index n = 1; n <= fan_out; ++n) box.add(boxes_[node * fan_out + n]);
  return box;
}

}  // namespace spatial
