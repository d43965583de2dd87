#include "arrangement/cuboid_index.h"

#include "kernel/hilbert.h"

namespace spatial::globe {

CuboidIndex::CuboidIndex(std::span<const Cuboid> boxes) {
  if (boxes.empty()) return;
  const auto count = static_cast<Index>(boxes.size());
  Vector<XY> centres(count);
  for (Index n = 0; n < count; ++n) {
    poll_interrupt();
    centres[n] = degrees_of(boxes[n].low + boxes[n].high);
  }
  items_ = hilbert_order(centres);
  origin_ = boxes[items_[count / 2]].low;

  Vector<GlobeBox> leaves(count);
  for (Index n = 0; n < count; ++n) {
    poll_interrupt();
    leaves[n] = to_tree(boxes[items_[n]]);
  }
  floats_.resize(Tree::float_count(count) + Tree::slack);
  tree_ = Tree(floats_.data(), count, Tree::pack(leaves, floats_.data()));
}

// Rounding is monotonic, so no intersection is lost.
GlobeBox CuboidIndex::to_tree(const Cuboid& box) const {
  const XYZ low = box.low - origin_;
  const XYZ high = box.high - origin_;
  return {{float_below(low.x), float_below(low.y), float_below(low.z)},
          {float_above(high.x), float_above(high.y), float_above(high.z)}};
}

// The normal is a rounded product of two unit vectors, and so is off by no more than 2^-49 an axis.
bool CuboidIndex::spans_plane(const GlobeBox& box, XYZ normal) const {
  const XYZ low{box.low[0], box.low[1], box.low[2]};
  const XYZ half = (XYZ{box.high[0], box.high[1], box.high[2]} - low) * 0.5;
  const XYZ slope{std::abs(normal.x), std::abs(normal.y), std::abs(normal.z)};
  return std::abs(dot(normal, origin_ + low + half)) <= dot(slope, half) + 0x1p-45;
}

}  // namespace spatial::globe
