#include "kernel/box_index.h"

#include "kernel/hilbert.h"
#include "kernel/interrupt.h"

namespace spatial {

BoxIndex::BoxIndex(std::span<const Box> boxes) {
  if (boxes.empty()) return;
  const auto count = static_cast<Index>(boxes.size());
  Vector<XY> centres(count);
  for (Index i = 0; i < count; ++i) centres[i] = boxes[i].centre();
  items_ = hilbert_order(centres);

  // The middle items set the frame, so that outliers cost the others no precision.
  const XY middle = centres[items_[count / 2]];
  const double spread = magnitude(centres[items_[count / 4]] - middle);
  if (is_finite(middle)) origin_ = middle;
  if (std::isnormal(spread)) scale_ = 1 / spread;

  Vector<FloatBox> leaves(count);
  for (Index i = 0; i < count; ++i) {
    poll_interrupt();
    leaves[i] = to_tree(boxes[items_[i]]);
  }
  floats_.resize(BoxTree::float_count(count) + BoxTree::slack);
  tree_ = BoxTree(floats_.data(), count, BoxTree::pack(leaves, floats_.data()));
}

}  // namespace spatial
