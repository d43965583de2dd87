// An XY in one vector register, for passes over whole arrays. Every processor that we build for has such registers, and
// each operation rounds as the scalar one does.
#pragma once

#include <bit>
#include <cstdint>

#include "kernel/coordinate.h"

namespace spatial {

using PackedXY [[gnu::vector_size(sizeof(XY))]] = double;

inline PackedXY packed(const XY& p) { return std::bit_cast<PackedXY>(p); }
inline XY unpacked(PackedXY p) { return std::bit_cast<XY>(p); }

// As std::min and std::max on each axis, so a NaN in `b` is passed over.
inline PackedXY packed_min(PackedXY a, PackedXY b) { return b < a ? b : a; }
inline PackedXY packed_max(PackedXY a, PackedXY b) { return b > a ? b : a; }

// Tells, without a branch for each, whether all the points that it was shown are finite.
class FinitenessCheck {
 public:
  // A number times 0 has no bit set but its sign, unless it is NaN or infinite.
  void add(PackedXY p) { seen_ |= std::bit_cast<Bits>(p * 0); }
  bool holds() const { return (seen_[0] | seen_[1]) << 1 == 0; }

 private:
  using Bits [[gnu::vector_size(sizeof(XY))]] = std::uint64_t;

  Bits seen_{};
};

}  // namespace spatial
