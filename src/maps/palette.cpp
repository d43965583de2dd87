#include "maps/palette.h"

namespace spatial::maps {
namespace {

constexpr std::array<std::string_view, 7> colours{"#b9d3e3", "#ecd9ae", "#c2dab8", "#e8c4b8",
                                                  "#cfc6e0", "#a9d6d0", "#dcd6cb"};

// In pixels. Areas with vertices in one cell count as neighbours.
constexpr double cell_size = 4;

std::size_t cell_of(double pixels) {
  constexpr double last_cell = 1e9;  // Past any page, and safe to convert.
  return static_cast<std::size_t>(std::clamp(pixels / cell_size, 0.0, last_cell));
}

}  // namespace

Palette::Palette(const Box& page)
    : corner_(page.low), columns_(cell_of(page.width()) + 1), cells_(columns_ * (cell_of(page.height()) + 1)) {}

std::uint8_t& Palette::colours_near(XY p) {
  poll_interrupt();
  const std::size_t row = std::min(cell_of(p.y - corner_.y), cells_.size() / columns_ - 1);
  return cells_[row * columns_ + std::min(cell_of(p.x - corner_.x), columns_ - 1)];
}

std::string_view Palette::pick(const Geometry& area) {
  std::array<std::size_t, colours.size()> clashes{};
  for (const XY p : area.xy()) {
    const unsigned used = colours_near(p);
    for (std::size_t n = 0; n < colours.size(); ++n) clashes[n] += used >> n & 1;
  }
  std::size_t best = turn_ % colours.size();
  for (std::size_t step = 1; step < colours.size(); ++step) {
    const std::size_t n = (turn_ + step) % colours.size();
    if (clashes[n] < clashes[best]) best = n;
  }
  ++turn_;
  for (const XY p : area.xy()) colours_near(p) |= 1U << best;
  return colours[best];
}

}  // namespace spatial::maps
