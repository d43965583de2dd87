// Sets text on the page, where units are pixels and Y runs down.
#pragma once

#include "maps/passage.h"

namespace spatial::maps {

// Text on one straight baseline: a line of a passage, or one letter of it on a curve.
struct Slug {
  Vector<Phrase> phrases;
  XY origin;
  XY direction{1, 0};
  Across anchor = Across::start;  // Which part of the text lies at the origin.

  // Calls visit(box) with boxes that together cover its letters and halo.
  template <class Visitor>
  void cover(Visitor&& visit) const {
    const Box whole = unrotated_box();
    const double count = direction.y == 0 ? 1 : std::clamp(std::ceil(whole.width() / whole.height()), 1.0, 64.0);
    for (int n = 0; n < count; ++n) {
      const double left = whole.low.x + whole.width() * n / count;
      visit(on_page({{left, whole.low.y}, {left + whole.width() / count, whole.high.y}}));
    }
  }

 private:
  Box unrotated_box() const;
  Box on_page(const Box& unrotated) const;
};

struct Setting {
  Vector<Slug> slugs;
  bool is_curved = false;
  std::optional<Segment> leader;

  Box box() const;
};

Setting set_at(std::span<const Phrase> phrases, XY point, const Layout& layout);

// Runs the way that the line does, and straight on past its ends.
Setting set_along(std::span<const Phrase> phrases, std::span<const XY> line, const Layout& layout);

// The ways to set text next to a mark on a point, best first.
constexpr int side_count = 8;
constexpr double ring_radius = 6;
Setting set_beside(std::span<const Phrase> phrases, XY point, double mark_radius, int side);

// At a point or along a line, as its layout says.
Setting set_passage(const Passage& passage, std::span<const XY> location);

inline bool is_beside(const Passage& passage) {
  return passage.layout.across == Across::beside && passage.location != nullptr && passage.location->has_points();
}

}  // namespace spatial::maps
