// A spheroid as users write it: SPHEROID["WGS 84",6378137,298.257223563].
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "globe/spheroid.h"

namespace spatial::globe {

// Its bytes are stored.
struct NamedSpheroid {
  double semi_major_axis = 0;
  double inverse_flattening = 0;
  std::array<char, 64> name{};  // Padded with at least one zero.

  // Takes round brackets too. Refuses anything else by cause.
  static NamedSpheroid parse(std::string_view text);
  std::string text() const;

  Spheroid figure() const { return {semi_major_axis, inverse_flattening}; }
};

}  // namespace spatial::globe
