// Sets text on the page, where units are pixels and Y runs down.
#pragma once

#include "maps/text_block.h"

namespace spatial::maps {

// Text on one straight baseline, which SVG calls a chunk: a line of a block, or one letter of it on a curve.
struct TextChunk {
  Vector<TextRun> runs;
  XY origin;
  XY direction{1, 0};
  HAlign anchor = HAlign::start;  // Which part of the text lies at the origin.

  // Calls visit(box) with boxes that together cover its letters and halo.
  template <class Visitor>
  void cover(Visitor&& visit) const {
    constexpr double most_boxes = 64;  // Bounds the work for very long text.
    const Box whole = unrotated_box();
    // One box around slanted text would be mostly empty, so it is cut into squares.
    const double count = direction.y == 0 ? 1 : std::clamp(std::ceil(whole.width() / whole.height()), 1.0, most_boxes);
    for (int n = 0; n < count; ++n) {
      const double left = whole.low.x + whole.width() * n / count;
      visit(on_page({{left, whole.low.y}, {left + whole.width() / count, whole.high.y}}));
    }
  }

 private:
  Box unrotated_box() const;
  Box on_page(const Box& unrotated) const;
};

// A block of text with its position decided.
struct PlacedText {
  Vector<TextChunk> chunks;
  bool is_curved = false;
  std::optional<Segment> leader;

  Box box() const;
};

PlacedText set_at(std::span<const TextRun> runs, XY point, const Layout& layout);

// Runs the way that the line does, and straight on past its ends.
PlacedText set_along(std::span<const TextRun> runs, std::span<const XY> line, const Layout& layout);

// The ways to set text next to a mark on a point, best first.
constexpr int side_count = 8;
constexpr double ring_radius = 6;
PlacedText set_beside(std::span<const TextRun> runs, XY point, double mark_radius, int side);

// At a point or along a line, as its layout says.
PlacedText set_block(const TextBlock& block, std::span<const XY> location);

inline bool is_beside(const TextBlock& block) {
  return block.layout.horizontal == HAlign::beside && block.location != nullptr && block.location->has_points();
}

}  // namespace spatial::maps
