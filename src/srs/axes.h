// The axes of a registered system, as its authority lists them.
#pragma once

#include <optional>

#include "srs/srs.h"

namespace spatial::srs {

struct Axes {
  // Whether the first two are the other way round in what Transformation takes and gives.
  bool are_swapped = false;
  bool has_three = false;
  bool is_geographic = false;
  std::optional<double> metres_per_unit{};  // Of the first, if it measures length.
};

// Asks PROJ's database, which takes up to a millisecond.
Axes axes_of(const RegisterEntry& entry);

}  // namespace spatial::srs
