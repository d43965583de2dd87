#include "pg/index/gist.h"

#include "kernel/hilbert.h"

namespace spatial::pg {

// The plane is cut into square rings around the origin, each twice as wide as the last. The high bits name the ring,
// and the rest are a curve over the ring's square, finer than its floats.
std::uint64_t curve_order(const FloatBox& box) {
  constexpr int ring_bits = 8;
  const XY centre = widen(box).centre();
  if (!is_finite(centre)) return 0;
  const auto farthest = static_cast<float>(magnitude(centre));
  const std::uint64_t ring = std::bit_cast<std::uint32_t>(farthest) >> 23;   // So farthest < 2^(ring - 126).
  const auto scale = std::bit_cast<double>((1023 + 31 + 126 - ring) << 52);  // 2^31 over that bound.
  const auto cell = [&](double ordinate) { return static_cast<std::uint32_t>(ordinate * scale + 0x1p31); };
  return ring << (64 - ring_bits) | hilbert_distance(cell(centre.x), cell(centre.y)) >> ring_bits;
}

// The types of keys have no text form.
SQL_FUNCTION(spatial_key_in, []() -> bool { fail(Fault::unsupported, "an index key cannot be read from text"); })
SQL_FUNCTION(spatial_key_out, []() -> bool { fail(Fault::unsupported, "an index key cannot be written as text"); })

}  // namespace spatial::pg
