// Zeroing the bits of coordinates that carry no information, so that values compress better.
#pragma once

#include <cstdint>

#include "geometry/value.h"

namespace spatial {

// The decimals to keep of each ordinate. Negative ones count to the left of the point.
struct KeptDecimals {
  std::int32_t x = 0;
  std::int32_t y = 0;
  std::int32_t z = 0;
  std::int32_t m = 0;
};

// Each ordinate moves towards 0, by less than half a unit of its last kept decimal. One that is not finite stays.
GivenValue quantize(const Given& geometry, const KeptDecimals& decimals);

}  // namespace spatial
