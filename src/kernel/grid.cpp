#include "kernel/grid.h"

namespace spatial {
namespace {

// 10^22 is the last power of ten that is a double.
constexpr int most_decimals = 22;
// A size of more than six digits is taken as the double that it is. With six, a count of up to 2^33 cells times the
// numerator is exact, and from_cells() rounds only once.
constexpr double numerator_limit = 1e6;

}  // namespace

// Looks for a simple fraction that rounds to the size: one over a whole number, or else a short decimal.
Grid::Grid(double size) : numerator_(size) {
  if (const double per_unit = std::round(1 / size); 1 / per_unit == size) {
    numerator_ = 1;
    denominator_ = per_unit;
    return;
  }
  double power = 1;
  for (int decimals = 0; decimals <= most_decimals && size * power < numerator_limit; ++decimals, power *= 10) {
    if (std::round(size * power) / power != size) continue;
    numerator_ = std::round(size * power);
    denominator_ = power;
    return;
  }
}

bool Grid::is_binary() const {
  int exponent = 0;
  return std::frexp(numerator_, &exponent) == 0.5 && std::frexp(denominator_, &exponent) == 0.5;
}

}  // namespace spatial
