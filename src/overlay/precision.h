// The precision models: which numbers a result's coordinates may be.
#pragma once

#include <optional>

#include "kernel/coordinate.h"

namespace spatial {

// The multiples of a cell's size. A size such as 0.1 stands for its decimal, so three cells make 0.3.
class Grid {
 public:
  explicit Grid(double size);

  double size() const { return numerator_ / denominator_; }
  double to_cells(double ordinate) const { return ordinate * denominator_ / numerator_; }
  double from_cells(double cells) const;

  // Whether doubles can count half cells out to `magnitude`, and find each cell again from its rounded centre.
  bool resolves(double magnitude) const {
    const double cells = to_cells(magnitude);
    return cells < 0x1p49 || (cells < 0x1p52 && is_binary());
  }

  // Whether counting in cells changes no digit.
  bool is_binary() const;

  // Halves go up.
  static double nearest_cell(double cells) {
    const double below = std::floor(cells);
    return below + (cells - below >= 0.5 ? 1 : 0);
  }

 private:
  double numerator_;
  double denominator_ = 1;
};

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
