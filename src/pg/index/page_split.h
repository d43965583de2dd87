// How the boxes of a GiST index are grouped into pages.
#pragma once

#include <numeric>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial::pg {

// A fourth axis holds measures, whose unit is not a length. It has no say in the grouping.
template <std::size_t Axes>
constexpr std::size_t spatial_axes = std::min<std::size_t>(Axes, 3);

// How likely searches are to enter a box: the square of the sum of its sides. Unlike an area, it favours square pages
// and does not vanish when the data lie on a line. Always finite.
template <std::size_t Axes>
double exposure(const FloatBoxOf<Axes>& box) {
  if (box.is_empty()) return 0;
  constexpr double endless = 1e39;  // More than any two finite floats are apart.
  double sides = 0;
  for (std::size_t axis = 0; axis < spatial_axes<Axes>; ++axis) {
    const double side = double{box.high[axis]} - box.low[axis];
    const double if_endless = axis < 2 ? endless : 0;  // An endless Z only says that there is none.
    sides += side < endless ? side : if_endless;
  }
  return sides * sides;
}

// The growth in exposure of a page that is not empty. A little of the exposure itself keeps one vast page from drawing
// every row. The axes go side by side in a vector, since no branch on a row's place beside a page can be predicted.
template <std::size_t Axes>
[[gnu::always_inline]] inline float cost_of_adding(const FloatBoxOf<Axes>& page, const FloatBoxOf<Axes>& row) {
  using Lanes [[gnu::vector_size(4 * sizeof(float))]] = float;
  const auto lanes_of = [](const auto& corner) {
    return Lanes{corner[0], corner[1], Axes > 2 ? corner[2 % Axes] : 0, 0};
  };
  const auto exposure_of = [](Lanes sides) {
    constexpr float endless = 1e18F;  // The square of three of these is still a float.
    const Lanes limit{endless, endless, endless, endless};
    const Lanes bounded = sides < limit ? sides : (Axes > 2 ? Lanes{endless, endless, 0, 0} : limit);
    const float girth = Axes > 2 ? bounded[0] + bounded[1] + bounded[2] : bounded[0] + bounded[1];
    return girth * girth;
  };
  const Lanes low = lanes_of(page.low);
  const Lanes high = lanes_of(page.high);
  const Lanes row_low = lanes_of(row.low);
  const Lanes row_high = lanes_of(row.high);
  const float after = exposure_of((row_high > high ? row_high : high) - (row_low < low ? row_low : low));
  constexpr float a_little = 1.0F / 1024;
  return after * (1 + a_little) - exposure_of(high - low);
}

// Divides two or more boxes into two groups of little exposure, neither much under a third of them. Takes linear time.
// It sorts their centres into bins along each axis and tries every border, as the binned surface area heuristic does.
template <std::size_t Axes>
class PageSplit {
 public:
  using Bounds = FloatBoxOf<Axes>;

  explicit PageSplit(std::span<const Bounds> boxes) : boxes_(boxes), goes_right_(boxes.size()) {
    for (std::size_t axis = 0; axis < spatial_axes<Axes>; ++axis) try_bin_borders(axis);
    if (least_cost_ < infinity) return;
    // Outliers or equal boxes crowd nearly all into one bin.
    for (std::size_t axis = 0; axis < spatial_axes<Axes>; ++axis) try_median(axis);
  }

  bool goes_right(std::size_t n) const { return goes_right_[n] != 0; }

 private:
  static constexpr std::size_t bin_count = 32;

  struct Group {
    Bounds bounds;
    std::size_t size = 0;

    void add(const Group& other) {
      bounds.add(other.bounds);
      size += other.size;
    }
  };

  double centre(std::size_t n, std::size_t axis) const {
    const double sum = double{boxes_[n].low[axis]} + boxes_[n].high[axis];
    return std::isfinite(sum) ? sum / 2 : 0;
  }

  // Keeps the cost of this division if it is the least so far.
  bool improves(const Group& left, const Group& right) {
    const double cost = exposure(left.bounds) * static_cast<double>(left.size) +
                        exposure(right.bounds) * static_cast<double>(right.size);
    if (cost >= least_cost_) return false;
    least_cost_ = cost;
    return true;
  }

  void try_bin_borders(std::size_t axis) {
    double low = infinity;
    double high = -infinity;
    for (std::size_t n = 0; n < boxes_.size(); ++n) {
      low = std::min(low, centre(n, axis));
      high = std::max(high, centre(n, axis));
    }
    if (low == high) return;
    const double scale = (bin_count - 0.5) / (high - low);
    Vector<std::uint8_t> bin_of(boxes_.size());
    std::array<Group, bin_count> bins{};
    for (std::size_t n = 0; n < boxes_.size(); ++n) {
      bin_of[n] = static_cast<std::uint8_t>((centre(n, axis) - low) * scale);
      bins[bin_of[n]].add({boxes_[n], 1});
    }

    std::array<Group, bin_count> from = bins;
    for (std::size_t bin = bin_count - 1; bin > 0; --bin) from[bin - 1].add(from[bin]);
    Group before;
    std::size_t best_border = 0;
    for (std::size_t border = 1; border < bin_count; ++border) {
      before.add(bins[border - 1]);
      const bool is_balanced = std::min(before.size, from[border].size) * 10 >= boxes_.size() * 3;
      if (is_balanced && improves(before, from[border])) best_border = border;
    }
    if (best_border == 0) return;
    for (std::size_t n = 0; n < boxes_.size(); ++n) goes_right_[n] = bin_of[n] >= best_border ? 1 : 0;
  }

  void try_median(std::size_t axis) {
    Vector<Index> order(boxes_.size());
    std::iota(order.begin(), order.end(), 0);
    const std::size_t half = order.size() / 2;
    std::nth_element(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(half), order.end(),
                     [&](Index a, Index b) { return centre(a, axis) < centre(b, axis); });
    Group left;
    Group right;
    for (std::size_t rank = 0; rank < order.size(); ++rank) (rank < half ? left : right).add({boxes_[order[rank]], 1});
    if (!improves(left, right)) return;
    for (std::size_t rank = 0; rank < order.size(); ++rank) goes_right_[order[rank]] = rank < half ? 0 : 1;
  }

  std::span<const Bounds> boxes_;
  Vector<std::uint8_t> goes_right_;
  double least_cost_ = infinity;
};

}  // namespace spatial::pg
