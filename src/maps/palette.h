// Greedy map colouring: picks the colours of areas, one by one, so that neighbours differ where the palette allows.
#pragma once

#include "geometry/geometry.h"
#include "kernel/memory.h"

namespace spatial::maps {

class Palette {
 public:
  explicit Palette(const Box& page);

  // The colour that earlier areas use least around the vertices of this one. One off the page counts at its edge.
  // Colours take turns where that leaves a choice.
  std::string_view pick(const Geometry& area);

 private:
  std::uint8_t& colours_near(XY p);

  XY corner_;
  std::size_t columns_;
  Vector<std::uint8_t> cells_;  // A bit for each colour used.
  std::size_t turn_ = 0;
};

}  // namespace spatial::maps
