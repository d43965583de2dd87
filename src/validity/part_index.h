// Finds the parts of a value that may meet.
#pragma once

#include "geometry/value.h"
#include "kernel/box_index.h"

namespace spatial {

// The parts are copies of members or atoms of `whole`, and none is empty.
BoxIndex index_parts(const Geometry& whole, std::span<const Value> parts);

}  // namespace spatial
