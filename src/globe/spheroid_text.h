// A spheroid as users write it: SPHEROID["WGS 84",6378137,298.257223563].
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "globe/spheroid.h"

namespace spatial::globe {

// As the constructor, for a query that asks for the same figure on every row. A sphere holds until another sphere is
// asked for, and likewise a spheroid.
const Spheroid& recent_spheroid(double semi_major_axis, double inverse_flattening);

// Its bytes are stored.
struct NamedSpheroid {
  double semi_major_axis = 0;
  double inverse_flattening = 0;
  std::array<char, 64> name{};  // Padded with at least one zero.

  // Takes round brackets too. Refuses anything else by cause.
  static NamedSpheroid parse(std::string_view text);
  std::string text() const;

  const Spheroid& figure() const { return recent_spheroid(semi_major_axis, inverse_flattening); }
};

}  // namespace spatial::globe
