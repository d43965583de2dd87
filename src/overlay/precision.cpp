#include "overlay/precision.h"

#include <limits>

#include "kernel/error.h"

namespace spatial {
namespace {

double checked(double rounded) {
  if (!std::isfinite(rounded)) fail(Fault::out_of_range, "a coordinate is too large for the precision asked for");
  return rounded;
}

template <class Real>
double spacing_of(double magnitude) {
  using Limits = std::numeric_limits<Real>;
  const int exponent =
      std::clamp(std::ilogb(magnitude), Limits::min_exponent - 1, std::numeric_limits<double>::max_exponent - 1);
  return std::ldexp(1.0, exponent + 1 - Limits::digits);
}

}  // namespace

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

double Grid::from_cells(double cells) const { return checked(cells * numerator_ / denominator_); }

bool Grid::is_binary() const {
  int exponent = 0;
  return std::frexp(numerator_, &exponent) == 0.5 && std::frexp(denominator_, &exponent) == 0.5;
}

Precision Precision::single() {
  Precision precision;
  precision.is_single_ = true;
  return precision;
}

Precision Precision::fixed(double size) {
  require_finite(size, "the grid size");
  Precision precision;
  if (size > 0) precision.grid_ = Grid(size);
  return precision;
}

double Precision::round(double ordinate) const {
  if (!grid_) return checked(static_cast<float>(ordinate));
  if (!grid_->resolves(std::abs(ordinate))) return ordinate;
  return grid_->from_cells(Grid::nearest_cell(grid_->to_cells(ordinate)));
}

double Precision::spacing(double magnitude) const {
  if (is_single_) return spacing_of<float>(magnitude);
  return std::max(spacing_of<double>(magnitude), grid_ ? grid_->size() : 0);
}

}  // namespace spatial
