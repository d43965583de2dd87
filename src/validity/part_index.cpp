#include "validity/part_index.h"

#include "geometry/arc_index.h"

namespace spatial {
namespace {

// A box on the globe, seen along the axis on which `whole` is thinnest.
Box flattened(const GlobeBox& box, const GlobeBox& whole) {
  const int axis = std::ranges::min({0, 1, 2}, {}, [&](int n) { return whole.high[n] - whole.low[n]; });
  return {XYZ{box.low[0], box.low[1], box.low[2]}.seen_along(axis),
          XYZ{box.high[0], box.high[1], box.high[2]}.seen_along(axis)};
}

}  // namespace

BoxIndex index_parts(const Geometry& whole, std::span<const Value> parts) {
  Vector<Box> boxes;
  for (const Geometry& part : parts) {
    poll_interrupt();
    boxes.push_back(whole.is_geodetic() ? flattened(globe::box_of(part.bytes()), globe::box_of(whole.bytes()))
                                        : exact_box(part));
  }
  return BoxIndex(boxes);
}

}  // namespace spatial
