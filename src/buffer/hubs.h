// Where many straight lines end at one point, their round caps all cross each other, and mostly end up hidden.
#pragma once

#include <span>

#include "buffer/outline.h"

namespace spatial {

// The stroke for each line: `stroke`, with flat caps in place of round ones that add nothing to the union. A segment
// longer than the width covers the half disc that it faces, so those that leave a hub into all four quadrants cover
// its whole disc. One cap at each hub stays round, so that rounding can open no pinhole between the flat ends.
Vector<Stroke> strokes_without_hidden_caps(std::span<const Chain> lines, const Stroke& stroke);

}  // namespace spatial
