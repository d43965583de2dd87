#include "kernel/box_index.h"

#include <cmath>

#include "kernel/hilbert.h"
#include "kernel/interrupt.h"
#include "kernel/sphere.h"

namespace spatial {
namespace {

XY place_on(HilbertMap /*map*/, XY centre) { return centre; }
XY place_on(HilbertMap map, XYZ centre) {
  return map == HilbertMap::x_and_y ? centre.seen_along(2) : degrees_of(centre);
}

}  // namespace

template <class Extent>
BoxIndexOf<Extent>::BoxIndexOf(std::span<const Extent> boxes, HilbertMap map) {
  if (boxes.empty()) return;
  const auto count = static_cast<Index>(boxes.size());
  Vector<XY> places(count);
  for (Index i = 0; i < count; ++i) {
    poll_interrupt();
    places[i] = place_on(map, boxes[i].centre());
  }
  items_ = hilbert_order(places);

  // The middle items set the frame, so that outliers cost the others no precision.
  const Point middle = boxes[items_[count / 2]].centre();
  const double spread = magnitude(boxes[items_[count / 4]].centre() - middle);
  if (is_finite(middle)) origin_ = middle;
  if (std::isnormal(spread)) unit_ = std::ldexp(1.0, std::ilogb(spread));
  scale_ = 1 / unit_;

  Vector<Bounds> leaves(count);
  for (Index i = 0; i < count; ++i) {
    poll_interrupt();
    leaves[i] = to_tree(boxes[items_[i]]);
  }
  floats_.resize(Tree::float_count(count) + Tree::slack);
  tree_ = Tree(floats_.data(), count, Tree::pack(leaves, floats_.data()));
}

template BoxIndexOf<Box>::BoxIndexOf(std::span<const Box>, HilbertMap);
template BoxIndexOf<Cuboid>::BoxIndexOf(std::span<const Cuboid>, HilbertMap);

}  // namespace spatial
