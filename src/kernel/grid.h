// The grid that snapping, precision reduction and overlay all round to.
#pragma once

#include <cmath>

namespace spatial {

// The multiples of a cell's size, which is positive. A size such as 0.1 stands for its decimal, so three cells make
// 0.3. It is kept as a fraction for that.
class Grid {
 public:
  explicit Grid(double size);

  double size() const { return numerator_ / denominator_; }
  double to_cells(double ordinate) const { return ordinate * denominator_ / numerator_; }
  // Infinite past the largest double.
  double from_cells(double cells) const { return cells * numerator_ / denominator_; }

  // Whether doubles can count half cells out to `magnitude`, and find each cell again from its rounded centre.
  bool resolves(double magnitude) const {
    // From cells and back is four roundings of 2^-53, which come to a quarter of a cell at this count.
    constexpr double most_cells = 0x1p49;
    // Nothing is rounded on a binary grid, and doubles hold halves up to here.
    constexpr double most_binary_cells = 0x1p52;
    const double cells = to_cells(magnitude);
    return cells < most_cells || (cells < most_binary_cells && is_binary());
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

}  // namespace spatial
