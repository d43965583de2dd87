// The precision models: which numbers a result's coordinates may be.
#pragma once

#include <optional>

#include "kernel/coordinate.h"
#include "kernel/grid.h"

namespace spatial {

// Refuses an ordinate that rounding has made infinite.
double require_in_range(double rounded);

class Precision {
 public:
  // Any double.
  Precision() = default;
  // Any float.
  static Precision single();
  // A grid. A size of 0 or less asks for none, as in PostGIS.
  static Precision fixed(double size);

  bool is_full() const { return !grid_ && !is_single_; }
  const std::optional<Grid>& grid() const { return grid_; }

  // Leaves an ordinate that the grid cannot resolve, and refuses one that would round to infinity.
  XY round(XY p) const { return is_full() ? p : XY{round(p.x), round(p.y)}; }

  // The widest gap between neighbouring numbers, up to `magnitude`.
  double spacing(double magnitude) const;

 private:
  double round(double ordinate) const;

  std::optional<Grid> grid_;
  bool is_single_ = false;
};

}  // namespace spatial
