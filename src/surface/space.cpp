#include "surface/space.h"

#include "kernel/hilbert.h"
#include "kernel/predicates.h"

namespace spatial {

bool are_in_line(XYZ a, XYZ b, XYZ c) {
  return std::all_of(all_axes.begin(), all_axes.end(),
                     [&](int axis) { return orient(a.seen_along(axis), b.seen_along(axis), c.seen_along(axis)) == 0; });
}

SpaceIndex::SpaceIndex(std::span<const SpaceBox> boxes) {
  if (boxes.empty()) return;
  origin_ = boxes.front().low;
  Vector<XY> anchors;
  for (const SpaceBox& box : boxes) anchors.push_back(Box{box.low.seen_along(2), box.high.seen_along(2)}.centre());
  items_ = hilbert_order(anchors);
  Vector<Tree::Bounds> leaves;
  for (const Index item : items_) {
    poll_interrupt();
    leaves.push_back(to_tree(boxes[item]));
  }
  const auto count = static_cast<Index>(boxes.size());
  floats_.resize(Tree::float_count(count) + Tree::slack);
  tree_ = Tree(floats_.data(), count, Tree::pack(leaves, floats_.data()));
}

SpaceIndex::Tree::Bounds SpaceIndex::to_tree(const SpaceBox& box) const {
  return {
      {float_below(box.low.x - origin_.x), float_below(box.low.y - origin_.y), float_below(box.low.z - origin_.z)},
      {float_above(box.high.x - origin_.x), float_above(box.high.y - origin_.y), float_above(box.high.z - origin_.z)}};
}

}  // namespace spatial
