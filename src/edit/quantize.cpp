#include "edit/quantize.h"

#include <algorithm>
#include <bit>
#include <numbers>

#include "geometry/builder.h"

namespace spatial {
namespace {

class Quantizer {
 public:
  explicit Quantizer(std::int32_t decimals)
      : bits_after_point_(1 + static_cast<std::int64_t>(std::ceil(decimals * bits_per_decimal))) {}

  double operator()(double ordinate) const {
    const auto bits = std::bit_cast<std::uint64_t>(ordinate);
    const auto exponent = static_cast<std::int64_t>(bits >> fraction_bits & exponent_mask) - exponent_bias;
    const std::int64_t kept = std::clamp<std::int64_t>(exponent + bits_after_point_, 1, fraction_bits);
    return std::isfinite(ordinate) ? std::bit_cast<double>(bits & ~std::uint64_t{0} << (fraction_bits - kept))
                                   : ordinate;
  }

 private:
  static constexpr double bits_per_decimal = std::numbers::ln10 / std::numbers::ln2;
  // The layout of a double.
  static constexpr int fraction_bits = 52;
  static constexpr std::uint64_t exponent_mask = 0x7FF;
  static constexpr int exponent_bias = 1023;

  std::int64_t bits_after_point_;
};

}  // namespace

GivenValue quantize(const Given& geometry, const KeptDecimals& decimals) {
  const Quantizer x(decimals.x);
  const Quantizer y(decimals.y);
  const Quantizer z(decimals.z);
  const Quantizer m(decimals.m);
  return map_vertices(geometry, geometry.frame(),
                      [&](const Vertex& v) { return Vertex{{x(v.xy.x), y(v.xy.y)}, z(v.z), m(v.m)}; });
}

}  // namespace spatial
