// The many spellings of a reference system's name.
#pragma once

#include "io/io.h"

namespace spatial::io {

// Takes "EPSG:3857", and OGC's URNs and URLs, with or without a version. The authority comes back in upper case, and
// OGC's own longitude-first systems as their EPSG twins.
std::optional<CrsName> parse_crs_name(std::string_view text);

}  // namespace spatial::io
