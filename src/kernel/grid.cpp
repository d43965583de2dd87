#include "kernel/grid.h"

namespace spatial {

Grid::Grid(double size) : numerator_(size) {
  if (const double per_unit = std::round(1 / size); 1 / per_unit == size) {
    numerator_ = 1;
    denominator_ = per_unit;
    return;
  }
  double power = 1;
  for (int decimals = 0; decimals <= 22 && size * power < 1e6; ++decimals, power *= 10) {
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
