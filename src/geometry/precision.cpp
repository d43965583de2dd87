#include "geometry/precision.h"

#include <limits>

#include "kernel/error.h"

namespace spatial {
namespace {

template <class Real>
double spacing_of(double magnitude) {
  using Limits = std::numeric_limits<Real>;
  const int exponent =
      std::clamp(std::ilogb(magnitude), Limits::min_exponent - 1, std::numeric_limits<double>::max_exponent - 1);
  return std::ldexp(1.0, exponent + 1 - Limits::digits);
}

}  // namespace

double require_in_range(double rounded) {
  if (!std::isfinite(rounded)) fail(Fault::out_of_range, "a coordinate is too large for the precision asked for");
  return rounded;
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
  if (!grid_) return require_in_range(static_cast<float>(ordinate));
  if (!grid_->resolves(std::abs(ordinate))) return ordinate;
  return require_in_range(grid_->from_cells(Grid::nearest_cell(grid_->to_cells(ordinate))));
}

double Precision::spacing(double magnitude) const {
  if (is_single_) return spacing_of<float>(magnitude);
  return std::max(spacing_of<double>(magnitude), grid_ ? grid_->size() : 0);
}

}  // namespace spatial
