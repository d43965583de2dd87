// How the boxes of an SP-GiST index are divided: a compressed quadtree, with each box as the point of its bounds.
//
// The cells are those of one fixed hierarchy: the whole line, its two signs, and then intervals from k 2^e up to
// (k + 1) 2^e. A fork takes the smallest cell that holds its boxes, and cuts it up evenly. A box that arrives outside
// that cell gets a wider fork above it. So the depth does not depend on the order of the rows, whereas cuts at medians
// make a chain of rows that come in order, as positions in time do.
#pragma once

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "kernel/box.h"
#include "kernel/memory.h"

namespace spatial::pg {

// The first `SquareAxes` axes share a unit, so their cells have one width. Any other is left unconfined and cut at its
// median, or else one that only rises, such as time, would take over the top of the tree. It gets cells too among
// boxes that nothing else tells apart.
template <std::size_t Axes, std::size_t SquareAxes>
class Fork {
 public:
  using Bounds = FloatBoxOf<Axes>;
  // A digit for each bound, lowest first: the number of its cell's cuts that it is at or above.
  using Branch = std::uint16_t;

  // Parts the boxes, unless they are all at one place. There is at least one.
  static Fork dividing(std::span<const Bounds> boxes) {
    Fork fork;
    for (const Bounds& box : boxes) fork.widen_to(box);
    const bool is_divided = fork.snap(0, SquareAxes);
    for (std::size_t axis = SquareAxes; axis < Axes; ++axis) {
      if (is_divided) {
        for (const std::size_t n : {2 * axis, 2 * axis + 1}) fork.cells_[n] = whole_line(median(boxes, n));
      } else {
        fork.snap(axis, axis + 1);
      }
    }
    return fork;
  }

  // A fork that has all that this one holds in the branch branch_of(corner()), and in another a box that it does not.
  // The box forces a wider cell on some bound, so the old cell lies in one half of that and the box in the other.
  Fork above(const Bounds& box) const {
    Fork wider = *this;
    wider.widen_to(box);
    wider.snap(0, SquareAxes);
    const bool is_elsewhere = !holds(box, SquareAxes);
    for (std::size_t axis = SquareAxes; axis < Axes; ++axis) {
      if (is_elsewhere) {
        wider.cells_[2 * axis] = wider.cells_[2 * axis + 1] = whole_line(uncut);
      } else {
        wider.snap(axis, axis + 1);
      }
    }
    for (std::size_t n = 0; n < cells_.size(); ++n) {
      const auto divides_old_cell = [&](float cut) { return cells_[n].least < cut && cut <= cells_[n].most; };
      std::ranges::replace_if(wider.cells_[n].cuts, divides_old_cell, uncut);
      std::ranges::sort(wider.cells_[n].cuts);
    }
    return wider;
  }

  // A box that it holds.
  Bounds corner() const {
    Bounds box;
    for (std::size_t n = 0; n < cells_.size(); ++n) bound(box, n) = cells_[n].least;
    return box;
  }

  // Whether the box lies in its cells, along that many axes.
  bool holds(const Bounds& box, std::size_t axes = Axes) const {
    bool is_inside = true;
    for (std::size_t n = 0; n < 2 * axes; ++n) {
      is_inside &= (cells_[n].least <= bound(box, n)) & (bound(box, n) <= cells_[n].most);
    }
    return is_inside;
  }

  Branch branch_of(const Bounds& box) const {
    unsigned branch = 0;
    for (std::size_t n = 0; n < cells_.size(); ++n) {
      for (const float cut : cells_[n].cuts) branch += static_cast<unsigned>(bound(box, n) >= cut) << n * digit_bits;
    }
    return static_cast<Branch>(branch);
  }

  // Contains every box in the branch.
  Bounds cover_of(Branch branch) const {
    Bounds cover;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      const auto digit = [&](std::size_t n) { return branch >> n * digit_bits & cut_count; };
      cover.low[axis] = cells_[2 * axis].start_of(digit(2 * axis));
      cover.high[axis] = cells_[2 * axis + 1].end_of(digit(2 * axis + 1));
    }
    return cover;
  }

 private:
  // More branches make a shallower tree, but a page has room for no more than 256.
  static constexpr std::size_t digit_bits = 4 / Axes;
  static constexpr std::size_t cut_count = (1 << digit_bits) - 1;
  static constexpr float uncut = -HUGE_VALF;

  // The values that one bound may have. Indexes store these bytes.
  struct Cell {
    float least = HUGE_VALF;
    std::array<float, cut_count> cuts{};  // In rising order.
    float most = -HUGE_VALF;

    float start_of(std::size_t digit) const { return digit == 0 ? least : std::max(least, cuts[digit - 1]); }
    float end_of(std::size_t digit) const { return digit == cut_count ? most : std::min(most, cuts[digit]); }
  };

  static auto& bound(auto& box, std::size_t n) { return n % 2 == 0 ? box.low[n / 2] : box.high[n / 2]; }

  // An infinity shares the cells of the last float.
  static double place(float value) { return std::clamp(value, -FLT_MAX, FLT_MAX); }
  static Cell uncut_cell(float least, float most) {
    Cell cell{.least = least <= -FLT_MAX ? -HUGE_VALF : std::min(least, FLT_MAX),
              .most = most >= FLT_MAX ? HUGE_VALF : std::max(most, -FLT_MAX)};
    cell.cuts.fill(uncut);
    return cell;
  }

  static Cell whole_line(float cut) {
    Cell cell = uncut_cell(-HUGE_VALF, HUGE_VALF);
    cell.cuts.back() = cut;
    return cell;
  }

  static float median(std::span<const Bounds> boxes, std::size_t n) {
    Vector<float> values(boxes.size());
    std::transform(boxes.begin(), boxes.end(), values.begin(), [&](const Bounds& box) { return bound(box, n); });
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
  }

  // That of the smallest cell in the hierarchy that holds both: 0 if they are equal, infinite if their signs differ.
  static double common_width(double least, double most) {
    if (least == most) return 0;
    if (least < 0 && most >= 0) return infinity;
    double width = std::ldexp(1.0, std::ilogb(most - least));
    while (std::floor(least / width) != std::floor(most / width)) width *= 2;
    return width;
  }

  void widen_to(const Bounds& box) {
    for (std::size_t n = 0; n < cells_.size(); ++n) {
      cells_[n] = uncut_cell(std::min(cells_[n].least, bound(box, n)), std::max(cells_[n].most, bound(box, n)));
    }
  }

  // Widens the cells of these axes to ones of the hierarchy, all of one width, and cuts each evenly. Returns false,
  // and does nothing, if each is one place.
  bool snap(std::size_t first_axis, std::size_t end_axis) {
    const std::span<Cell> cells = std::span(cells_).subspan(2 * first_axis, 2 * (end_axis - first_axis));
    double width = 0;
    for (const Cell& cell : cells) width = std::max(width, common_width(place(cell.least), place(cell.most)));
    if (width == 0) return false;
    for (Cell& cell : cells) {
      if (std::isinf(width)) {
        cell = whole_line(0);
        continue;
      }
      const double start = std::floor(place(cell.least) / width) * width;
      const float last = std::nextafter(float_above(start + width), -HUGE_VALF);
      cell = uncut_cell(float_above(start), std::max(cell.most, last));
      const double step = width / (cut_count + 1);
      for (std::size_t n = 0; n < cut_count; ++n) cell.cuts[n] = float_above(start + step * static_cast<double>(n + 1));
    }
    return true;
  }

  std::array<Cell, 2 * Axes> cells_;
};

}  // namespace spatial::pg
