#include "kernel/point_scan.h"

#include "kernel/packed_xy.h"

namespace spatial {
namespace {

struct PackedBox {
  PackedXY low{infinity, infinity};
  PackedXY high{-infinity, -infinity};

  void add(PackedXY p) { add({p, p}); }
  void add(const PackedBox& other) {
    low = packed_min(low, other.low);
    high = packed_max(high, other.high);
  }
  bool has_zero_bound() const {
    const auto is_zero = (low == 0) | (high == 0);
    return (is_zero[0] | is_zero[1]) != 0;
  }
};

// Takes the points two at a time, so that neither waits for the other. Calls also(point) for each.
template <class Also>
Box bound(std::span<const XY> points, Also also) {
  PackedBox box;
  PackedBox other;
  const auto add = [&](PackedBox& to, std::size_t n) {
    const PackedXY p = packed(points[n]);
    to.add(p);
    also(p);
  };
  if (points.size() % 2 == 1) add(box, 0);
  for (std::size_t n = points.size() % 2; n < points.size(); n += 2) {
    add(box, n);
    add(other, n + 1);
  }
  box.add(other);
  if (box.has_zero_bound()) {  // Of 0 and -0 the first counts, so here the order matters.
    box = {};
    for (const XY& p : points) box.add(packed(p));
  }
  return {unpacked(box.low), unpacked(box.high)};
}

}  // namespace

Box Box::of_many(std::span<const XY> points) {
  return bound(points, [](PackedXY /*point*/) {});
}

PointScan scan_points(std::span<const XY> points) {
  FinitenessCheck finiteness;
  const Box box = bound(points, [&](PackedXY p) { finiteness.add(p); });
  return {box, finiteness.holds()};
}

}  // namespace spatial
