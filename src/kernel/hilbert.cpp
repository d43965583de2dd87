#include "kernel/hilbert.h"

#include "kernel/small_vector.h"
#include "kernel/sort.h"

namespace spatial {
namespace {

// The curve enters a square in one of four attitudes: bit 0 says that x and y are swapped, bit 1 that both are
// mirrored. An entry takes an attitude and four bits each of x and y to eight bits of distance and a new attitude.
constexpr auto steps = [] {
  std::array<std::uint16_t, 1024> table{};
  for (unsigned entry = 0; entry < table.size(); ++entry) {
    unsigned attitude = entry >> 8;
    unsigned distance = 0;
    for (int bit = 3; bit >= 0; --bit) {
      unsigned right = (entry >> (4 + bit) ^ attitude >> 1) & 1;
      unsigned up = (entry >> bit ^ attitude >> 1) & 1;
      if ((attitude & 1) != 0) std::swap(right, up);
      distance = distance << 2 | (3 * right ^ up);
      if (up == 0) attitude ^= 1 | right << 1;
    }
    table[entry] = static_cast<std::uint16_t>(attitude << 8 | distance);
  }
  return table;
}();

template <int Bits>
std::uint64_t distance_on_grid(std::uint32_t x, std::uint32_t y) {
  std::uint64_t distance = 0;
  unsigned step = 0;
  for (int shift = Bits - 4; shift >= 0; shift -= 4) {
    step = steps[(step & 0x300) | (x >> shift & 0xF) << 4 | (y >> shift & 0xF)];
    distance = distance << 8 | (step & 0xFF);
  }
  return distance;
}

std::uint32_t cell_of(double position) {
  return position > 0 ? static_cast<std::uint32_t>(std::min(position, 65535.0)) : 0;
}

// Sorts `order`, a list of positions in `points`. A crowded cell, as a far outlier leaves one, gets a curve of its own.
void sort_along_curve(std::span<const XY> points, std::span<Index> order, int refinements) {
  constexpr std::size_t crowd = 64;
  Box bounds;
  for (const Index i : order) {
    if (is_finite(points[i])) bounds.add(points[i] * 0.5);
  }
  const double side = std::max(bounds.width(), bounds.height());
  if (!(side > 0)) return;
  SmallVector<std::uint32_t, crowd> keys;
  keys.extend(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    poll_interrupt();
    const XY cell = (points[order[i]] * 0.5 - bounds.low) * (65535 / side);
    keys[i] = static_cast<std::uint32_t>(distance_on_grid<16>(cell_of(cell.x), cell_of(cell.y)));
  }
  SmallVector<Index, crowd> unsorted;
  unsorted.append(order);
  const Vector<Index> ranks = order_by_key(keys);
  std::size_t cell_begin = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    poll_interrupt();
    order[i] = unsorted[ranks[i]];
    if (i + 1 < order.size() && keys[ranks[i + 1]] == keys[ranks[i]]) continue;
    if (i - cell_begin >= crowd && refinements > 0) {
      sort_along_curve(points, order.subspan(cell_begin, i + 1 - cell_begin), refinements - 1);
    }
    cell_begin = i + 1;
  }
}

}  // namespace

std::uint64_t hilbert_distance(std::uint32_t x, std::uint32_t y) { return distance_on_grid<32>(x, y); }

Vector<Index> hilbert_order(std::span<const XY> points) {
  Vector<Index> order(points.size());
  for (Index i = 0; i < order.size(); ++i) order[i] = i;
  sort_along_curve(points, order, 3);
  return order;
}

}  // namespace spatial
