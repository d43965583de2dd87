// Decimal to binary by a multiplication with a truncated reciprocal, as in the method of Eisel and Lemire.
#include "io/digits.h"

#include <limits>

namespace spatial::io {
namespace {

// 10^-n lies between mantissa and mantissa + 1, times 2^exponent. The mantissa has its top bit set.
struct Reciprocal {
  std::uint64_t mantissa;
  int exponent;
};

constexpr auto reciprocals = [] {
  std::array<Reciprocal, whole_powers_of_ten.size()> table{};
  for (std::size_t n = 0; n < table.size(); ++n) {
    const int bits = 63 + static_cast<int>(std::bit_width(whole_powers_of_ten[n] - 1));
    table[n] = {static_cast<std::uint64_t>((__uint128_t{1} << bits) / whole_powers_of_ten[n]), -bits};
  }
  return table;
}();

double power_of_two(int exponent) { return std::bit_cast<double>(static_cast<std::uint64_t>(1023 + exponent) << 52); }

}  // namespace

// The top 62 bits of the product fall short of the true value by less than 2. Rounding is monotonic, so where both ends
// of that range round to one double, the true value does too.
double nearest_to_decimal(std::uint64_t digits, int decimals) {
  if (digits == 0) return 0;
  const Reciprocal reciprocal = reciprocals[static_cast<std::size_t>(decimals)];
  const int shift = std::countl_zero(digits);
  const auto top = static_cast<std::int64_t>(__uint128_t{digits << shift} * reciprocal.mantissa >> 66);
  const auto nearest = static_cast<double>(top);
  if (nearest != static_cast<double>(top + 2)) return std::numeric_limits<double>::quiet_NaN();
  return nearest * power_of_two(66 + reciprocal.exponent - shift);
}

}  // namespace spatial::io
