// Every corner is a point of a lattice, and is computed from its whole-numbered place there.
#include "generate/generate.h"

namespace spatial {
namespace {

// More would take minutes and gigabytes, and is nearly always a size in the wrong unit.
constexpr double most_cells = 1e8;
// A query that stops early may read this many cells of a larger grid. Any other is still refused in a moment.
constexpr std::int64_t cells_before_refusal = 10'000;

// Lengths are in lattice steps, except `step` itself, which is in sides.
struct CellLayout {
  XY step;
  XY pitch;
  double odd_column_lift = 0;
  std::span<const XY> ring;
};

constexpr auto square_ring = std::to_array<XY>({{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}});
constexpr auto hexagon_ring = std::to_array<XY>({{-2, 0}, {-1, -1}, {1, -1}, {2, 0}, {1, 1}, {-1, 1}, {-2, 0}});

CellLayout layout_of(CellShape shape) {
  if (shape == CellShape::square) return {{1, 1}, {1, 1}, 0, square_ring};
  return {{0.5, std::sqrt(3.0) / 2}, {3, 2}, 1, hexagon_ring};
}

// One axis of the lattice, along which cell n reaches from n * pitch + low to n * pitch + high.
struct Axis {
  double origin = 0;
  double step = 0;
  double pitch = 0;
  double low = 0;
  double high = 0;

  // The last cell whose edge at `offset` is not past `value`.
  std::int64_t last_up_to(double value, double offset) const {
    const double guess = std::floor(((value - origin) / step - offset) / pitch);
    if (!(std::abs(guess) < std::numeric_limits<std::int32_t>::max() - 2)) {
      fail(Fault::out_of_range, "the cell at ", value, " has a number that is out of range for an integer");
    }
    const auto is_past = [&](double n) { return origin + (n * pitch + offset) * step > value; };
    return static_cast<std::int64_t>(guess) + (is_past(guess) ? -1 : static_cast<int>(!is_past(guess + 1)));
  }

  std::pair<std::int32_t, std::int32_t> cells_over(double from, double to) const {
    return {static_cast<std::int32_t>(last_up_to(from, high) + 1), static_cast<std::int32_t>(last_up_to(to, low))};
  }
};

}  // namespace

Value grid_cell(const Tiling& tiling, std::int32_t column, std::int32_t row, const Frame& frame) {
  require_finite(tiling.side, "the size");
  const CellLayout layout = layout_of(tiling.shape);
  const XY step = layout.step * tiling.side;
  const XY anchor{column * layout.pitch.x, row * layout.pitch.y + (column % 2 != 0 ? layout.odd_column_lift : 0)};
  std::array<XY, hexagon_ring.size()> corners;
  for (std::size_t n = 0; n < layout.ring.size(); ++n) {
    const XY place = anchor + layout.ring[n];
    corners[n] = tiling.origin + XY{place.x * step.x, place.y * step.y};
    if (!is_finite(corners[n])) fail(Fault::out_of_range, "cell (", column, ", ", row, ") is out of range");
  }
  return make_atom(frame.flat(), Type::polygon, std::span<const XY>(corners).first(layout.ring.size()));
}

Generator<GridCell> cover_with_cells(Tiling tiling, const Geometry& bounds) {
  require_finite(tiling.side, "the size");
  require_finite(bounds);
  if (bounds.is_empty() || tiling.side <= 0) co_return;
  const Box box = exact_box(bounds);
  const CellLayout layout = layout_of(tiling.shape);
  const XY step = layout.step * tiling.side;
  const Box cell = Box::of(layout.ring);
  const auto rows_lifted_by = [&](double lift) {
    return Axis{tiling.origin.y, step.y, layout.pitch.y, cell.low.y + lift, cell.high.y + lift}.cells_over(box.low.y,
                                                                                                           box.high.y);
  };
  const std::array rows{rows_lifted_by(0), rows_lifted_by(layout.odd_column_lift)};
  const auto [first_column, last_column] =
      Axis{tiling.origin.x, step.x, layout.pitch.x, cell.low.x, cell.high.x}.cells_over(box.low.x, box.high.x);

  const double count = (1.0 + last_column - first_column) * (1.0 + rows[0].second - rows[0].first);
  std::int64_t made = 0;
  for (std::int32_t column = first_column; column <= last_column; ++column) {
    const auto [first_row, last_row] = rows[column % 2 != 0 ? 1 : 0];
    for (std::int32_t row = first_row; row <= last_row; ++row) {
      if (made++ == cells_before_refusal && count > most_cells) {
        fail(Fault::limit_exceeded, "a grid of ", count, " cells is over the limit of 100 million");
      }
      const Value polygon = grid_cell(tiling, column, row, bounds.frame());
      const GridCell next(polygon, column, row);
      co_yield next;
    }
  }
}

}  // namespace spatial
