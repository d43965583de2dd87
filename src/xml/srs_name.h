// What a GML srsName says.
#pragma once

#include <optional>
#include <string_view>

#include "io/io.h"

namespace spatial::xml {

struct SrsName {
  CrsName horizontal;
  bool has_authority_order = false;  // Of the axes. Otherwise easting or longitude is first.
  bool has_heights = false;          // Whether it also names a vertical system.
};

// Takes all that io::parse_crs_name() does, a bare EPSG code, the compound forms of each, and the German AdV's names.
std::optional<SrsName> parse_srs_name(std::string_view text);

}  // namespace spatial::xml
