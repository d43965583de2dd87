// What fitting geometry to a tile and encoding it share.
#pragma once

#include "kernel/box.h"
#include "kernel/error.h"
#include "kernel/packed_xy.h"

namespace spatial {

// Halves go to the even cell. Never gives -0. The first is for ordinates below 2^51.
inline PackedXY nearest_small_cell(PackedXY p) {
  constexpr double shift = 0x1.8p52;  // Within 2^51 of this, the doubles are the whole numbers.
  return p + shift - shift;
}
inline XY nearest_cell(XY p) {
  if (magnitude(p) < 0x1p51) return unpacked(nearest_small_cell(packed(p)));
  return {std::rint(p.x) + 0.0, std::rint(p.y) + 0.0};
}

inline void require_tile_extent(std::int32_t extent) {
  if (extent <= 0) refuse("a tile's extent must be greater than 0, not ", extent);
}

inline void require_tile_bounds(const Box& bounds) {
  if (!(bounds.width() > 0 && bounds.height() > 0 && is_finite(bounds.high - bounds.low)))
    refuse("the bounds must have a finite width and height greater than 0");
}

}  // namespace spatial
