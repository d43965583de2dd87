// Dropping the vertices and parts that fail a test. What collapses goes, as simplify.h describes.
#pragma once

#include <cstdint>

#include "geometry/value.h"

namespace spatial {

// The vertices whose M lies from `low` to `high`. A ring that loses its start closes at the first that stays.
Value filter_by_measure(const Geometry& geometry, double low, double high, bool keeps_measures);

// These two work on lines, polygons and their multi types, and leave every other type as it is.

// Drops each line and ring whose box is narrower or lower than that.
Value remove_small_parts(const Geometry& geometry, double least_width, double least_height);

// When a vertex with its two neighbours counts as out of view.
enum class OutOfView : std::uint8_t {
  beyond_one_side,  // Holds too if the edges are then bent, as by a projection.
  clear_of_box,     // Their triangle does not meet the box, which drops more.
};

// Drops vertices that make no difference to what is drawn within the closed box, and computes none. Dropping one
// changes a path, and what a ring winds around, only within the triangle of it and its present neighbours. Outside the
// box the result may be invalid.
Value remove_out_of_view(const Geometry& geometry, const Box& view, OutOfView rule);

}  // namespace spatial
